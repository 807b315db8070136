package dev.oikumene;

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
import dev.oikumene.galaxy.routing.RouteNetwork;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.galaxy.trade.TradeRanking;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import dev.oikumene.system.ChartedSystems;
import java.util.List;

/** Each stage of {@link GalaxyPipeline} with its part of the configuration, its own seed and its line in the log. */
final class Stages {
    private final GalaxyConfig config;
    private final Progress progress;
    private final Seed seed;

    Stages(GalaxyConfig config, Progress progress) {
        this.config = config;
        this.progress = progress;
        seed = Seed.of(config.seed());
    }

    /** The extent of the cost map, if that is within the limits. */
    Bounds bounds(PointSet stars) {
        return Limits.mapAround(stars, config.costMap().padding());
    }

    PointSet stars() {
        return progress.stage(
                "stars",
                () -> SpiralGalaxy.place(config.stars(), seed.derive("stars")),
                placed -> grouped(placed.size()) + " systems");
    }

    Oikumene oikumene(PointSet stars, Bounds bounds) {
        Oikumene oikumene = progress.stage(
                "oikumene",
                () -> OikumeneSurvey.select(stars, SpiralGalaxy.centre(config.stars()), config.oikumene()),
                chosen -> grouped(chosen.members().size()) + " systems");
        Limits.checkRoutes(stars, bounds, oikumene.members(), config.routes().maxRange());
        return oikumene;
    }

    Dust dust(Bounds bounds, Oikumene oikumene) {
        return progress.stage(
                "cost map",
                () -> DustClouds.cover(bounds, oikumene.members(), config.costMap(), seed.derive("dust")),
                made -> bounds.width() + " x " + bounds.height() + " cells, " + grouped(made.carvedCells())
                        + " carved");
    }

    List<String> names(PointSet stars, Oikumene oikumene) {
        return progress.stage(
                "names",
                () -> SystemNames.assign(stars, oikumene.membership(), config.names(), seed.derive("names")),
                named -> grouped(named.size()) + " names");
    }

    List<StarSystem> profiles(PointSet stars, Oikumene oikumene, List<String> names) {
        List<StarSystem.Density> density =
                progress.stage("density", () -> Crowding.measure(stars, config.density()), Crowding::describe);

        return progress.stage(
                "profiles",
                () -> new Census(config).take(stars, oikumene, density, names),
                rolled -> grouped(rolled.stream()
                                .filter(system -> system.civilization().population() > 0)
                                .count()) + " inhabited");
    }

    List<Route> routes(List<StarSystem> members, CostMap map) {
        return progress.stage(
                "routes",
                () -> RouteNetwork.connect(members, map, config.routes()),
                found -> grouped(found.size()) + " routes, "
                        + grouped(found.stream().filter(Route::bridge).count()) + " bridges");
    }

    List<TradePartner> trade(List<StarSystem> members, List<Route> routes) {
        return progress.stage(
                "trade",
                () -> TradeRanking.rank(members, routes, config.trade()),
                ranked -> grouped(ranked.size()) + " partners");
    }

    List<Bodies> bodies(List<StarSystem> systems) {
        if (!config.bodies().enabled()) {
            return List.of();
        }
        return progress.stage(
                "bodies",
                () -> {
                    ChartedSystems contents = new ChartedSystems(config);
                    return Parallel.map(systems.size(), system -> contents.bodies(systems.get(system)));
                },
                made -> grouped(made.stream()
                                .mapToLong(held -> held.planets().size())
                                .sum()) + " planets, "
                        + grouped(made.stream().filter(Bodies::station).count()) + " stations");
    }

    List<StarSystem> hazards(List<StarSystem> systems, List<Bodies> bodies) {
        return progress.stage(
                "hazards",
                () -> new ChartedSystems(config).withHazards(systems, bodies),
                marked -> grouped(marked.stream()
                                .filter(system -> !system.hazards().isEmpty())
                                .count()) + " dangerous");
    }
}
