package dev.oikumene.world.life;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Landform;
import dev.oikumene.world.terrain.Surface;

/**
 * Ore that follows a system's resources. Cells are ranked, and amounts go by rank, so the seed and the rule decide where
 * the ore lies but not how much there is.
 */
final class Lodes {
    private static final int POOREST = -4;
    private static final int RICHEST = 4;
    private static final int CELLS = Deposits.WIDTH * Deposits.WIDTH / 2;

    // By resources, from the poorest.
    private static final int[] PERCENT_OF_CELLS = {4, 6, 8, 11, 14, 18, 22, 27, 32};
    private static final int[] GREATEST_AMOUNT = {30, 36, 44, 52, 60, 70, 80, 90, 100};

    private static final int GRADES = 4096;

    private Lodes() {}

    /** The sum of a planet's amounts, but for rounding. */
    static long total(int resources) {
        return (long) deposits(resources) * (1 + GREATEST_AMOUNT[step(resources)]) / 2;
    }

    static ByteGrid amounts(Surface surface, Graticule map, int resources, Seed seed) {
        float[] grades = grades(surface, map, seed).cells();
        // A counting sort: each grade's entry becomes the rank of its next cell.
        int[] ranks = new int[GRADES + 1];
        for (float grade : grades) {
            ranks[(int) grade + 1]++;
        }
        for (int grade = 1; grade < GRADES; grade++) {
            ranks[grade] += ranks[grade - 1];
        }
        int deposits = deposits(resources);
        int greatest = GREATEST_AMOUNT[step(resources)];
        ByteGrid amounts = new ByteGrid(Deposits.WIDTH, Deposits.WIDTH / 2);
        for (int cell = 0; cell < CELLS; cell++) {
            int place = ranks[(int) grades[cell]]++ - (CELLS - deposits);
            amounts.cells()[cell] = (byte) (place < 0 ? 0 : 1 + place * greatest / deposits);
        }
        return amounts;
    }

    /** Winding belts, with the automaton's pattern as their grain. The belts remain where a rule leaves no pattern. */
    private static FloatGrid grades(Surface surface, Graticule map, Seed seed) {
        Noise noise = new Noise(seed, 4);
        FloatGrid folds = map.sampleCoarsely(
                (x, y, z) -> noise.simplex(2.5 * x, 2.5 * y, 2.5 * z) + 0.4 * noise.simplex(9 * y, 9 * z, 9 * x));
        Landform landform = surface.landform();
        return FloatGrid.of(Deposits.WIDTH, Deposits.WIDTH / 2, (column, row) -> {
            double x = map.x(column, row);
            double y = map.y(column, row);
            boolean sea =
                    surface.isSea(column / Deposits.CELLS_PER_SURFACE_CELL, row / Deposits.CELLS_PER_SURFACE_CELL);
            double grade = 0.4 * Math.max(0, 1 - 1.5 * Math.abs(folds.get(column, row)))
                    + 0.18 * landform.pattern(x, y, map.z(row))
                    + 0.2 * landform.patternDensity(x, y, map.z(row))
                    + 0.16 * seed.at(column, row).unit()
                    + (sea ? 0 : 0.05);
            return Math.floor(GRADES * grade);
        });
    }

    private static int deposits(int resources) {
        return CELLS * PERCENT_OF_CELLS[step(resources)] / 100;
    }

    private static int step(int resources) {
        return Numbers.clamp(resources, POOREST, RICHEST) - POOREST;
    }
}
