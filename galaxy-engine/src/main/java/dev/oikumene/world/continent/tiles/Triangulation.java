package dev.oikumene.world.continent.tiles;

/**
 * Covers a tile's heights with as few right triangles as an error bound allows, by halving them (Evans, Kirkpatrick and
 * Townsend's right-triangulated irregular networks). Every point of the tile's rim is kept, so neighbours meet exactly.
 */
final class Triangulation {
    static final int POINTS = Tile.CELLS + 1;

    private static final int[][] HALVES = {
        {0, POINTS * POINTS - 1, POINTS - 1}, {POINTS * POINTS - 1, 0, POINTS * (POINTS - 1)}
    };
    private static final int DEPTHS = 2 * Integer.numberOfTrailingZeros(Tile.CELLS);

    private final float[] heights;

    /** For each point, the most that the triangles which it would halve can be wrong by. */
    private final float[] errors = new float[POINTS * POINTS];

    /** Takes the corners of triangles. */
    @FunctionalInterface
    interface Sink {
        void triangle(int a, int b, int c);
    }

    Triangulation(float[] heights) {
        this.heights = heights;
        // A point's error needs those of the next depth, from both triangles that it halves.
        for (int depth = DEPTHS - 1; depth >= 0; depth--) {
            for (int[] half : HALVES) {
                measure(half[0], half[1], half[2], depth, depth < DEPTHS - 1);
            }
        }
    }

    private static boolean onRim(int point) {
        return point % POINTS % Tile.CELLS == 0 || point / POINTS % Tile.CELLS == 0;
    }

    /** The long side runs from a to b. */
    private void measure(int a, int b, int c, int below, boolean hasFiner) {
        int middle = (a + b) / 2;
        if (below > 0) {
            measure(c, a, middle, below - 1, hasFiner);
            measure(b, c, middle, below - 1, hasFiner);
        } else {
            float finer = hasFiner ? Math.max(errors[(a + c) / 2], errors[(b + c) / 2]) : 0;
            float own =
                    onRim(middle) ? Float.POSITIVE_INFINITY : Math.abs((heights[a] + heights[b]) / 2 - heights[middle]);
            errors[middle] = Math.max(errors[middle], own + finer);
        }
    }

    void triangles(double bound, Sink sink) {
        for (int[] half : HALVES) {
            emit(half[0], half[1], half[2], DEPTHS, bound, sink);
        }
    }

    private void emit(int a, int b, int c, int depthsLeft, double bound, Sink sink) {
        int middle = (a + b) / 2;
        if (depthsLeft > 0 && errors[middle] > bound) {
            emit(c, a, middle, depthsLeft - 1, bound, sink);
            emit(b, c, middle, depthsLeft - 1, bound, sink);
        } else {
            sink.triangle(a, b, c);
        }
    }
}
