package dev.oikumene.galaxy.costmap;

import dev.oikumene.config.CostMapConfig;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bounds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The 4-5 cave automaton. In its grids 1 is a wall of dust and 0 is open; the rim is always wall. */
final class CaveAutomaton {
    private static final int WALLS_TO_FILL = 5;

    private CaveAutomaton() {}

    static ByteGrid walls(Bounds bounds, CostMapConfig config, Seed seed) {
        int size = config.cellSize();
        Bounds coarse = size == 1 ? bounds : coarsen(bounds, size);
        ByteGrid walls = fill(coarse, config.fillProbability(), seed);
        for (int pass = 0; pass < config.iterations(); pass++) {
            walls = smooth(walls, config.sparseThreshold());
        }
        return size == 1 ? walls : enlarge(walls, coarse, bounds, size);
    }

    /** Hashed by absolute cell, so that a wider map has the same dust in the middle. */
    private static ByteGrid fill(Bounds bounds, double probability, Seed seed) {
        ByteGrid walls = solid(bounds.width(), bounds.height());
        Parallel.loop(bounds.height() - 2, inner -> {
            int row = inner + 1;
            for (int column = 1; column < bounds.width() - 1; column++) {
                double draw = seed.at((long) bounds.originX() + column, (long) bounds.originY() + row)
                        .unit();
                walls.set(column, row, draw < probability ? 1 : 0);
            }
        });
        return walls;
    }

    static ByteGrid smooth(ByteGrid walls, @Nullable Integer sparseThreshold) {
        ByteGrid next = solid(walls.width(), walls.height());
        Parallel.loop(walls.height() - 2, inner -> {
            smoothRow(walls.cells(), next.cells(), walls.width(), inner + 1);
            if (sparseThreshold != null) {
                fillSparseRow(walls, next, inner + 1, sparseThreshold);
            }
        });
        return next;
    }

    private static void smoothRow(byte[] walls, byte[] next, int width, int row) {
        for (int cell = row * width + 1; cell < (row + 1) * width - 1; cell++) {
            int above = cell - width;
            int below = cell + width;
            int count = walls[above - 1]
                    + walls[above]
                    + walls[above + 1]
                    + walls[cell - 1]
                    + walls[cell]
                    + walls[cell + 1]
                    + walls[below - 1]
                    + walls[below]
                    + walls[below + 1];
            next[cell] = (byte) (count / WALLS_TO_FILL);
        }
    }

    /** The extended rule, which seeds dust in wide open spaces. Cells beyond the rim count as wall. */
    private static void fillSparseRow(ByteGrid walls, ByteGrid next, int row, int threshold) {
        for (int column = 1; column < walls.width() - 1; column++) {
            int count = 0;
            for (int dy = -2; dy <= 2 && count <= threshold; dy++) {
                int reach = Math.abs(dy) == 2 ? 1 : 2;
                for (int dx = -reach; dx <= reach; dx++) {
                    count += walls.contains(column + dx, row + dy) ? walls.get(column + dx, row + dy) : 1;
                }
            }
            if (count <= threshold) {
                next.set(column, row, 1);
            }
        }
    }

    /** The automaton's cells that cover the bounds. Cell (i, j) is centred on (i * size, j * size). */
    private static Bounds coarsen(Bounds bounds, int size) {
        int left = Math.floorDiv(bounds.originX(), size);
        int top = Math.floorDiv(bounds.originY(), size);
        int right = Math.floorDiv(bounds.originX() + bounds.width() - 1, size) + 1;
        int bottom = Math.floorDiv(bounds.originY() + bounds.height() - 1, size) + 1;
        return new Bounds(left, top, right - left + 1, bottom - top + 1);
    }

    /** Interpolates between the automaton's cells, which gives lanes rounded edges instead of steps. */
    private static ByteGrid enlarge(ByteGrid small, Bounds coarse, Bounds bounds, int size) {
        ByteGrid walls = solid(bounds.width(), bounds.height());
        Parallel.loop(bounds.height() - 2, inner -> {
            int y = bounds.originY() + inner + 1;
            int j = Math.floorDiv(y, size) - coarse.originY();
            int v = Math.floorMod(y, size);
            for (int column = 1; column < bounds.width() - 1; column++) {
                int x = bounds.originX() + column;
                int i = Math.floorDiv(x, size) - coarse.originX();
                int u = Math.floorMod(x, size);
                int near = small.get(i, j) * (size - u) + small.get(i + 1, j) * u;
                int far = small.get(i, j + 1) * (size - u) + small.get(i + 1, j + 1) * u;
                walls.set(column, inner + 1, 2 * (near * (size - v) + far * v) >= size * size ? 1 : 0);
            }
        });
        return walls;
    }

    private static ByteGrid solid(int width, int height) {
        ByteGrid grid = new ByteGrid(width, height);
        Arrays.fill(grid.cells(), (byte) 1);
        return grid;
    }
}
