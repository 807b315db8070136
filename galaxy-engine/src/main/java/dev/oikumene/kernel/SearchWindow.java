package dev.oikumene.kernel;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/** One run of a {@link GridSearch} in a rectangle of its grid. A rim of cells around it saves all bounds checks. */
final class SearchWindow {
    private static final long UNREACHED = Long.MAX_VALUE;
    /** The cost of rim cells outside the grid. Nothing improves on it, so they are never entered. */
    private static final long OFF_GRID = Long.MIN_VALUE;

    private static final byte TARGET = 1;
    private static final byte RIM = 2;
    private static final byte SETTLED = 3;

    private final StepCosts steps;
    private final int gridWidth;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final byte[] levels;
    private final byte[] marks;
    private final long[] costs;
    private final int[] offsets;
    private final MinHeap frontier = new MinHeap();
    private boolean guided;
    private int goalColumn;
    private int goalRow;

    SearchWindow(ByteGrid grid, StepCosts steps, int[] around, int margin) {
        this.steps = steps;
        gridWidth = grid.width();
        IntSummaryStatistics columns =
                Arrays.stream(around).map(cell -> cell % grid.width()).summaryStatistics();
        IntSummaryStatistics rows =
                Arrays.stream(around).map(cell -> cell / grid.width()).summaryStatistics();
        left = Math.max(-1, columns.getMin() - margin);
        top = Math.max(-1, rows.getMin() - margin);
        width = Math.min(gridWidth, columns.getMax() + margin) - left + 1;
        height = Math.min(grid.height(), rows.getMax() + margin) - top + 1;
        levels = new byte[width * height];
        marks = new byte[width * height];
        costs = new long[width * height];
        offsets = Compass.offsets(width);
        Arrays.fill(costs, UNREACHED);
        for (int row = 0; row < height; row++) {
            copyRow(grid, row);
        }
    }

    private void copyRow(ByteGrid grid, int row) {
        if (row == 0 || row == height - 1) {
            for (int column = 0; column < width; column++) {
                copyRim(grid, column, row);
            }
        } else {
            System.arraycopy(grid.cells(), (top + row) * gridWidth + left + 1, levels, row * width + 1, width - 2);
            copyRim(grid, 0, row);
            copyRim(grid, width - 1, row);
        }
    }

    private void copyRim(ByteGrid grid, int column, int row) {
        int cell = row * width + column;
        if (grid.contains(left + column, top + row)) {
            marks[cell] = RIM;
            levels[cell] = (byte) grid.get(left + column, top + row);
        } else {
            costs[cell] = OFF_GRID;
        }
    }

    /** Searches until the wanted number of targets have their final cost. False if the window is too small. */
    boolean reach(int[] sources, int[] targets, int wanted) {
        for (int target : targets) {
            int cell = local(target);
            if (cell >= 0) {
                marks[cell] = TARGET;
            }
        }
        guided = targets.length == 1;
        if (guided) {
            goalColumn = targets[0] % gridWidth - left;
            goalRow = targets[0] / gridWidth - top;
        }
        for (int source : sources) {
            improve(local(source), 0);
        }
        // Cells that tie with the last target are settled too: every cheapest path is then known, not just one.
        long lastKey = wanted == 0 ? -1 : UNREACHED;
        while (!frontier.isEmpty() && frontier.minKey() <= lastKey) {
            long key = frontier.minKey();
            int cell = frontier.pop();
            byte mark = marks[cell];
            if (mark == RIM) {
                return false;
            }
            if (mark == TARGET && --wanted == 0) {
                lastKey = key;
            }
            if (mark != SETTLED) {
                settle(cell);
            }
        }
        return true;
    }

    private void settle(int cell) {
        marks[cell] = SETTLED;
        long cost = costs[cell];
        int level = levels[cell] & 0xFF;
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            int next = cell + offsets[direction];
            long through = cost + steps.of(direction, level, levels[next] & 0xFF);
            if (through < costs[next]) {
                improve(next, through);
            }
        }
    }

    private void improve(int cell, long cost) {
        costs[cell] = cost;
        long ahead = guided ? steps.atLeast(Math.abs(cell % width - goalColumn), Math.abs(cell / width - goalRow)) : 0;
        frontier.push(cost + ahead, cell);
    }

    long costOf(int gridCell) {
        int cell = local(gridCell);
        return cell < 0 ? UNREACHED : costs[cell];
    }

    GridSearch.Trail trailTo(int gridCell) {
        int end = local(gridCell);
        byte[] back = new byte[64];
        int length = 0;
        for (int cell = end; costs[cell] > 0; length++) {
            int direction = stepBack(cell);
            if (length == back.length) {
                back = Arrays.copyOf(back, 2 * length);
            }
            back[length] = (byte) direction;
            cell += offsets[direction];
        }
        byte[] forward = new byte[length];
        for (int step = 0; step < length; step++) {
            forward[step] = (byte) Compass.opposite(back[length - 1 - step]);
        }
        return new GridSearch.Trail(costs[end], forward);
    }

    private int stepBack(int cell) {
        for (int direction = 0; ; direction++) {
            int before = cell + offsets[direction];
            if (costs[before] == costs[cell] - steps.of(direction, levels[cell] & 0xFF, levels[before] & 0xFF)) {
                return direction;
            }
        }
    }

    /** The window's index of a grid cell, or -1 if it lies on or beyond the rim. */
    private int local(int gridCell) {
        int column = gridCell % gridWidth - left;
        int row = gridCell / gridWidth - top;
        return column > 0 && column < width - 1 && row > 0 && row < height - 1 ? row * width + column : -1;
    }
}
