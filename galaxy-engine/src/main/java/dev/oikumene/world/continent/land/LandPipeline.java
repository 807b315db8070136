package dev.oikumene.world.continent.land;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Progress;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.terrain.GlobePlace;
import org.jspecify.annotations.Nullable;

/** The stages that make the land, in order. */
public final class LandPipeline {
    private static final int CLIMATE_CELLS = 64;

    private LandPipeline() {}

    public static Land shape(World world, Progress progress) {
        ContinentPlan plan = ContinentPlan.of(world);
        return world.config().rules().continentOnGlobe() ? onGlobe(world, plan, progress) : alone(plan, progress);
    }

    private static Land onGlobe(World world, ContinentPlan plan, Progress progress) {
        GlobeAtlas globe = GlobeAtlas.of(world);
        GlobePlace centre = progress.stage(
                "place",
                () -> new SiteSurvey(plan, globe)
                        .choose(requireNonNull(world.config().continent())),
                GlobePlace::describe);
        GlobeWindow window = GlobeWindow.of(plan, centre);
        Coast coast = progress.stage(
                "coast",
                () -> GlobeCoast.trace(plan, window, globe.metres()),
                made -> made.masses().size() + " land masses");
        FloatGrid raised = progress.stage(
                "relief",
                () -> GlobeUplift.raise(plan, coast, window.smooth(globe.metres())),
                made -> plan.size() + " x " + plan.size() + " cells");
        Weathering eroded =
                plan.conditions().hasRain() ? Weathering.erode(plan, raised, progress) : Weathering.none(raised);
        Geography geography = progress.stage(
                "geography",
                () -> Orography.read(plan, eroded.metres(), coast.masses()),
                made -> made.ridges().size() + " ridges, " + made.basins().size() + " basins");
        GlobeWindow coarse = new GlobeWindow(plan, centre, CLIMATE_CELLS);
        ContinentClimate weather = ContinentClimate.within(
                plan, eroded.metres(), centre, coarse.smooth(globe.shoreKelvin()), coarse.smooth(globe.moisture()));
        return clothe(plan, coast, geography, eroded, weather, centre, progress);
    }

    private static Land alone(ContinentPlan plan, Progress progress) {
        Coast coast = progress.stage(
                "coast", () -> Coast.draw(plan), made -> made.masses().size() + " land masses");
        Geography geography = progress.stage(
                "geography",
                () -> Tectonics.lay(plan, coast),
                made -> made.ridges().size() + " ridges, " + made.basins().size() + " basins");
        FloatGrid raised = progress.stage(
                "relief",
                () -> Uplift.raise(plan, coast, geography),
                made -> plan.size() + " x " + plan.size() + " cells");
        Weathering eroded = Weathering.erode(plan, raised, progress);
        return clothe(plan, coast, geography, eroded, ContinentClimate.over(plan, eroded.metres()), null, progress);
    }

    private static Land clothe(
            ContinentPlan plan,
            Coast coast,
            Geography geography,
            Weathering eroded,
            ContinentClimate weather,
            @Nullable GlobePlace centre,
            Progress progress) {
        FloatGrid metres = eroded.metres();
        Waters waters = progress.stage(
                "water",
                () -> Hydrology.trace(plan, metres, weather.wetness()),
                made -> made.lakes().size() + " lakes, "
                        + Numbers.grouped(made.rivers().size()) + " stretches of river");
        Heights heights = new Heights(metres, HornGradients.horn(metres, 1000 * plan.cellKm()), eroded.sediment());
        Cover cover = progress.stage(
                "biomes",
                new Vegetation(plan, heights, waters, weather)::grow,
                made -> made.materials().size() + " materials");
        return new Land(
                plan,
                geography,
                heights,
                coast.masses(),
                waters,
                cover,
                centre == null ? null : new Whereabouts(centre, weather.kelvin(), weather.wetness()));
    }
}
