package dev.oikumene.world.terrain;

import dev.oikumene.kernel.FloatGrid;
import java.util.Arrays;

/** Where the centres of an equirectangular map's cells lie. Row 0 is the north, and column 0 starts at 180° west. */
public final class Graticule {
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

    FloatGrid sample(Relief field) {
        return FloatGrid.of(
                cosLongitude.length,
                cosLatitude.length,
                (column, row) -> field.at(x(column, row), y(column, row), z(row)));
    }
}
