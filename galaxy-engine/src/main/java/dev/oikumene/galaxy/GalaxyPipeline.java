package dev.oikumene.galaxy;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.costmap.Dust;
import dev.oikumene.galaxy.costmap.DustClouds;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.galaxy.naming.SystemNames;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.polity.OikumeneSurvey;
import dev.oikumene.galaxy.profile.Census;
import dev.oikumene.galaxy.profile.Crowding;
import dev.oikumene.galaxy.routing.Reach;
import dev.oikumene.galaxy.routing.RouteNetwork;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.galaxy.trade.TradeRanking;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.Collections;
import java.util.List;

/** The order of the stages. Each has its own seed, so retuning one leaves the others' dice as they were. */
public final class GalaxyPipeline {
    private final GalaxyConfig config;
    private final Progress progress;
    private final Seed seed;

    private GalaxyPipeline(GalaxyConfig config, Progress progress) {
        this.config = config;
        this.progress = progress;
        seed = Seed.of(config.seed());
    }

    public static Chart chart(GalaxyConfig config, Progress progress) {
        return new GalaxyPipeline(config, progress).chart();
    }

    /** The same stages, as far as a thumbnail and the deciding figures need them. */
    public static Sketch sketch(GalaxyConfig config) {
        return new GalaxyPipeline(config, Progress.SILENT).sketch();
    }

    private Sketch sketch() {
        PointSet stars = stars();
        Bounds bounds = Limits.mapAround(stars, config.costMap().padding());
        Oikumene oikumene = oikumene(stars);
        Limits.checkRoutes(stars, bounds, oikumene.members(), config.routes().maxRange());
        Dust dust = dust(bounds, oikumene);
        List<StarSystem> systems = systems(stars, oikumene, Collections.nCopies(stars.size(), ""));
        Reach reach = Reach.of(
                systems.stream()
                        .filter(StarSystem::isOikumene)
                        .map(StarSystem::position)
                        .toList(),
                config.routes().maxRange());
        int bridges = reach.islands().groups() - 1;
        String capitalId = systems.get(oikumene.capital()).id();
        Chart chart = new Chart(
                systems,
                capitalId,
                dust.costMap(),
                dust.carvedCells(),
                dust.openCells(),
                List.of(),
                List.of(),
                List.of());
        return new Sketch(chart, reach.pairs() + bridges, bridges);
    }

    private Chart chart() {
        PointSet stars = stars();
        Bounds bounds = Limits.mapAround(stars, config.costMap().padding());
        Oikumene oikumene = oikumene(stars);
        Limits.checkRoutes(stars, bounds, oikumene.members(), config.routes().maxRange());

        // Neither the dust nor the systems depend on the other, so they are made side by side.
        Lazy<Dust> dust = new Lazy<>(() -> dust(bounds, oikumene));
        Lazy<List<StarSystem>> systems = new Lazy<>(() -> systems(stars, oikumene, names(stars)));
        Parallel.run(List.of(dust::get, systems::get));

        List<StarSystem> members =
                systems.get().stream().filter(StarSystem::isOikumene).toList();
        List<Route> routes = routes(members, dust.get().costMap());
        List<TradePartner> trade = trade(members, routes);
        String capitalId = systems.get().get(oikumene.capital()).id();
        return new Chart(
                systems.get(),
                capitalId,
                dust.get().costMap(),
                dust.get().carvedCells(),
                dust.get().openCells(),
                routes,
                trade,
                List.of());
    }

    private PointSet stars() {
        return progress.stage(
                "stars",
                () -> SpiralGalaxy.place(config.stars(), seed.derive("stars")),
                placed -> grouped(placed.size()) + " systems");
    }

    private Oikumene oikumene(PointSet stars) {
        return progress.stage(
                "oikumene",
                () -> OikumeneSurvey.select(stars, SpiralGalaxy.centre(config.stars()), config.oikumene()),
                chosen -> grouped(chosen.members().size()) + " systems");
    }

    private Dust dust(Bounds bounds, Oikumene oikumene) {
        return progress.stage(
                "cost map",
                () -> DustClouds.cover(bounds, oikumene.members(), config.costMap(), seed.derive("dust")),
                made -> bounds.width() + " x " + bounds.height() + " cells, " + grouped(made.carvedCells())
                        + " carved");
    }

    private List<String> names(PointSet stars) {
        return progress.stage(
                "names",
                () -> SystemNames.assign(stars, config.names(), seed.derive("names")),
                named -> grouped(named.size()) + " names");
    }

    private List<StarSystem> systems(PointSet stars, Oikumene oikumene, List<String> names) {
        List<StarSystem.Density> density =
                progress.stage("density", () -> Crowding.measure(stars, config.density()), Crowding::describe);

        return progress.stage(
                "profiles",
                () -> Census.take(stars, oikumene, density, names, config.profile(), seed.derive("profiles")),
                rolled -> grouped(rolled.stream()
                                .filter(system -> system.civilization().population() > 0)
                                .count()) + " inhabited");
    }

    private List<Route> routes(List<StarSystem> members, CostMap map) {
        return progress.stage(
                "routes",
                () -> RouteNetwork.connect(members, map, config.routes()),
                found -> grouped(found.size()) + " routes, "
                        + grouped(found.stream().filter(Route::bridge).count()) + " bridges");
    }

    private List<TradePartner> trade(List<StarSystem> members, List<Route> routes) {
        return progress.stage(
                "trade",
                () -> TradeRanking.rank(members, routes, config.trade()),
                ranked -> grouped(ranked.size()) + " partners");
    }
}
