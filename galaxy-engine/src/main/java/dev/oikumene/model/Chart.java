package dev.oikumene.model;

import java.util.List;

/**
 * All that generation produces.
 *
 * @param systems in coordinate order
 * @param capitalId the system from which the Oikumene grew
 * @param carvedCells how many cells of dust were cleared to join the Oikumene by open space
 * @param openCells how many cells are free of dust
 * @param routes by origin id, then destination id
 * @param tradePartners by system id, then rank
 */
public record Chart(
        List<StarSystem> systems,
        String capitalId,
        CostMap costMap,
        int carvedCells,
        int openCells,
        List<Route> routes,
        List<TradePartner> tradePartners) {

    public Chart {
        systems = List.copyOf(systems);
        routes = List.copyOf(routes);
        tradePartners = List.copyOf(tradePartners);
    }

    public int count(Classification classification) {
        int count = 0;
        for (StarSystem system : systems) {
            count += system.classification() == classification ? 1 : 0;
        }
        return count;
    }
}
