package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import java.util.function.IntUnaryOperator;

/**
 * For each cell, the nearest cell on a border between provinces or with the sea. It is found exactly, first within
 * each column and then along each row: jump flooding is no faster on a processor, and is now and then cells out.
 */
final class BorderField {
    static final int REACH_CELLS = 127;

    private static final int NONE = -1;

    private final int size;
    private final IntUnaryOperator province;
    private final int[] nearest;

    /** {@code province} gives a cell's, or 0 for the sea. */
    BorderField(int size, IntUnaryOperator province) {
        this.size = size;
        this.province = province;
        int[] inColumn = new int[size * size];
        Parallel.loop(size, column -> scanColumn(column, inColumn));
        nearest = new int[size * size];
        Parallel.loop(size, row -> scanRow(row, inColumn));
    }

    /** In cells, up to the reach: positive on land, negative in the sea, 0 on either side of a border. */
    int distance(int cell) {
        long cells =
                Math.min(REACH_CELLS, Math.round(Math.sqrt(squaredDistance(nearest[cell], cell % size, cell / size))));
        return (int) (province.applyAsInt(cell) == 0 ? -cells : cells);
    }

    /** The province beyond the nearest border; 0 if that is the sea, or out of reach. */
    int beyond(int cell) {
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

    private void scanColumn(int column, int[] inColumn) {
        int above = NONE;
        for (int row = 0; row < size; row++) {
            int cell = row * size + column;
            above = across(cell) == province.applyAsInt(cell) ? above : (row << 16) | column;
            inColumn[cell] = above;
        }
        for (int row = size - 2; row >= 0; row--) {
            int cell = row * size + column;
            inColumn[cell] = nearer(inColumn[cell], inColumn[cell + size], column, row);
        }
    }

    private void scanRow(int row, int[] inColumn) {
        for (int column = 0; column < size; column++) {
            int best = inColumn[row * size + column];
            for (int dx = 1; dx <= REACH_CELLS && dx * dx < squaredDistance(best, column, row); dx++) {
                best = nearer(best, inColumn[row * size + Math.max(column - dx, 0)], column, row);
                best = nearer(best, inColumn[row * size + Math.min(column + dx, size - 1)], column, row);
            }
            nearest[row * size + column] = best;
        }
    }

    private static int nearer(int first, int second, int column, int row) {
        return squaredDistance(second, column, row) < squaredDistance(first, column, row) ? second : first;
    }

    /** A border cell is packed as its row and column, 16 bits each. */
    private static int squaredDistance(int border, int column, int row) {
        int dx = (border & 0xFFFF) - column;
        int dy = (border >> 16) - row;
        return border == NONE ? Integer.MAX_VALUE : dx * dx + dy * dy;
    }
}
