package dev.oikumene.view.world;

import dev.oikumene.format.png.Png;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.terrain.Surface;

/** The rise of the ground towards the east and the north. The sea is level. */
public record GlobeSlopes(FloatGrid east, FloatGrid north) {
    /** Slopes are those of a sphere this small, whatever the planet: at its true size none would show. */
    public static final int RADIUS_KM = 100;

    public static GlobeSlopes of(Surface surface) {
        FloatGrid ground = surface.elevation();
        int width = ground.width();
        int height = ground.height();
        double twoCellsMetres = 2 * Math.PI * RADIUS_KM * 1000 / height;
        return new GlobeSlopes(
                FloatGrid.of(width, height, (column, row) -> {
                    double rise =
                            dry(ground, (column + 1) % width, row) - dry(ground, (column + width - 1) % width, row);
                    return rise / (twoCellsMetres * surface.graticule().breadth(row));
                }),
                FloatGrid.of(width, height, (column, row) -> {
                    double rise = dry(ground, column, Math.max(0, row - 1))
                            - dry(ground, column, Math.min(height - 1, row + 1));
                    return rise / twoCellsMetres;
                }));
    }

    private static double dry(FloatGrid ground, int column, int row) {
        return Math.max(0, ground.get(column, row));
    }

    /** A tangent-space normal map: red is east, green north and blue up. */
    public byte[] normalPng() {
        byte[] samples = new byte[3 * east.cells().length];
        for (int cell = 0; cell < east.cells().length; cell++) {
            double x = -east.cells()[cell];
            double y = -north.cells()[cell];
            double scale = 127.5 / Math.sqrt(x * x + y * y + 1);
            samples[3 * cell] = (byte) Math.round(127.5 + x * scale);
            samples[3 * cell + 1] = (byte) Math.round(127.5 + y * scale);
            samples[3 * cell + 2] = (byte) Math.round(127.5 + scale);
        }
        return Png.rgb(east.width(), east.height(), samples);
    }

    /** Under a light from the north-west: 0 on level ground, towards 1 facing it and -1 facing away. */
    public double light(int column, int row) {
        double facing = east.get(column, row) - north.get(column, row);
        return facing / Math.sqrt(1 + facing * facing);
    }
}
