package dev.oikumene.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * Cheapest 8-directional paths over a grid of cost levels. Safe for many threads. Cells are indexes into the grid.
 *
 * <p>A search works in a window around its ends, which keeps it small and in cache. If it reaches the window's edge it
 * starts again in a wider one, so results are those of a search over the whole grid.
 */
public final class GridSearch {
    private static final int LEAST_MARGIN = 16;

    private final ByteGrid levels;
    private final StepCosts steps;

    /** A cheapest path: its cost in millionths, and a {@link Compass} direction for each step. */
    @SuppressWarnings("ArrayRecordComponent") // handed over once, never compared
    public record Trail(long cost, byte[] directions) {}

    public GridSearch(ByteGrid levels, StepCosts steps) {
        this.levels = levels;
        this.steps = steps;
    }

    /**
     * A path to each of the distinct targets: by A* for one, by Dijkstra's search for several. Among equally cheap
     * paths it is the one found by walking back from the target, always in the first compass direction that stays on
     * a cheapest path.
     */
    public List<Trail> paths(int source, int[] targets) {
        int reach = Arrays.stream(targets)
                .map(target -> distance(source, target))
                .max()
                .orElse(0);
        int[] corners = targets.length == 1 ? new int[] {source, targets[0]} : new int[] {source};
        int margin = LEAST_MARGIN + (targets.length == 1 ? reach / 2 : reach * 3 / 2);
        SearchWindow window = search(new int[] {source}, targets, targets.length, corners, margin);
        return Arrays.stream(targets).mapToObj(window::trailTo).toList();
    }

    /** The position in {@code targets} of the one that is cheapest to reach from any source; the first among equals. */
    public int nearest(int[] sources, int[] targets) {
        SearchWindow window = search(sources, targets, 1, sources, LEAST_MARGIN);
        int best = 0;
        for (int target = 1; target < targets.length; target++) {
            if (window.costOf(targets[target]) < window.costOf(targets[best])) {
                best = target;
            }
        }
        return best;
    }

    private SearchWindow search(int[] sources, int[] targets, int wanted, int[] around, int firstMargin) {
        for (int margin = firstMargin; ; margin *= 2) {
            SearchWindow window = new SearchWindow(levels, steps, around, margin);
            if (window.reach(sources, targets, wanted)) {
                return window;
            }
        }
    }

    private int distance(int from, int to) {
        int width = levels.width();
        return Math.max(Math.abs(from % width - to % width), Math.abs(from / width - to / width));
    }
}
