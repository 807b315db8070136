package dev.oikumene.system.frontier;

/** How space is divided: cells of one chart unit, in cubic sectors. */
public final class SectorGrid {
    static final int SECTOR_BITS = 4;
    /** In chart units. */
    public static final int SECTOR_SIDE = 1 << SECTOR_BITS;

    /** Coordinates up to this size leave a double room for fractions of a noise feature. */
    private static final long FOLD = 1L << 40;

    private SectorGrid() {}

    /** The least coordinate of the sector that holds this one. */
    static long corner(long coordinate) {
        return coordinate & -SECTOR_SIDE;
    }

    static long middle(long coordinate) {
        return corner(coordinate) + SECTOR_SIDE / 2;
    }

    /** Mirrors far coordinates back and forth, so that noise stays smooth where a double would lose whole sectors. */
    static double fold(long coordinate) {
        long phase = (coordinate + FOLD) & (4 * FOLD - 1);
        return (double) (phase < 2 * FOLD ? phase - FOLD : 3 * FOLD - phase);
    }
}
