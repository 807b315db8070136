package dev.oikumene.galaxy.costmap;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.IntStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Joins systems by open space with few cuts through dust. The true minimum is a Steiner tree, so this takes Takahashi
 * and Matsuyama's approximation: always dig to the system that is fewest walls away from all that is joined so far.
 */
final class Corridors {
    private final ByteGrid walls;
    private final BitSet waiting = new BitSet();
    /** The fewest walls between each cell and the joined region, itself included. */
    private final int[] depths;
    /** The direction in which each cell was entered on that way. */
    private final byte[] entries;
    /** Cells to spread from, by depth. Depths are few and small, so a stack for each beats a heap. */
    private final List<IntStack> frontier = new ArrayList<>();

    private final int[] offsets;
    private int shallowest;
    private int carved;

    private Corridors(ByteGrid walls) {
        this.walls = walls;
        offsets = Compass.offsets(walls.width());
        depths = new int[walls.cells().length];
        entries = new byte[walls.cells().length];
        Arrays.fill(depths, Integer.MAX_VALUE);
    }

    /** Opens walls until the cells lie in one 8-connected open region, and returns how many it opened. */
    static int carve(ByteGrid walls, int[] cells) {
        Corridors corridors = new Corridors(walls);
        for (int cell : cells) {
            corridors.open(cell);
            corridors.waiting.set(cell);
        }
        corridors.reach(cells[0], 0);
        while (!corridors.waiting.isEmpty()) {
            corridors.advance();
        }
        return corridors.carved;
    }

    private void advance() {
        while (frontier.get(shallowest).isEmpty()) {
            shallowest++;
        }
        int cell = frontier.get(shallowest).pop();
        if (depths[cell] == shallowest) {
            if (waiting.get(cell)) {
                waiting.clear(cell);
                digBack(cell);
            }
            spread(cell);
        }
    }

    private void spread(int cell) {
        int width = walls.width();
        int column = cell % width;
        int row = cell / width;
        boolean inner = column > 0 && column < width - 1 && row > 0 && row < walls.height() - 1;
        byte[] dust = walls.cells();
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            if (inner || walls.contains(column + Compass.dx(direction), row + Compass.dy(direction))) {
                int next = cell + offsets[direction];
                int depth = depths[cell] + dust[next];
                if (depth < depths[next]) {
                    entries[next] = (byte) direction;
                    reach(next, depth);
                }
            }
        }
    }

    private void digBack(int from) {
        for (int cell = from; depths[cell] > 0; cell -= offsets[entries[cell]]) {
            open(cell);
            reach(cell, 0);
        }
    }

    private void reach(int cell, int depth) {
        depths[cell] = depth;
        if (depth == frontier.size()) {
            frontier.add(new IntStack());
        }
        frontier.get(depth).push(cell);
        shallowest = Math.min(shallowest, depth);
    }

    private void open(int cell) {
        carved += walls.cells()[cell];
        walls.cells()[cell] = 0;
    }
}
