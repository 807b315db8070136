package dev.oikumene.galaxy.routing;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.GridSearch;
import dev.oikumene.kernel.StepCosts;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Track;
import java.util.List;

/**
 * Cheapest passages over a cost map. A path is always searched from the end that is first in coordinate order, so the
 * way back is the same path reversed.
 */
public final class Pathfinder {
    private static final long UNITS_PER_THOUSANDTH = StepCosts.UNITS_PER_COST / 1000;

    private final Bounds bounds;
    private final GridSearch search;

    public Pathfinder(CostMap map) {
        bounds = map.bounds();
        search = new GridSearch(
                new ByteGrid(bounds.width(), bounds.height(), map.levels()),
                new StepCosts(map.minCost(), map.maxCost()));
    }

    public Passage between(Point from, Point to) {
        return from.compareTo(to) <= 0
                ? onward(from, List.of(to)).get(0)
                : onward(to, List.of(from)).get(0).reversed();
    }

    /** Passages to distinct points that all follow {@code from} in coordinate order, found in one search. */
    public List<Passage> onward(Point from, List<Point> destinations) {
        return search.paths(cell(from), cells(destinations)).stream()
                .map(trail -> new Passage(toCost(trail.cost()), new Track(from, trail.directions())))
                .toList();
    }

    /** The position in {@code targets} of the one that is cheapest to reach from any source; the first among equals. */
    int nearest(List<Point> sources, List<Point> targets) {
        return search.nearest(cells(sources), cells(targets));
    }

    /** From millionths to three decimals, halves up. */
    public static double toCost(long units) {
        long thousandths = (units + UNITS_PER_THOUSANDTH / 2) / UNITS_PER_THOUSANDTH;
        return (double) thousandths / 1000;
    }

    private int[] cells(List<Point> points) {
        return points.stream().mapToInt(this::cell).toArray();
    }

    private int cell(Point point) {
        if (!bounds.contains(point)) {
            throw new GalaxyException(point + " lies outside the cost map, which runs from "
                    + new Point(bounds.originX(), bounds.originY()) + " to "
                    + new Point(bounds.originX() + bounds.width() - 1, bounds.originY() + bounds.height() - 1) + ".");
        }
        return (point.y() - bounds.originY()) * bounds.width() + point.x() - bounds.originX();
    }
}
