package dev.oikumene.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that generation produces.
 *
 * @param systems in coordinate order
 * @param capitalId the system from which the Oikumene grew
 * @param carvedCells how many cells of dust were cleared to join the Oikumene by open space
 * @param openCells how many cells are free of dust
 * @param routes by origin id, then destination id
 * @param tradePartners by system id, then rank
 * @param bodies what each of the systems holds, in their order; empty if that layer is off
 */
public record Chart(
        List<StarSystem> systems,
        String capitalId,
        CostMap costMap,
        int carvedCells,
        int openCells,
        List<Route> routes,
        List<TradePartner> tradePartners,
        List<Bodies> bodies) {

    public Chart {
        systems = List.copyOf(systems);
        routes = List.copyOf(routes);
        tradePartners = List.copyOf(tradePartners);
        bodies = List.copyOf(bodies);
    }

    public Chart withBodies(List<Bodies> held) {
        return new Chart(systems, capitalId, costMap, carvedCells, openCells, routes, tradePartners, held);
    }

    /** What one of this chart's systems holds; empty if that layer is off. */
    public Optional<Bodies> bodiesOf(StarSystem system) {
        int index = Collections.binarySearch(systems, system, Comparator.comparing(StarSystem::position));
        return index < 0 || bodies.isEmpty() ? Optional.empty() : Optional.of(bodies.get(index));
    }

    public int count(Classification classification) {
        int count = 0;
        for (StarSystem system : systems) {
            count += system.classification() == classification ? 1 : 0;
        }
        return count;
    }
}
