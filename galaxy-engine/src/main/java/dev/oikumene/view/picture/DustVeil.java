package dev.oikumene.view.picture;

import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;

/** How thick the dust is in a view, from 0 to 1. It thins out towards the edge of the cost map. */
final class DustVeil {
    /** The share of the map's shorter side over which the dust fades. */
    private static final double FADE = 0.12;

    private final CostMap map;
    private final Viewport grid;
    private final int[] xs;
    private final float[] fades;
    private final double fadeCells;
    /** A sample wider than a cell averages two cells that lie this far apart. */
    private final int spread;

    private DustVeil(CostMap map, Viewport grid) {
        this.map = map;
        this.grid = grid;
        Bounds bounds = map.bounds();
        fadeCells = FADE * Math.min(bounds.width(), bounds.height());
        spread = (int) (0.5 / grid.scale());
        xs = new int[grid.width()];
        fades = new float[grid.width()];
        for (int column = 0; column < xs.length; column++) {
            xs[column] = (int) Math.floor(grid.x(column + 0.5) + 0.25);
            fades[column] = (float) Sky.fade(xs[column] - bounds.originX(), bounds.width() - 1 - spread, fadeCells);
        }
    }

    /** Takes a sample for each cell, but none closer together than the given number of pixels. */
    static SampledField of(CostMap map, Viewport view, double samplePixels) {
        double scale = 1 / Math.ceil(samplePixels / view.scale());
        Viewport grid = new Viewport(
                Math.floor(view.centreX()),
                Math.floor(view.centreY()),
                scale,
                samples(view.width() / view.scale() * scale),
                samples(view.height() / view.scale() * scale));
        DustVeil veil = new DustVeil(map, grid);
        SampledField field = new SampledField(grid);
        float[] above = new float[grid.width()];
        float[] middle = above;
        for (int row = 1; row < grid.height(); row++) {
            float[] below = veil.sampleRow(row);
            soften(above, middle, below, field.values(), (row - 1) * grid.width());
            above = middle;
            middle = below;
        }
        return field;
    }

    /** An odd number, which puts samples on the middles of cells, with some to spare for the blur. */
    private static int samples(double needed) {
        return ((int) needed + 6) | 1;
    }

    /** Averages 3 x 3 samples, which rounds off the cells' corners. */
    private static void soften(float[] above, float[] middle, float[] below, float[] values, int start) {
        float west = 0;
        float here = 0;
        for (int column = 1; column < middle.length; column++) {
            float east = above[column] + middle[column] + below[column];
            values[start + column - 1] = (west + here + east) * (1f / 9);
            west = here;
            here = east;
        }
    }

    private float[] sampleRow(int row) {
        float[] values = new float[xs.length];
        Bounds bounds = map.bounds();
        int y = (int) Math.floor(grid.y(row + 0.5) + 0.25);
        float weight = (float) Sky.fade(y - bounds.originY(), bounds.height() - 1 - spread, fadeCells) / (2 * 255);
        for (int column = 0; weight > 0 && column < xs.length; column++) {
            if (fades[column] > 0) {
                int first = map.level(xs[column], y);
                int second = spread == 0 ? first : map.level(xs[column] + spread, y + spread);
                values[column] = (first + second) * weight * fades[column];
            }
        }
        return values;
    }
}
