package dev.oikumene.system.voyage;

import dev.oikumene.galaxy.routing.Pathfinder;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Track;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The costs of paths, and good ones, under the conditions of one period. */
public record PeriodPaths(CostMap map, TravelConditions conditions) {
    private static final int MOST_CELLS = 100_000;
    private static final int DETOUR_MARGIN = 40;
    private static final int TOP_LEVEL = 255;

    public double cost(List<Point> path) {
        if (path.isEmpty() || path.size() > MOST_CELLS) {
            throw new GalaxyException("A path must be a list of 1 to " + MOST_CELLS + " cells.");
        }
        double total = 0;
        double before = 0;
        for (int at = 0; at < path.size(); at++) {
            Point cell = onMap(path.get(at));
            double here = map.cost(cell.x(), cell.y()) * conditions.factor(cell.x(), cell.y());
            if (at > 0) {
                int dx = Math.abs(cell.x() - path.get(at - 1).x());
                int dy = Math.abs(cell.y() - path.get(at - 1).y());
                if (Math.max(dx, dy) != 1) {
                    throw new GalaxyException("The path is broken at cell " + at + ": " + cell + " is no neighbour of "
                            + path.get(at - 1) + ".");
                }
                total += (before + here) / 2 * (dx + dy == 2 ? Math.sqrt(2) : 1);
            }
            before = here;
        }
        return Numbers.round(total, 3);
    }

    /** The search takes 256 levels of cost, so the calm path is tried too, and the exact costs decide. */
    public Passage plan(Point from, Point to) {
        Bounds all = map.bounds();
        int left = Math.max(Math.min(onMap(from).x(), onMap(to).x()) - DETOUR_MARGIN, all.originX());
        int bottom = Math.max(Math.min(from.y(), to.y()) - DETOUR_MARGIN, all.originY());
        int width = Math.min(Math.max(from.x(), to.x()) + DETOUR_MARGIN + 1, all.originX() + all.width()) - left;
        int height = Math.min(Math.max(from.y(), to.y()) + DETOUR_MARGIN + 1, all.originY() + all.height()) - bottom;
        Bounds window = new Bounds(left, bottom, width, height);
        double[] calm = new double[width * height];
        double[] scaled = new double[calm.length];
        for (int cell = 0; cell < calm.length; cell++) {
            int x = left + cell % width;
            int y = bottom + cell / width;
            calm[cell] = map.cost(x, y);
            scaled[cell] = calm[cell] * conditions.factor(x, y);
        }
        DoubleSummaryStatistics range = Arrays.stream(scaled).summaryStatistics();
        Passage usual = search(from, to, levelled(window, calm, map.minCost(), map.maxCost()));
        Passage detour = search(from, to, levelled(window, scaled, range.getMin(), range.getMax()));
        return detour.cost() < usual.cost() ? detour : usual;
    }

    private static CostMap levelled(Bounds window, double[] costs, double least, double most) {
        double span = most == least ? 1 : most - least;
        byte[] levels = new byte[costs.length];
        for (int cell = 0; cell < levels.length; cell++) {
            levels[cell] = (byte) Math.round((costs[cell] - least) / span * TOP_LEVEL);
        }
        return new CostMap(window, least, most, levels);
    }

    private Passage search(Point from, Point to, CostMap window) {
        Track path = new Pathfinder(window).between(from, to).path();
        return new Passage(cost(path.points()), path);
    }

    public Point onMap(Point cell) {
        if (!map.bounds().contains(cell)) {
            throw new GalaxyException(cell + " lies outside the cost map.");
        }
        return cell;
    }
}
