package dev.oikumene.world.strategy;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Surface;
import java.util.List;

/** Turns a planet's surface into tiles: water and land, coasts, climate and terrain. */
final class Landscape {
    /** The globe's summits stand at 5,000 m, a map's at 3,000. */
    private static final double METRES_PER_GLOBE_METRE = 0.6;

    private static final int HIGHEST_METRES = 3000;
    static final int MOUNTAIN_METRES = 1200;
    private static final int HILL_METRES = 650;
    private static final int SHELF_METRES = -120;
    private static final double LAKE_DEPTH_GLOBE_METRES = 60;
    private static final double LAKE_MOISTURE = 0.4;
    private static final double EARTH_KELVIN = 288;
    private static final double DEGREES_PER_KELVIN = 1.1;

    /** Ruled along the parallels, the bands would show as stripes. */
    private static final double RAGGED_DEGREES = 11;

    private Landscape() {}

    static Board of(World world, Surface surface) {
        Board blank = new Board(surface.elevation().width(), List.of());
        float[] globe = surface.elevation().cells();
        float[] moisture = surface.moisture().cells();
        FloatGrid latitudes = feltLatitudes(world, surface.graticule(), blank.side());
        return blank.map(cell -> {
            int metres =
                    Math.min(HIGHEST_METRES, (int) Math.floor(METRES_PER_GLOBE_METRE * Numbers.finite(globe[cell])));
            Zone zone = Zone.of(latitudes.cells()[cell], metres);
            boolean shore = blank.anyNeighbour(cell, next -> (globe[next] < 0) != (metres < 0));
            TileKind kind;
            if (metres < 0) {
                kind = shore || metres > SHELF_METRES ? TileKind.SHALLOW_WATER : TileKind.OCEAN;
            } else if (moisture[cell] > LAKE_MOISTURE
                    && surface.drainage().level(cell) - globe[cell] > LAKE_DEPTH_GLOBE_METRES) {
                kind = TileKind.LAKE;
            } else if (metres > MOUNTAIN_METRES) {
                kind = TileKind.MOUNTAIN;
            } else {
                kind = metres > HILL_METRES ? TileKind.HILLS : zone.lowland(moisture[cell]);
            }
            return new StrategyTile(metres, kind, zone, 0, -1, shore && kind.isLand(), false);
        });
    }

    /** Degrees from the equator of the place on the Earth that is as warm. */
    private static FloatGrid feltLatitudes(World world, Graticule map, int side) {
        Noise ragged = new Noise(world.seed().derive("zones"), 3);
        double chill = DEGREES_PER_KELVIN * (EARTH_KELVIN - world.conditions().temperature());
        return FloatGrid.of(
                side,
                side,
                (x, y) -> Math.abs(90 - 180 * (y + 0.5) / side)
                        + chill
                        + RAGGED_DEGREES * ragged.simplex(2.5 * map.x(x, y), 2.5 * map.y(x, y), 2.5 * map.z(y)));
    }
}
