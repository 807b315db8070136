package dev.oikumene.system.frontier;

import dev.oikumene.kernel.Seed;

/** Spreads Earth-likes evenly: space is cut into cubes of sectors, and each cube draws one sector to hold its own. */
final class Earthlikes {
    private final Seed seed;
    /** In sectors. */
    private final int side;

    Earthlikes(Seed seed, int sectorsEach) {
        this.seed = seed;
        this.side = (int) Math.round(StrictMath.cbrt(sectorsEach));
    }

    /** A drawn sector that expects less than one system keeps its Earth-like only by that chance, or voids would fill. */
    boolean inSector(long x, long y, long z, double expectedSystems) {
        long column = x >> SectorGrid.SECTOR_BITS;
        long row = y >> SectorGrid.SECTOR_BITS;
        long layer = z >> SectorGrid.SECTOR_BITS;
        Seed cube = seed.at(Math.floorDiv(column, side), Math.floorDiv(row, side), Math.floorDiv(layer, side));
        return drew(cube, 0, column)
                && drew(cube, 1, row)
                && drew(cube, 2, layer)
                && cube.derive(3).unit() < expectedSystems;
    }

    private boolean drew(Seed cube, int axis, long sector) {
        return Math.floorMod(cube.derive(axis).value(), side) == Math.floorMod(sector, side);
    }
}
