package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.terrain.GlobePlace;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Landform;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * One of a globe's equirectangular maps, to be read at any place.
 *
 * @param pixels the value at {@code row * width + column}; there are half as many rows as columns
 */
public record GlobeChart(int width, IntToDoubleFunction pixels) {
    static GlobeChart of(FloatGrid map) {
        return new GlobeChart(map.width(), pixel -> map.cells()[pixel]);
    }

    /** The pixels of the globe's height map, each computed when it is first read: a continent covers few of them. */
    static GlobeChart heights(Landform landform, int width) {
        Graticule graticule = new Graticule(width, width / 2);
        float[] known = new float[width * (width / 2)];
        Arrays.fill(known, Float.NaN);
        return new GlobeChart(width, pixel -> {
            // Threads that race here write the same value.
            float metres = known[pixel];
            if (Float.isNaN(metres)) {
                int column = pixel % width;
                int row = pixel / width;
                metres = (float)
                        landform.elevation(graticule.x(column, row), graticule.y(column, row), graticule.z(row));
                known[pixel] = metres;
            }
            return metres;
        });
    }

    GlobeChart map(DoubleUnaryOperator change) {
        return new GlobeChart(width, pixel -> change.applyAsDouble(pixels.applyAsDouble(pixel)));
    }

    /** The pixel that holds a place. */
    double nearest(GlobePlace place) {
        return at((int) across(place), (int) down(place));
    }

    /** By Catmull and Rom's spline, which leaves no creases along the pixels' rows and columns. */
    double smooth(GlobePlace place) {
        double x = across(place) - 0.5;
        double y = down(place) - 0.5;
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double sum = 0;
        for (int row = top - 1; row <= top + 2; row++) {
            for (int column = left - 1; column <= left + 2; column++) {
                sum += weight(Math.abs(x - column)) * weight(Math.abs(y - row)) * at(column, row);
            }
        }
        return sum;
    }

    double at(int column, int row) {
        return pixels.applyAsDouble(Numbers.clamp(row, 0, width / 2 - 1) * width + Math.floorMod(column, width));
    }

    GlobePlace centre(int column, int row) {
        return GlobePlace.ofCell(column, row, width, width / 2);
    }

    private double across(GlobePlace place) {
        return (place.longitude() + 180) / 360 * width;
    }

    private double down(GlobePlace place) {
        return (90 - place.latitude()) / 180 * (width >> 1);
    }

    private static double weight(double away) {
        return away < 1 ? 1 + away * away * (1.5 * away - 2.5) : 2 + away * (away * (2.5 - 0.5 * away) - 4);
    }
}
