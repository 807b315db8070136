package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;

/** A smooth quantity over a part of the galaxy, held as one sample for each pixel of a coarse view. */
final class SampledField {
    private final Viewport grid;
    private final int width;
    private final int height;
    private final float[] values;

    SampledField(Viewport grid) {
        this(grid, new float[grid.width() * grid.height()]);
    }

    SampledField(Viewport grid, float[] values) {
        this.grid = grid;
        this.values = values;
        width = grid.width();
        height = grid.height();
    }

    /** The backing array, row by row from the north. */
    float[] values() {
        return values;
    }

    /** The sample nearest to a place. */
    float at(double x, double y) {
        return values[index(x, y)];
    }

    void add(double x, double y, float amount) {
        values[index(x, y)] += amount;
    }

    private int index(double x, double y) {
        return Numbers.clamp((int) grid.row(y), 0, height - 1) * width
                + Numbers.clamp((int) grid.column(x), 0, width - 1);
    }

    /** A copy under a box blur, repeated; three passes come close to a Gaussian. Beyond the edge lies zero. */
    SampledField blurred(int radius, int passes) {
        float[] result = values.clone();
        float[] turned = new float[values.length];
        for (int pass = 0; pass < passes; pass++) {
            for (int row = 0; row < height; row++) {
                blurAndTurn(result, turned, row, width, height, radius);
            }
            for (int column = 0; column < width; column++) {
                blurAndTurn(turned, result, column, height, width, radius);
            }
        }
        return new SampledField(grid, result);
    }

    private static void blurAndTurn(float[] from, float[] to, int line, int length, int lines, int radius) {
        int start = line * length;
        double share = 1.0 / (2 * radius + 1);
        double sum = 0;
        for (int at = 0; at < radius && at < length; at++) {
            sum += from[start + at];
        }
        for (int at = 0; at < length; at++) {
            sum += at + radius < length ? from[start + at + radius] : 0;
            to[at * lines + line] = (float) (sum * share);
            sum -= at >= radius ? from[start + at - radius] : 0;
        }
    }

    Scan scan(Viewport view) {
        return new Scan(view);
    }

    /** Reads the field along the rows of a view, by bilinear interpolation. */
    final class Scan {
        private final Viewport view;
        private final int[] columns;
        private final float[] shares;
        private final float[] between = new float[width + 1];
        private final float[] result;

        private Scan(Viewport view) {
            this.view = view;
            columns = new int[view.width()];
            shares = new float[view.width()];
            result = new float[view.width()];
            for (int pixel = 0; pixel < columns.length; pixel++) {
                double column = Numbers.clamp(grid.column(view.x(pixel + 0.5)) - 0.5, 0, width - 1);
                columns[pixel] = (int) column;
                shares[pixel] = (float) (column - columns[pixel]);
            }
        }

        /** The next call overwrites the array. */
        float[] row(int pixelRow) {
            double row = Numbers.clamp(grid.row(view.y(pixelRow + 0.5)) - 0.5, 0, height - 1);
            int upper = (int) row;
            mixRows(upper * width, Math.min(upper + 1, height - 1) * width, (float) (row - upper));
            stretch();
            return result;
        }

        private void mixRows(int upper, int lower, float share) {
            for (int at = 0; at < width; at++) {
                between[at] = values[upper + at] + (values[lower + at] - values[upper + at]) * share;
            }
        }

        private void stretch() {
            for (int pixel = 0; pixel < result.length; pixel++) {
                int at = columns[pixel];
                result[pixel] = between[at] + (between[at + 1] - between[at]) * shares[pixel];
            }
        }
    }
}
