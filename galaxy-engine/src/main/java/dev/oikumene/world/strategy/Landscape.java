package dev.oikumene.world.strategy;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.GlobePlace;
import dev.oikumene.world.terrain.Graticule;
import java.util.List;
import java.util.function.IntFunction;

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

    private final Ecology ecology;
    private final MapRules rules;
    private final TileRelief relief;
    private final int side;
    private final IntFunction<Zone> zones;

    Landscape(World world, MapRules rules, int side) {
        ecology = new Ecology(world.conditions(), true);
        this.rules = rules;
        this.side = side;
        relief = rules.onGlobe() ? TileRelief.onGlobe(world, side) : TileRelief.apart(world, side);
        if (rules.onGlobe()) {
            zones = cell -> Zone.ofKelvin(relief.surface().temperature().cells()[cell]);
        } else {
            float[] latitudes =
                    feltLatitudes(world, relief.surface().graticule(), side).cells();
            zones = cell -> Zone.of(latitudes[cell], metres(cell));
        }
    }

    TileRelief relief() {
        return relief;
    }

    Board board() {
        Board blank = new Board(side, List.of(), rules);
        float[] globe = relief.elevation().cells();
        float[] moisture = relief.surface().moisture().cells();
        return blank.map(cell -> {
            int metres = metres(cell);
            boolean shore = blank.anyNeighbour(cell, next -> (globe[next] < 0) != (metres < 0));
            TileKind kind = metres >= 0
                    ? ground(cell, metres)
                    : shore || metres > SHELF_METRES ? TileKind.SHALLOW_WATER : TileKind.OCEAN;
            if (kind.isLand()
                    && rules.rivers()
                    && !(rules.onGlobe() && kind == TileKind.ICE)
                    && moisture[cell] > LAKE_MOISTURE
                    && relief.drainage().level(cell) - globe[cell] > LAKE_DEPTH_GLOBE_METRES) {
                kind = TileKind.LAKE;
            }
            return new StrategyTile(metres, kind, zones.apply(cell), 0, -1, shore && kind.isLand(), false);
        });
    }

    /** A tile that a river has cut down to this height. */
    StrategyTile cut(StrategyTile square, int cell, int metres) {
        return square.at(metres).with(square.kind().isLand() ? ground(cell, metres) : square.kind());
    }

    private int metres(int cell) {
        double globe = Numbers.finite(relief.elevation().cells()[cell]);
        return Math.min(HIGHEST_METRES, (int) Math.floor(METRES_PER_GLOBE_METRE * globe));
    }

    private TileKind ground(int cell, int metres) {
        if (metres > MOUNTAIN_METRES) {
            return TileKind.MOUNTAIN;
        }
        TileKind cover = rules.onGlobe()
                ? GroundCover.of(ecology, relief.surface(), cell, metres / METRES_PER_GLOBE_METRE)
                : zones.apply(cell).lowland(relief.surface().moisture().cells()[cell]);
        boolean buried = rules.onGlobe() && cover == TileKind.ICE;
        return metres > HILL_METRES && !buried ? TileKind.HILLS : cover;
    }

    /** Degrees from the equator of the place on the Earth that is as warm. */
    private static FloatGrid feltLatitudes(World world, Graticule map, int side) {
        Noise ragged = new Noise(world.seed().derive("zones"), 3);
        double chill = DEGREES_PER_KELVIN * (EARTH_KELVIN - world.conditions().temperature());
        return FloatGrid.of(
                side,
                side,
                (x, y) -> Math.abs(GlobePlace.ofCell(x, y, side, side).latitude())
                        + chill
                        + RAGGED_DEGREES * ragged.simplex(2.5 * map.x(x, y), 2.5 * map.y(x, y), 2.5 * map.z(y)));
    }
}
