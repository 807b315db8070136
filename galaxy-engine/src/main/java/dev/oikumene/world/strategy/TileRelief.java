package dev.oikumene.world.strategy;

import dev.oikumene.config.GlobeConfig;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Drainage;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Surface;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The planet under a board's tiles.
 *
 * @param elevation in the globe's metres
 * @param ashore whether the globe's height map, if there is one, has land under a tile
 * @param inland whether a tile is land from corner to corner, and so on a height map of any width
 */
record TileRelief(Surface surface, FloatGrid elevation, Drainage drainage, IntPredicate ashore, IntPredicate inland) {
    /** Leaves a margin, since lakes are taken from the land later. */
    private static final double MOST_ASTRAY = 0.7 * GlobeShore.MOST_ASTRAY;

    /** With a sea level of its own, which floods the planet's share of the tiles. */
    static TileRelief apart(World world, int side) {
        Surface surface = Surface.ofTiles(world, side, side);
        return new TileRelief(surface, surface.elevation(), surface.drainage(), cell -> true, cell -> true);
    }

    static TileRelief onGlobe(World world, int side) {
        Surface surface = Surface.of(world, side, side);
        GlobeConfig globe = world.config().globe();
        FloatGrid drawn = globe == null ? surface.elevation() : drawn(surface, side, globe.mapWidth());
        FloatGrid elevation = reconciled(surface.elevation(), drawn);
        return new TileRelief(
                surface,
                elevation,
                Drainage.of(elevation, true),
                cell -> drawn.cells()[cell] >= 0,
                inland(surface, side));
    }

    private static FloatGrid drawn(Surface surface, int side, int width) {
        IntToDoubleFunction pixels = sampler(surface, width, width / 2);
        return FloatGrid.of(side, side, (x, y) -> pixels.applyAsDouble(GlobeShore.pixel(y * side + x, side, width)));
    }

    /** The tiles keep their own coast, so that the globe's width does not move them, unless it is drawn too coarsely. */
    private static FloatGrid reconciled(FloatGrid own, FloatGrid drawn) {
        int land = 0;
        int sunk = 0;
        int raised = 0;
        for (int cell = 0; cell < own.cells().length; cell++) {
            boolean dry = own.cells()[cell] >= 0;
            land += dry ? 1 : 0;
            sunk += dry && drawn.cells()[cell] < 0 ? 1 : 0;
            raised += !dry && drawn.cells()[cell] >= 0 ? 1 : 0;
        }
        if (sunk <= MOST_ASTRAY * land && raised <= MOST_ASTRAY * own.cells().length) {
            return own;
        }
        return FloatGrid.of(
                own.width(),
                own.height(),
                (x, y) -> (own.get(x, y) < 0) == (drawn.get(x, y) < 0) ? own.get(x, y) : drawn.get(x, y));
    }

    private static IntPredicate inland(Surface surface, int side) {
        int parts = 4;
        int fine = parts * side;
        IntToDoubleFunction points = sampler(surface, fine, fine);
        return cell -> {
            int corner = parts * (cell / side * fine + cell % side);
            for (int part = 0; part < parts * parts; part++) {
                if (points.applyAsDouble(corner + part / parts * fine + part % parts) < 0) {
                    return false;
                }
            }
            return true;
        };
    }

    /** The elevation of a cell of a map of another size. */
    private static IntToDoubleFunction sampler(Surface surface, int width, int height) {
        Graticule map = new Graticule(width, height);
        return cell -> {
            int column = cell % width;
            int row = cell / width;
            return surface.landform().elevation(map.x(column, row), map.y(column, row), map.z(row));
        };
    }
}
