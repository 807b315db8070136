package dev.oikumene.galaxy.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.PlainDijkstra;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RouteNetworkTest {
    @Test
    void exactlyThePairsWithinRangeHaveRoutes() {
        Galaxy galaxy = Fixtures.standard();
        List<StarSystem> members =
                galaxy.systems().stream().filter(StarSystem::isOikumene).toList();
        Set<String> expected = members.stream()
                .flatMap(one -> members.stream()
                        .filter(other -> one.id().compareTo(other.id()) < 0
                                && Math.hypot(one.x() - other.x(), one.y() - other.y()) <= 40)
                        .map(other -> one.id() + other.id()))
                .collect(Collectors.toSet());

        assertThat(galaxy.chart().routes().stream()
                        .map(route -> route.originId() + route.destinationId())
                        .toList())
                .isEqualTo(expected.stream().sorted().toList());
    }

    @Test
    void withoutRangeTheBridgesAreAMinimumSpanningTree() {
        Chart chart = Galaxy.generate(Fixtures.smallConfig("bridges").with("routes.maxRange", 0))
                .chart();
        Bounds bounds = chart.costMap().bounds();
        double[][] cells = PlainDijkstra.cells(chart.costMap());
        Map<Point, Double> gaps = new HashMap<>();
        chart.systems().stream()
                .filter(StarSystem::isOikumene)
                .forEach(system -> gaps.put(
                        new Point(system.x() - bounds.originX(), system.y() - bounds.originY()),
                        gaps.isEmpty() ? 0 : 1e9));
        double tree = 0;
        while (!gaps.isEmpty()) {
            Point next = Collections.min(gaps.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            tree += gaps.remove(next);
            double[][] costs = PlainDijkstra.from(cells, next.x(), next.y(), 150);
            gaps.replaceAll((point, gap) -> Math.min(gap, costs[point.y()][point.x()]));
        }

        assertThat(chart.routes()).hasSize(39).allMatch(Route::bridge);
        assertThat(chart.routes().stream().mapToDouble(Route::cost).sum()).isCloseTo(tree, within(0.02));
    }
}
