package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Progress;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Waters;

/** The stages that make the land, in order. */
public final class LandPipeline {
    private LandPipeline() {}

    public static Land shape(ContinentPlan plan, Progress progress) {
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
        FloatGrid metres = eroded.metres();
        ContinentClimate weather = ContinentClimate.over(plan, metres);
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
        return new Land(plan, geography, heights, coast.masses(), waters, cover);
    }
}
