package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.Sketch;
import dev.oikumene.galaxy.costmap.Dust;
import dev.oikumene.galaxy.keep.KeptSystems;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.galaxy.routing.RangeGraph;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Release;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.Collections;
import java.util.List;

/** The order of the stages. Each has its own seed, so retuning one leaves the others' dice as they were. */
final class GalaxyPipeline {
    private GalaxyPipeline() {}

    static VersionedChart run(GalaxyConfig config, KeptSystems kept, StageMemory memory, Progress progress) {
        Stages stages = new Stages(config, kept, memory, progress);
        PointSet stars = stages.stars();
        CanonStage canon = new CanonStage(config, kept, stars);
        Bounds bounds = stages.bounds(canon.extent());
        Oikumene oikumene = stages.oikumene(stars);
        PointSet members = stages.routable(stars, bounds, canon.members(oikumene));

        // Neither the dust nor the systems depend on the other, so they are made side by side.
        Lazy<Dust> dust = new Lazy<>(() -> stages.dust(bounds, members));
        Lazy<List<StarSystem>> rolled =
                new Lazy<>(() -> stages.profiles(stars, oikumene, stages.names(stars, oikumene)));
        Parallel.run(List.of(dust::get, rolled::get));

        List<StarSystem> systems = canon.systems(rolled.get(), oikumene);
        String capitalId = canon.capitalId(systems, oikumene);
        CostMap map = dust.get().costMap();
        List<Route> routes = canon.routes(stages.routes(members(systems), map), systems, map);
        List<TradePartner> trade = stages.trade(systems, routes);
        List<Bodies> bodies = stages.bodies(systems);
        Chart chart = assemble(stages.hazards(systems, bodies), capitalId, dust.get(), routes, trade, bodies);
        return new VersionedChart(
                config,
                chart,
                stages.hashes(chart),
                canon.provenance(oikumene),
                stages.frame(stars, canon.extent()),
                Release.of("unreleased"));
    }

    /** The same stages, as far as a thumbnail and the deciding figures need them. Canon and keep play no part. */
    static Sketch sketch(GalaxyConfig config) {
        Stages stages = new Stages(config, KeptSystems.NONE, new StageMemory(), Progress.SILENT);
        PointSet stars = stages.stars();
        Bounds bounds = stages.bounds(stars);
        Oikumene oikumene = stages.oikumene(stars);
        Dust dust = stages.dust(bounds, stages.routable(stars, bounds, oikumene.members()));
        List<StarSystem> systems = stages.profiles(stars, oikumene, Collections.nCopies(stars.size(), ""));
        RangeGraph inRange =
                RangeGraph.of(Places.all(oikumene.members()), config.routes().maxRange());
        int bridges = inRange.islands().groups() - 1;
        Chart chart = assemble(systems, systems.get(oikumene.capital()).id(), dust, List.of(), List.of(), List.of());
        return new Sketch(chart, inRange.pairs() + bridges, bridges);
    }

    private static List<StarSystem> members(List<StarSystem> systems) {
        return systems.stream().filter(StarSystem::isOikumene).toList();
    }

    private static Chart assemble(
            List<StarSystem> systems,
            String capitalId,
            Dust dust,
            List<Route> routes,
            List<TradePartner> trade,
            List<Bodies> bodies) {
        return new Chart(
                systems, capitalId, dust.costMap(), dust.carvedCells(), dust.openCells(), routes, trade, bodies);
    }
}
