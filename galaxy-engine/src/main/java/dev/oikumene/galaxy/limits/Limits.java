package dev.oikumene.galaxy.limits;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.GalaxyException;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** The largest galaxy that is generated, and an estimate of the heap that one needs. */
public final class Limits {
    public static final int MOST_CELLS = 100_000_000;

    private static final int MOST_SYSTEMS = 2_000_000;
    private static final int MOST_ROUTES = 2_000_000;
    /** Stars placed, counting those that share a cell. */
    private static final int MOST_STARS = 20_000_000;

    private static final int LONGEST_SIDE = 50_000;
    /** A few minutes of searching for routes. */
    private static final double MOST_SEARCHED_CELLS = 1e10;

    /** Maven itself, the pictures and the output buffers. */
    private static final long BASE_BYTES = 96L << 20;

    private static final int BYTES_PER_SYSTEM = 3000;
    private static final int BYTES_PER_CELL = 8;
    private static final int BYTES_PER_ROUTE = 130;
    private static final int BYTES_PER_SEARCHED_CELL = 12;

    private static final String FEWER_SYSTEMS =
            "Raise stars.spcFactor, lower stars.size or stars.arms, or set stars.limit.";
    private static final String SMALLER_MAP =
            "Lower stars.size, stars.multiplier, stars.dynSizeFactor or costMap.padding.";
    private static final String FEWER_ROUTES = "Lower routes.maxRange or oikumene.targetCount.";

    private Limits() {}

    public static void checkStars(long placed, int distinct) {
        if (distinct > MOST_SYSTEMS) {
            throw new GalaxyException("The galaxy would have more than the limit of " + grouped(MOST_SYSTEMS)
                    + " systems. " + FEWER_SYSTEMS);
        }
        if (placed > MOST_STARS) {
            throw new GalaxyException("The spiral would place more than the limit of " + grouped(MOST_STARS)
                    + " stars. " + FEWER_SYSTEMS);
        }
    }

    public static GalaxyException mapTooLarge(String size) {
        return new GalaxyException("The cost map would be " + size + " cells; the limit is " + grouped(MOST_CELLS)
                + " cells and " + grouped(LONGEST_SIDE) + " a side. " + SMALLER_MAP);
    }

    /** The bounds of the cost map, if it and the systems are within the limits. */
    public static Bounds mapAround(PointSet stars, int padding) {
        IntSummaryStatistics ys = IntStream.range(0, stars.size()).map(stars::y).summaryStatistics();
        int width = stars.x(stars.size() - 1) - stars.x(0) + 1 + 2 * padding;
        int height = ys.getMax() - ys.getMin() + 1 + 2 * padding;
        Bounds bounds = new Bounds(stars.x(0) - padding, ys.getMin() - padding, width, height);
        if (bounds.cells() > MOST_CELLS || Math.max(width, height) > LONGEST_SIDE) {
            throw mapTooLarge(grouped(width) + " x " + grouped(height));
        }
        boolean mostlySystems = (long) stars.size() * BYTES_PER_SYSTEM > bounds.cells() * BYTES_PER_CELL;
        checkHeap(
                bytes(stars, bounds),
                "A galaxy of " + grouped(stars.size()) + " systems and " + grouped(bounds.cells()) + " cells",
                mostlySystems ? FEWER_SYSTEMS : SMALLER_MAP);
        return bounds;
    }

    public static void checkRoutes(PointSet stars, Bounds bounds, PointSet members, double maxRange) {
        long routes = 0;
        double steps = 0;
        double searched = 0;
        double widest = 0;
        for (int one = 0; one < members.size(); one++) {
            double farthest = 0;
            for (int other = one + 1; other < members.size(); other++) {
                double distance = Math.sqrt((double) members.squaredDistance(one, other));
                if (distance <= maxRange) {
                    routes++;
                    steps += distance;
                    farthest = Math.max(farthest, distance);
                }
            }
            double window = Math.min((double) bounds.cells(), 9 * farthest * farthest);
            searched += window;
            widest = Math.max(widest, window);
        }
        String network = "routes.maxRange " + Numbers.exact(maxRange) + " gives " + grouped(routes) + " routes";
        if (routes > MOST_ROUTES) {
            throw new GalaxyException(network + "; the limit is " + grouped(MOST_ROUTES) + ". " + FEWER_ROUTES);
        }
        if (searched > MOST_SEARCHED_CELLS) {
            throw new GalaxyException(network + ", so long that finding them would search more than the limit of "
                    + grouped((long) MOST_SEARCHED_CELLS) + " cells. " + FEWER_ROUTES);
        }
        double searches = widest * BYTES_PER_SEARCHED_CELL * Parallel.threads();
        checkHeap(
                bytes(stars, bounds) + routes * BYTES_PER_ROUTE + (long) (1.5 * steps + searches),
                network + ", and that",
                FEWER_ROUTES);
    }

    /** Refuses to read back more than could have been generated, or than the heap can hold. */
    public static void checkReadable(int systems, long cells) {
        checkStars(0, systems);
        checkHeap(
                (long) systems * BYTES_PER_SYSTEM + cells * BYTES_PER_CELL / 2,
                "Reading this galaxy",
                "Use a smaller one.");
    }

    /** Refuses a job that needs more than the JVM's heap. */
    public static void checkHeap(long bytes, String job, String remedy) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            long suggested = (bytes * 5 / 4 / (256 << 20) + 1) * 256;
            throw new GalaxyException(job + " needs about " + grouped(bytes >> 20) + " MB of heap, but the JVM has "
                    + grouped(heap >> 20) + " MB. " + remedy + " Or give it more: MAVEN_OPTS=-Xmx" + suggested + "m");
        }
    }

    private static long bytes(PointSet stars, Bounds bounds) {
        return BASE_BYTES + (long) stars.size() * BYTES_PER_SYSTEM + bounds.cells() * BYTES_PER_CELL;
    }
}
