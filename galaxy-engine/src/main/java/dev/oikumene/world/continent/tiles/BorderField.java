package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** For each cell, the nearest cell on a border between provinces or with the sea, by Rong and Tan's jump flooding. */
public final class BorderField {
    public static final int REACH_CELLS = 127;

    /** The last, repeated jump corrects nearly all of the method's few errors. */
    private static final int[] JUMPS = {64, 32, 16, 8, 4, 2, 1, 1};

    private static final int NONE = -1;

    private final int size;
    private final IntUnaryOperator province;
    private final int[] nearest;

    /** {@code province} gives a cell's, or 0 for the sea. The size is a power of two. */
    public BorderField(int size, IntUnaryOperator province) {
        this.size = size;
        this.province = province;
        int[] known = new int[size * size];
        Arrays.setAll(
                known, cell -> across(cell) == province.applyAsInt(cell) ? NONE : cell / size << 16 | cell % size);
        int[] next = new int[known.length];
        for (int jump : JUMPS) {
            int[] from = known;
            int[] to = next;
            Parallel.loop(size, row -> flood(from, to, row, jump));
            known = to;
            next = from;
        }
        nearest = known;
    }

    /** In cells, up to the reach: positive on land, negative in the sea, 0 on either side of a border. */
    public int distance(int cell) {
        long cells =
                Math.min(REACH_CELLS, Math.round(Math.sqrt(squaredDistance(nearest[cell], cell % size, cell / size))));
        return (int) (province.applyAsInt(cell) == 0 ? -cells : cells);
    }

    /** The province beyond the nearest border; 0 if that is the sea, or out of reach. */
    public int beyond(int cell) {
        if (Math.abs(distance(cell)) == REACH_CELLS) {
            return 0;
        }
        int border = (nearest[cell] >> 16) * size + (nearest[cell] & 0xFFFF);
        return province.applyAsInt(border) == province.applyAsInt(cell) ? across(border) : province.applyAsInt(border);
    }

    /** The province of a side neighbour that has another, or else the cell's own. */
    private int across(int cell) {
        int own = province.applyAsInt(cell);
        for (int direction = 0; direction < Compass.DIRECTIONS / 2; direction++) {
            int column = Numbers.clamp(cell % size + Compass.dx(direction), 0, size - 1);
            int other = province.applyAsInt(
                    Numbers.clamp(cell / size + Compass.dy(direction), 0, size - 1) * size + column);
            if (other != own) {
                return other;
            }
        }
        return own;
    }

    private void flood(int[] from, int[] to, int row, int jump) {
        for (int column = 0; column < size; column++) {
            int best = NONE;
            int least = Integer.MAX_VALUE;
            for (int y = row < jump ? row : row - jump; y <= row + jump && y < size; y += jump) {
                for (int x = column < jump ? column : column - jump; x <= column + jump && x < size; x += jump) {
                    int distance = squaredDistance(from[y * size + x], column, row);
                    if (distance < least) {
                        best = from[y * size + x];
                        least = distance;
                    }
                }
            }
            to[row * size + column] = best;
        }
    }

    /** A border cell is packed as its row and column, 16 bits each. */
    private static int squaredDistance(int border, int column, int row) {
        int dx = (border & 0xFFFF) - column;
        int dy = (border >> 16) - row;
        return border == NONE ? Integer.MAX_VALUE : dx * dx + dy * dy;
    }
}
