package dev.oikumene.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Distinct integer points in coordinate order (by x, then y). The order doubles as a spatial index. */
public final class PointSet {
    private final int[] xs;
    private final int[] ys;

    private PointSet(long[] sorted) {
        xs = new int[sorted.length];
        ys = new int[sorted.length];
        for (int point = 0; point < sorted.length; point++) {
            xs[point] = (int) (sorted[point] >> 32);
            ys[point] = (int) sorted[point] ^ Integer.MIN_VALUE;
        }
    }

    /** The points with these indexes, which must ascend. */
    public PointSet select(int[] indexes) {
        return new PointSet(Arrays.stream(indexes)
                .mapToLong(index -> pack(xs[index], ys[index]))
                .toArray());
    }

    /** One number for a point; such numbers sort in coordinate order. */
    public static long pack(int x, int y) {
        return (long) x << 32 | Integer.toUnsignedLong(y ^ Integer.MIN_VALUE);
    }

    public int size() {
        return xs.length;
    }

    public int x(int point) {
        return xs[point];
    }

    public int y(int point) {
        return ys[point];
    }

    public long squaredDistance(int one, int other) {
        long dx = (long) xs[one] - xs[other];
        long dy = (long) ys[one] - ys[other];
        return dx * dx + dy * dy;
    }

    /** The index of a point; negative if it is absent, as from {@link Arrays#binarySearch}. */
    public int indexOf(long x, long y) {
        int low = 0;
        int high = size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = xs[middle] != x ? Long.compare(xs[middle], x) : Long.compare(ys[middle], y);
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order < 0 ? high : middle - 1;
        }
        return -low - 1;
    }

    /** How many points lie within the radius of a place, inclusive. */
    public int countWithin(int x, int y, double radius) {
        long limit = (long) (radius * radius);
        int count = 0;
        for (long dx = -(long) radius; dx <= (long) radius; dx++) {
            long reach = (long) Math.sqrt((double) (limit - dx * dx));
            count += firstFrom(x + dx, y + reach + 1) - firstFrom(x + dx, y - reach);
        }
        return count;
    }

    private int firstFrom(long x, long y) {
        int index = indexOf(x, y);
        return index < 0 ? -index - 1 : index;
    }

    /** For each point, how many others lie within the radius, inclusive. The work does not grow with crowding. */
    public int[] neighbourCounts(double radius) {
        int[] starts = IntStream.rangeClosed(0, size())
                .filter(point -> point == 0 || point == size() || xs[point] != xs[point - 1])
                .toArray();
        int[] counts = new int[size()];
        Arrays.fill(counts, -1);
        long limit = (long) (radius * radius);
        int columns = starts.length - 1;
        for (int one = 0; one < columns; one++) {
            for (int other = one; other < columns; other++) {
                long dx = (long) xs[starts[other]] - xs[starts[one]];
                if (dx * dx > limit) {
                    break;
                }
                long reach = (long) Math.sqrt((double) (limit - dx * dx));
                countColumn(counts, starts[one], starts[one + 1], starts[other], starts[other + 1], reach);
                if (other != one) {
                    countColumn(counts, starts[other], starts[other + 1], starts[one], starts[one + 1], reach);
                }
            }
        }
        return counts;
    }

    /** Adds to each point of one column those of another that are at most {@code reach} above or below it. */
    private void countColumn(int[] counts, int from, int to, int otherFrom, int otherTo, long reach) {
        int low = otherFrom;
        int high = otherFrom;
        for (int point = from; point < to; point++) {
            while (low < otherTo && ys[low] < ys[point] - reach) {
                low++;
            }
            while (high < otherTo && ys[high] <= ys[point] + reach) {
                high++;
            }
            counts[point] += high - low;
        }
    }

    /** Collects packed points and drops repeats as it goes, so that memory follows the number of distinct ones. */
    public static final class Builder {
        private long[] points = new long[1 << 15];
        private int size;
        private int distinct;

        public void add(long packed) {
            if (size == points.length) {
                compact();
                if (size > points.length / 2) {
                    points = Arrays.copyOf(points, 2 * points.length);
                }
            }
            points[size++] = packed;
        }

        /** There are at least this many distinct points so far. */
        public int distinctAtLeast() {
            return distinct;
        }

        public PointSet build() {
            compact();
            return new PointSet(Arrays.copyOf(points, size));
        }

        private void compact() {
            Arrays.sort(points, 0, size);
            distinct = 0;
            for (int point = 0; point < size; point++) {
                if (distinct == 0 || points[point] != points[distinct - 1]) {
                    points[distinct++] = points[point];
                }
            }
            size = distinct;
        }
    }
}
