package dev.oikumene.model;

import dev.oikumene.kernel.ByteGrid;
import java.util.Objects;

/** What it costs to travel through each cell, quantised to 256 levels exactly as {@code costmap.png} holds it. */
public final class CostMap {
    private final Bounds bounds;
    private final double minCost;
    private final double maxCost;
    private final ByteGrid levels;

    /** {@code levels} runs row by row from the bounds' origin. */
    public CostMap(Bounds bounds, double minCost, double maxCost, byte[] levels) {
        this.bounds = bounds;
        this.minCost = minCost;
        this.maxCost = maxCost;
        this.levels = new ByteGrid(bounds.width(), bounds.height(), levels.clone());
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The cost of level 0. */
    public double minCost() {
        return minCost;
    }

    /** The cost of level 255. */
    public double maxCost() {
        return maxCost;
    }

    /** The level, 0 to 255, of a cell within the bounds. */
    public int level(int x, int y) {
        return levels.get(
                Objects.checkIndex(x - bounds.originX(), bounds.width()),
                Objects.checkIndex(y - bounds.originY(), bounds.height()));
    }

    /** The cost of a cell within the bounds. */
    public double cost(int x, int y) {
        return minCost + level(x, y) / 255.0 * (maxCost - minCost);
    }

    /** A copy of all levels, row by row. */
    public byte[] levels() {
        return levels.cells().clone();
    }
}
