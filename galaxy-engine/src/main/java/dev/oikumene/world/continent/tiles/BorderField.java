package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import java.util.Arrays;

/**
 * For each cell, the nearest cell on a border between provinces or with the sea. It is found exactly, first within
 * each column and then along each row: jump flooding is no faster on a processor, and is now and then cells out.
 */
final class BorderField {
    private static final int REACH_CELLS = 127;

    private static final int NONE = -1;
    private static final int FAR = Integer.MAX_VALUE / 2;

    private final int size;
    private final Channel province;
    private final int[] nearest;

    /** {@code province} is 0 for the sea. */
    BorderField(Channel province) {
        this.province = province;
        size = province.size();
        nearest = new int[size * size];
        Parallel.loop(size, this::findBorders);
        for (int row = 1; row < size; row++) {
            inherit(row, row - 1);
        }
        for (int row = size - 2; row >= 0; row--) {
            inherit(row, row + 1);
        }
        Parallel.loop(size, this::scanRow);
    }

    /** In cells, up to the reach: positive on land, negative in the sea, 0 on either side of a border. */
    int distance(int cell) {
        long cells =
                Math.min(REACH_CELLS, Math.round(Math.sqrt(squaredDistance(nearest[cell], cell % size, cell / size))));
        return (int) (province.at(cell) == 0 ? -cells : cells);
    }

    /** The province beyond the nearest border; 0 if that is the sea, or out of reach. */
    int beyond(int cell) {
        if (Math.abs(distance(cell)) == REACH_CELLS) {
            return 0;
        }
        int border = (nearest[cell] >> 16) * size + (nearest[cell] & 0xFFFF);
        return province.at(border) == province.at(cell) ? across(border) : province.at(border);
    }

    /** The province of a side neighbour that has another, or else the cell's own. */
    private int across(int cell) {
        int own = province.at(cell);
        for (int direction = 0; direction < Compass.DIRECTIONS / 2; direction++) {
            int column = Numbers.clamp(cell % size + Compass.dx(direction), 0, size - 1);
            int other = province.at(Numbers.clamp(cell / size + Compass.dy(direction), 0, size - 1) * size + column);
            if (other != own) {
                return other;
            }
        }
        return own;
    }

    private void findBorders(int row) {
        for (int column = 0; column < size; column++) {
            int own = province.at(row * size + column);
            boolean inner = province.at(column + 1, row) == own
                    && province.at(column - 1, row) == own
                    && province.at(column, row + 1) == own
                    && province.at(column, row - 1) == own;
            nearest[row * size + column] = inner ? NONE : (row << 16) | column;
        }
    }

    private void inherit(int row, int from) {
        for (int column = 0; column < size; column++) {
            int cell = row * size + column;
            nearest[cell] = nearer(nearest[cell], nearest[from * size + column], column, row);
        }
    }

    private void scanRow(int row) {
        int[] inColumn = Arrays.copyOfRange(nearest, row * size, (row + 1) * size);
        int[] squares = new int[size + 2 * REACH_CELLS];
        Arrays.fill(squares, FAR);
        for (int column = 0; column < size; column++) {
            squares[REACH_CELLS + column] = Math.min(FAR, squaredDistance(inColumn[column], column, row));
        }
        for (int column = 0; column < size; column++) {
            nearest[row * size + column] = inColumn[bestColumn(squares, REACH_CELLS + column) - REACH_CELLS];
        }
    }

    /** {@code squares} has each column's squared distance to its own border, and a margin of the reach at each end. */
    private static int bestColumn(int[] squares, int own) {
        int best = own;
        int least = squares[own];
        for (int dx = 1; dx <= REACH_CELLS && dx * dx < least; dx++) {
            int distance = dx * dx + Math.min(squares[own - dx], squares[own + dx]);
            if (distance < least) {
                least = distance;
                best = squares[own + dx] < squares[own - dx] ? own + dx : own - dx;
            }
        }
        return best;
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
