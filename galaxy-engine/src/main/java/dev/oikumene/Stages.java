package dev.oikumene;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.costmap.Dust;
import dev.oikumene.galaxy.costmap.DustClouds;
import dev.oikumene.galaxy.keep.KeptSystems;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.galaxy.naming.SystemNames;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.polity.OikumeneSurvey;
import dev.oikumene.galaxy.profile.Census;
import dev.oikumene.galaxy.profile.Crowding;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.galaxy.release.LayerHashes;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.galaxy.routing.RouteNetwork;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.galaxy.trade.TradeRanking;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Point;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import dev.oikumene.system.ChartedSystems;
import dev.oikumene.system.frontier.ChartedSpace;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Each stage of {@link GalaxyPipeline} with its part of the configuration, its own seed and its line in the log. It lists
 * its inputs, and is not run again while they stay the same.
 */
final class Stages {
    private final GalaxyConfig config;
    private final KeptSystems kept;
    private final Progress progress;
    private final StageMemory memory;
    private final Seed seed;

    Stages(GalaxyConfig config, KeptSystems kept, StageMemory memory, Progress progress) {
        this.memory = memory;
        this.kept = kept;
        this.config = config;
        this.progress = progress;
        seed = Seed.of(config.seed());
    }

    /** The extent of the cost map, if that is within the limits. */
    Bounds bounds(PointSet stars) {
        return Limits.mapAround(stars, config.costMap().padding());
    }

    PointSet stars() {
        return stage(
                "stars",
                List.of(
                        config.stars(),
                        kept.whole().map(release -> config.density().radius())),
                () -> kept.join(
                        SpiralGalaxy.place(config.stars(), seed.derive("stars")),
                        config.density().radius()),
                placed -> grouped(placed.size()) + " systems");
    }

    Oikumene oikumene(PointSet stars) {
        return stage(
                "oikumene",
                List.of(stars, config.oikumene()),
                () -> kept.oikumene(stars, config)
                        .orElseGet(() ->
                                OikumeneSurvey.select(stars, SpiralGalaxy.centre(config.stars()), config.oikumene())),
                chosen -> grouped(chosen.members().size()) + " systems");
    }

    /** The Oikumene's places, if the routes between them are within the limits. */
    PointSet routable(PointSet stars, Bounds bounds, PointSet members) {
        Limits.checkRoutes(stars, bounds, members, config.routes().maxRange());
        return members;
    }

    Dust dust(Bounds bounds, PointSet members) {
        return stage(
                "cost map",
                List.of(bounds, Places.all(members), config.costMap()),
                () -> DustClouds.cover(bounds, members, config.costMap(), seed.derive("dust")),
                made -> bounds.width() + " x " + bounds.height() + " cells, " + grouped(made.carvedCells())
                        + " carved");
    }

    List<String> names(PointSet stars, Oikumene oikumene) {
        return stage(
                "names",
                List.of(stars, oikumene.membership(), config.names()),
                () -> SystemNames.assign(
                        stars, oikumene.membership(), kept.names(), config.names(), seed.derive("names")),
                named -> grouped(named.size()) + " names");
    }

    List<StarSystem> profiles(PointSet stars, Oikumene oikumene, List<String> names) {
        List<StarSystem.Density> density = stage(
                "density",
                List.of(stars, config.density()),
                () -> Crowding.measure(stars, config.density()),
                Crowding::describe);
        Census census = new Census(config);

        return stage(
                "profiles",
                List.of(stars, oikumene.membership(), oikumene.capital(), names, density, config.profile()),
                () -> Parallel.map(stars.size(), star -> {
                    Point place = Places.at(stars, star);
                    StarSystem stays = kept.at(place);
                    if (stays != null) {
                        return stays;
                    }
                    Classification classification =
                            oikumene.membership().get(star) ? Classification.OIKUMENE : census.beyond(place);
                    return census.roll(
                            place, names.get(star), classification, star == oikumene.capital(), density.get(star));
                }),
                rolled -> grouped(rolled.stream()
                                .filter(system -> system.civilization().population() > 0)
                                .count()) + " inhabited");
    }

    List<Route> routes(List<StarSystem> members, CostMap map) {
        return stage(
                "routes",
                List.of(
                        members.stream()
                                .map(system -> List.of(system.id(), system.position()))
                                .toList(),
                        map,
                        config.routes()),
                () -> RouteNetwork.connect(members, map, config.routes()),
                found -> grouped(found.size()) + " routes, "
                        + grouped(found.stream().filter(Route::bridge).count()) + " bridges");
    }

    List<TradePartner> trade(List<StarSystem> systems, List<Route> routes) {
        return stage(
                "trade",
                List.of(systems, routes, config.trade()),
                () -> TradeRanking.rank(systems, routes, config.trade()),
                ranked -> grouped(ranked.size()) + " partners");
    }

    List<Bodies> bodies(List<StarSystem> systems) {
        if (!config.bodies().enabled()) {
            return List.of();
        }
        return stage(
                "bodies",
                List.of(systems, config.stars(), config.bodies()),
                () -> {
                    ChartedSystems contents = new ChartedSystems(config);
                    ChartedSystems formerly = kept.whole()
                            .map(release -> new ChartedSystems(release.config()))
                            .orElse(contents);
                    return Parallel.map(systems.size(), system -> bodies(systems.get(system), contents, formerly));
                },
                made -> grouped(made.stream()
                                .mapToLong(held -> held.planets().size())
                                .sum()) + " planets, "
                        + grouped(made.stream().filter(Bodies::station).count()) + " stations");
    }

    List<StarSystem> hazards(List<StarSystem> systems, List<Bodies> bodies) {
        return stage(
                "hazards",
                List.of(systems, bodies, config.stars(), config.bodies()),
                () -> new ChartedSystems(config).withHazards(systems, bodies),
                marked -> grouped(marked.stream()
                                .filter(system -> !system.hazards().isEmpty())
                                .count()) + " dangerous");
    }

    /** A release that was stored without bodies still has them, by its own parameters. */
    private Bodies bodies(StarSystem system, ChartedSystems contents, ChartedSystems formerly) {
        StarSystem was = kept.at(system.position());
        return was == null
                ? contents.bodies(system)
                : contents.bodies(
                        system,
                        was,
                        kept.whole().orElseThrow().chart().bodiesOf(was).orElseGet(() -> formerly.bodies(was)));
    }

    Hashes hashes(Chart chart) {
        return progress.stage(
                "hashes", () -> LayerHashes.of(chart), made -> made.layers().size() + " layers");
    }

    ChartFrame frame(PointSet stars, PointSet extent) {
        return ChartedSpace.covering(
                kept.whole().map(VersionedChart::frame).orElseGet(() -> ChartedSpace.frame(config.stars(), stars)),
                extent);
    }

    /** The seed and the kept release are inputs of every stage. */
    private <T> T stage(String name, List<?> inputs, Supplier<T> work, Function<T, String> result) {
        return memory.recall(
                name, List.of(config.seed(), config.keep(), inputs), () -> progress.stage(name, work, result));
    }
}
