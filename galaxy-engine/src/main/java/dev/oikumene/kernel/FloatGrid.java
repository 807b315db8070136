package dev.oikumene.kernel;

/** A rectangle of floats, stored row by row. A cell's index is {@code row * width + column}. */
public final class FloatGrid {
    private final int width;
    private final int height;
    private final float[] cells;

    public FloatGrid(int width, int height) {
        this.width = width;
        this.height = height;
        cells = new float[Math.multiplyExact(width, height)];
    }

    /** A value for each cell. */
    @FunctionalInterface
    public interface Source {
        double at(int column, int row);
    }

    /** Fills a grid, its rows in parallel. */
    public static FloatGrid of(int width, int height, Source source) {
        FloatGrid grid = new FloatGrid(width, height);
        Parallel.loop(height, row -> {
            for (int column = 0; column < width; column++) {
                grid.cells[row * width + column] = (float) Numbers.finite(source.at(column, row));
            }
        });
        return grid;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public float get(int column, int row) {
        return cells[row * width + column];
    }

    /** Interpolates between cells' centres, at a place that is given in shares of the width and the height. */
    public double sample(double across, double down) {
        double x = Numbers.clamp(across * width - 0.5, 0, width - 1.001);
        double y = Numbers.clamp(down * height - 0.5, 0, height - 1.001);
        int cell = ((int) y) * width + (int) x;
        return Numbers.lerp(
                Numbers.lerp(cells[cell], cells[cell + 1], x - (int) x),
                Numbers.lerp(cells[cell + width], cells[cell + width + 1], x - (int) x),
                y - (int) y);
    }

    /** The backing array, for loops that must be fast. */
    public float[] cells() {
        return cells;
    }
}
