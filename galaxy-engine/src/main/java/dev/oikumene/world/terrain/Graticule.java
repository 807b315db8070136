package dev.oikumene.world.terrain;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import java.util.Arrays;

/** Where the centres of an equirectangular map's cells lie. Row 0 is the north, and column 0 starts at 180° west. */
public final class Graticule {
    private static final int COARSE_ROWS = 128;

    private final double[] cosLongitude;
    private final double[] sinLongitude;
    private final double[] cosLatitude;
    private final double[] sinLatitude;

    public Graticule(int width, int height) {
        cosLongitude = new double[width];
        sinLongitude = new double[width];
        cosLatitude = new double[height];
        sinLatitude = new double[height];
        Arrays.setAll(cosLongitude, column -> StrictMath.cos(Math.PI * ((2.0 * column + 1) / width - 1)));
        Arrays.setAll(sinLongitude, column -> StrictMath.sin(Math.PI * ((2.0 * column + 1) / width - 1)));
        Arrays.setAll(cosLatitude, row -> StrictMath.sin(Math.PI * (row + 0.5) / height));
        Arrays.setAll(sinLatitude, row -> StrictMath.cos(Math.PI * (row + 0.5) / height));
    }

    public double x(int column, int row) {
        return cosLatitude[row] * cosLongitude[column];
    }

    public double y(int column, int row) {
        return cosLatitude[row] * sinLongitude[column];
    }

    public double z(int row) {
        return sinLatitude[row];
    }

    /** The width, and so the area, of a row's cells as a share of those on the equator. */
    public double breadth(int row) {
        return cosLatitude[row];
    }

    /** For fields without fine detail: a large map is interpolated from a small one. */
    public FloatGrid sampleCoarsely(Relief field) {
        int width = cosLongitude.length;
        int height = cosLatitude.length;
        if (width <= 2 * COARSE_ROWS) {
            return sample(field);
        }
        FloatGrid coarse = new Graticule(2 * COARSE_ROWS, COARSE_ROWS).sample(field);
        return FloatGrid.of(
                width, height, (column, row) -> between(coarse, (column + 0.5) / width, (row + 0.5) / height));
    }

    /** Interpolates a map at a place that is given in shares of its width and height. */
    static double between(FloatGrid map, double east, double south) {
        int columns = map.width();
        double across = east * columns - 0.5 + columns;
        double down = Numbers.clamp(south * map.height() - 0.5, 0, map.height() - 1.001);
        int left = (int) across;
        int top = (int) down;
        return Numbers.lerp(
                Numbers.lerp(map.get(left % columns, top), map.get((left + 1) % columns, top), across - left),
                Numbers.lerp(map.get(left % columns, top + 1), map.get((left + 1) % columns, top + 1), across - left),
                down - top);
    }

    FloatGrid sample(Relief field) {
        return FloatGrid.of(
                cosLongitude.length,
                cosLatitude.length,
                (column, row) -> field.at(x(column, row), y(column, row), z(row)));
    }
}
