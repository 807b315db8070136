package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.MinHeap;
import dev.oikumene.kernel.Parallel;

/**
 * Where water runs, by Barnes's priority flood: depressions fill until they spill, so every cell drains to an outlet.
 * Outlets are the cells below zero, and the edges of a map that does not wrap; failing both, the lowest cell.
 */
public final class Drainage {
    private final int width;
    private final int height;
    private final boolean wraps;
    private final int[] offsets;
    private final float[] levels;
    private final int[] receivers;
    private final int[] order;

    private Drainage(FloatGrid elevation, boolean wraps) {
        this.wraps = wraps;
        width = elevation.width();
        height = elevation.height();
        offsets = Compass.offsets(width);
        levels = elevation.cells().clone();
        receivers = new int[levels.length];
        order = new int[levels.length];
    }

    /** {@code elevation} is measured from sea level. A map that wraps does so from east to west. */
    public static Drainage of(FloatGrid elevation, boolean wraps) {
        Drainage drainage = new Drainage(elevation, wraps);
        drainage.flood();
        Parallel.loop(elevation.height(), drainage::steepenRow);
        return drainage;
    }

    /** The neighbour that a cell drains to, or -1 for an outlet. Its level is never higher. */
    public int receiver(int cell) {
        return receivers[cell];
    }

    /** The elevation with depressions filled. Where it is above the ground, there is a lake. */
    public float level(int cell) {
        return levels[cell];
    }

    /** All cells, each after the one that it drains to. */
    public int[] order() {
        return order;
    }

    /** For each cell, the rain that falls on it and on all that drains through it. */
    public float[] accumulate(float[] rain) {
        float[] flow = rain.clone();
        for (int at = order.length - 1; at >= 0; at--) {
            if (receivers[order[at]] >= 0) {
                flow[receivers[order[at]]] += flow[order[at]];
            }
        }
        return flow;
    }

    private void flood() {
        boolean[] seen = new boolean[levels.length];
        MinHeap shore = new MinHeap();
        int count = 0;
        int lowest = 0;
        for (int cell = 0; cell < levels.length; cell++) {
            lowest = levels[cell] < levels[lowest] ? cell : lowest;
            seen[cell] = levels[cell] < 0 || (!wraps && !isInner(cell % width, cell / width));
            if (seen[cell]) {
                receivers[cell] = -1;
                order[count++] = cell;
            }
        }
        if (count == 0) {
            seen[lowest] = true;
            receivers[lowest] = -1;
            order[count++] = lowest;
        }

        for (int done = 0; done < levels.length; done++) {
            if (done == count) {
                order[count++] = shore.pop();
            }
            spread(order[done], seen, shore);
        }
    }

    private void spread(int cell, boolean[] seen, MinHeap shore) {
        int row = cell / width;
        int column = cell - row * width;
        boolean inner = isInner(column, row);
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            int next = inner ? cell + offsets[direction] : neighbour(column, row, direction);
            if (next >= 0 && !seen[next]) {
                seen[next] = true;
                receivers[next] = cell;
                float ground = Math.abs(levels[next]);
                levels[next] = Math.max(ground, levels[cell]);
                // Floats from zero up sort as their bits do. In a hollow the lowest ground goes first, so rivers wind.
                shore.push((long) Float.floatToRawIntBits(levels[next]) << 32 | Float.floatToRawIntBits(ground), next);
            }
        }
    }

    /** The flood's own way out serves on flats. On a slope the steepest descent looks more like a river. */
    private void steepenRow(int row) {
        for (int column = 0; column < width; column++) {
            int cell = row * width + column;
            double steepest = 0;
            boolean inner = isInner(column, row);
            for (int direction = 0; direction < Compass.DIRECTIONS && receivers[cell] >= 0; direction++) {
                int next = inner ? cell + offsets[direction] : neighbour(column, row, direction);
                double drop = next < 0
                        ? 0
                        : (levels[cell] - levels[next]) * (Compass.isDiagonal(direction) ? Math.sqrt(0.5) : 1);
                if (drop > steepest) {
                    steepest = drop;
                    receivers[cell] = next;
                }
            }
        }
    }

    private int neighbour(int column, int row, int direction) {
        int x = column + Compass.dx(direction);
        int y = row + Compass.dy(direction);
        boolean inside = y >= 0 && y < height && (wraps || (x >= 0 && x < width));
        return inside ? y * width + (x < 0 ? x + width : x == width ? 0 : x) : -1;
    }

    private boolean isInner(int column, int row) {
        return column > 0 && column < width - 1 && row > 0 && row < height - 1;
    }
}
