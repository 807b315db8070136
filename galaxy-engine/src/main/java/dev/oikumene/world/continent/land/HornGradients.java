package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;

/** Gradients by Horn's weighted differences. Past the edge of a grid its nearest cell counts. */
public final class HornGradients {
    private HornGradients() {}

    /** Rise over run. */
    public static FloatGrid horn(FloatGrid metres, double cellMetres) {
        return FloatGrid.of(metres.width(), metres.height(), (column, row) -> {
            double east = rise(metres, column, row, 1, 0);
            double south = rise(metres, column, row, 0, 1);
            return Math.sqrt(east * east + south * south) / cellMetres;
        });
    }

    /** The east and south parts of the unit normal. */
    public static double[] normal(FloatGrid metres, double cellMetres, int column, int row) {
        double east = rise(metres, column, row, 1, 0);
        double south = rise(metres, column, row, 0, 1);
        double length = Math.sqrt(east * east + south * south + cellMetres * cellMetres);
        return new double[] {-east / length, -south / length};
    }

    private static double rise(FloatGrid metres, int column, int row, int dx, int dy) {
        double sum = 0;
        for (int side = -1; side <= 1; side++) {
            int x = column + side * dy;
            int y = row + side * dx;
            sum += (side == 0 ? 2 : 1) * (at(metres, x + dx, y + dy) - at(metres, x - dx, y - dy));
        }
        return sum / 8;
    }

    private static double at(FloatGrid grid, int column, int row) {
        return grid.get(Numbers.clamp(column, 0, grid.width() - 1), Numbers.clamp(row, 0, grid.height() - 1));
    }
}
