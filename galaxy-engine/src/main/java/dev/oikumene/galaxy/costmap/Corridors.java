package dev.oikumene.galaxy.costmap;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.MinHeap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Joins systems by open space with few cuts through dust. The true minimum is a Steiner tree, so this takes Takahashi
 * and Matsuyama's approximation: always dig to the system that is fewest walls away from all that is joined so far.
 */
final class Corridors {
    private final ByteGrid walls;
    /** The fewest walls between each cell and the joined region, itself included. */
    private final int[] depths;
    /** The direction in which each cell was entered on that way. */
    private final byte[] entries;

    private final MinHeap frontier = new MinHeap();
    private int carved;

    private Corridors(ByteGrid walls) {
        this.walls = walls;
        depths = new int[walls.cells().length];
        entries = new byte[walls.cells().length];
        Arrays.fill(depths, Integer.MAX_VALUE);
    }

    /** Opens walls until the cells lie in one 8-connected open region, and returns how many it opened. */
    static int carve(ByteGrid walls, int[] cells) {
        Corridors corridors = new Corridors(walls);
        BitSet waiting = new BitSet();
        for (int cell : cells) {
            corridors.open(cell);
            waiting.set(cell);
        }
        corridors.reach(cells[0], 0);
        for (int left = cells.length; left > 0; ) {
            int depth = (int) (corridors.frontier.minKey() >>> 32);
            int cell = corridors.frontier.pop();
            if (depth == corridors.depths[cell]) {
                if (waiting.get(cell)) {
                    waiting.clear(cell);
                    left--;
                    corridors.digBack(cell);
                }
                corridors.spread(cell);
            }
        }
        return corridors.carved;
    }

    private void spread(int cell) {
        int column = cell % walls.width();
        int row = cell / walls.width();
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            if (walls.contains(column + Compass.dx(direction), row + Compass.dy(direction))) {
                int next = cell + offset(direction);
                int depth = depths[cell] + walls.cells()[next];
                if (depth < depths[next]) {
                    entries[next] = (byte) direction;
                    reach(next, depth);
                }
            }
        }
    }

    private void digBack(int from) {
        for (int cell = from; depths[cell] > 0; cell -= offset(entries[cell])) {
            open(cell);
            reach(cell, 0);
        }
    }

    /** The cell is part of the key, so that the order of digging never rests on how the heap breaks ties. */
    private void reach(int cell, int depth) {
        depths[cell] = depth;
        frontier.push((long) depth << 32 | cell, cell);
    }

    private void open(int cell) {
        carved += walls.cells()[cell];
        walls.cells()[cell] = 0;
    }

    private int offset(int direction) {
        return Compass.dy(direction) * walls.width() + Compass.dx(direction);
    }
}
