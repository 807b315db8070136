package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.Sketch;
import dev.oikumene.galaxy.costmap.Dust;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.routing.RangeGraph;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.Collections;
import java.util.List;

/** The order of the stages. Each has its own seed, so retuning one leaves the others' dice as they were. */
final class GalaxyPipeline {
    private GalaxyPipeline() {}

    static Chart chart(GalaxyConfig config, Progress progress) {
        Stages stages = new Stages(config, progress);
        PointSet stars = stages.stars();
        Bounds bounds = stages.bounds(stars);
        Oikumene oikumene = stages.oikumene(stars, bounds);

        // Neither the dust nor the systems depend on the other, so they are made side by side.
        Lazy<Dust> dust = new Lazy<>(() -> stages.dust(bounds, oikumene));
        Lazy<List<StarSystem>> systems =
                new Lazy<>(() -> stages.profiles(stars, oikumene, stages.names(stars, oikumene)));
        Parallel.run(List.of(dust::get, systems::get));

        List<StarSystem> members = members(systems.get());
        List<Route> routes = stages.routes(members, dust.get().costMap());
        List<TradePartner> trade = stages.trade(members, routes);
        List<Bodies> bodies = stages.bodies(systems.get());
        return assemble(stages.hazards(systems.get(), bodies), oikumene, dust.get(), routes, trade, bodies);
    }

    /** The same stages, as far as a thumbnail and the deciding figures need them. */
    static Sketch sketch(GalaxyConfig config) {
        Stages stages = new Stages(config, Progress.SILENT);
        PointSet stars = stages.stars();
        Bounds bounds = stages.bounds(stars);
        Oikumene oikumene = stages.oikumene(stars, bounds);
        Dust dust = stages.dust(bounds, oikumene);
        List<StarSystem> systems = stages.profiles(stars, oikumene, Collections.nCopies(stars.size(), ""));
        RangeGraph inRange = RangeGraph.of(
                members(systems).stream().map(StarSystem::position).toList(),
                config.routes().maxRange());
        int bridges = inRange.islands().groups() - 1;
        return new Sketch(
                assemble(systems, oikumene, dust, List.of(), List.of(), List.of()), inRange.pairs() + bridges, bridges);
    }

    private static List<StarSystem> members(List<StarSystem> systems) {
        return systems.stream().filter(StarSystem::isOikumene).toList();
    }

    private static Chart assemble(
            List<StarSystem> systems,
            Oikumene oikumene,
            Dust dust,
            List<Route> routes,
            List<TradePartner> trade,
            List<Bodies> bodies) {
        String capitalId = systems.get(oikumene.capital()).id();
        return new Chart(
                systems, capitalId, dust.costMap(), dust.carvedCells(), dust.openCells(), routes, trade, bodies);
    }
}
