package dev.oikumene;

import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The textbook search in floating point over a whole grid, which shares no code with the engine's. */
public final class PlainDijkstra {
    private PlainDijkstra() {}

    private record Visit(double cost, int x, int y) {}

    /** The cost to every cell, as [row][column]; those dearer than {@code bound} may be left too high. */
    public static double[][] from(double[][] cells, int startX, int startY, double bound) {
        double[][] best = new double[cells.length][cells[0].length];
        Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::cost));
        best[startY][startX] = 0;
        queue.add(new Visit(0, startX, startY));
        while (!queue.isEmpty() && queue.peek().cost() <= bound) {
            Visit at = queue.poll();
            if (at.cost() > best[at.y()][at.x()]) {
                continue;
            }
            for (int y = Math.max(0, at.y() - 1); y <= Math.min(cells.length - 1, at.y() + 1); y++) {
                for (int x = Math.max(0, at.x() - 1); x <= Math.min(cells[0].length - 1, at.x() + 1); x++) {
                    double cost = at.cost() + step(cells, at.x(), at.y(), x, y);
                    if (cost < best[y][x]) {
                        best[y][x] = cost;
                        queue.add(new Visit(cost, x, y));
                    }
                }
            }
        }
        return best;
    }

    public static double step(double[][] cells, int fromX, int fromY, int toX, int toY) {
        return (cells[fromY][fromX] + cells[toY][toX]) / 2 * Math.sqrt(Math.abs(toX - fromX) + Math.abs(toY - fromY));
    }

    public static double[][] cells(CostMap map) {
        Bounds bounds = map.bounds();
        double[][] cells = new double[bounds.height()][bounds.width()];
        for (int row = 0; row < bounds.height(); row++) {
            for (int column = 0; column < bounds.width(); column++) {
                cells[row][column] = map.cost(bounds.originX() + column, bounds.originY() + row);
            }
        }
        return cells;
    }
}
