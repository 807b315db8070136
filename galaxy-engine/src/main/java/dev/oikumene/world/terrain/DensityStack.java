package dev.oikumene.world.terrain;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import java.util.Arrays;

/** An automaton's history as a square height map: its density at six scales, weighted and added. */
final class DensityStack {
    /** Rows wrap, and on a ring of 256 cells rule 90 and its like would die out within 128 generations. */
    static final int SIDE = 257;

    private static final int[] RADII = {16, 8, 4, 2, 1, 0};
    private static final double[] WEIGHTS = {0.50, 0.25, 0.12, 0.06, 0.03, 0.04};
    private static final int BROAD_OCTAVES = 3;
    private static final int LOCAL_RADIUS = 4;
    private static final int MARGIN = 16;
    private static final int PADDED = SIDE + 2 * MARGIN;
    /** Generations left out, in which the random first row still shows. */
    private static final int SETTLING = 64;
    /** The least spread that is stretched, times a window's side. Random cells have twice as much. */
    private static final double FAINTEST = 0.25;

    private final ByteGrid cells;
    private final int[] sums = new int[(PADDED + 1) * (PADDED + 1)];
    private final float[] heights = new float[SIDE * SIDE];
    private final float[] broad = new float[SIDE * SIDE];

    DensityStack(int rule, Seed seed) {
        Dice dice = seed.dice();
        byte[] first = new byte[SIDE];
        for (int column = 0; column < SIDE; column++) {
            first[column] = (byte) dice.below(2);
        }
        ByteGrid history = ElementaryRule.run(rule, first, SETTLING + PADDED);
        int start = (SETTLING + MARGIN) * SIDE;
        cells = new ByteGrid(SIDE, SIDE, Arrays.copyOfRange(history.cells(), start, start + SIDE * SIDE));
        for (int row = 0; row < PADDED; row++) {
            int inRow = 0;
            for (int column = 0; column < PADDED; column++) {
                inRow += history.get(Math.floorMod(column - MARGIN, SIDE), SETTLING + row);
                sums[(row + 1) * (PADDED + 1) + column + 1] = sums[row * (PADDED + 1) + column + 1] + inRow;
            }
        }
        for (int octave = 0; octave < RADII.length; octave++) {
            addOctave(RADII[octave], WEIGHTS[octave]);
            if (octave == BROAD_OCTAVES - 1) {
                System.arraycopy(heights, 0, broad, 0, broad.length);
            }
        }
    }

    /** Each octave is stretched by its own spread; otherwise the raw cells would drown the wide windows. */
    private void addOctave(int radius, double weight) {
        long sum = 0;
        long squares = 0;
        for (int cell = 0; cell < heights.length; cell++) {
            long live = live(cell % SIDE, cell / SIDE, radius);
            sum += live;
            squares += live * live;
        }
        double mean = (double) sum / heights.length;
        double spread = Math.sqrt(Math.max(0, (double) squares / heights.length - mean * mean));
        double gain = weight / Math.max(spread, FAINTEST * (2 * radius + 1));
        for (int cell = 0; cell < heights.length; cell++) {
            heights[cell] += (float) (gain * (live(cell % SIDE, cell / SIDE, radius) - mean));
        }
    }

    /** The live cells of a square window, from the summed-area table. */
    int live(int column, int row, int radius) {
        int side = 2 * radius + 1;
        int top = (row + MARGIN - radius) * (PADDED + 1) + column + MARGIN - radius;
        int bottom = top + side * (PADDED + 1);
        return sums[bottom + side] - sums[bottom] - sums[top + side] + sums[top];
    }

    ByteGrid cells() {
        return cells;
    }

    double density(int column, int row) {
        return live(column, row, LOCAL_RADIUS) / (double) ((2 * LOCAL_RADIUS + 1) * (2 * LOCAL_RADIUS + 1));
    }

    /** All six octaves, around 0 and mostly within 1 of it. A dead pattern is 0 everywhere. */
    double height(double column, double row) {
        return between(heights, column, row);
    }

    /** The three widest octaves, which bear magnifying. */
    double broad(double column, double row) {
        return between(broad, column, row);
    }

    private static double between(float[] values, double column, double row) {
        double inside = Numbers.clamp(row, 0, SIDE - 1.001);
        double whole = Math.floor(column);
        int left = Math.floorMod((int) whole, SIDE);
        int right = (left + 1) % SIDE;
        int top = ((int) inside) * SIDE;
        return Numbers.lerp(
                Numbers.lerp(values[top + left], values[top + right], column - whole),
                Numbers.lerp(values[top + SIDE + left], values[top + SIDE + right], column - whole),
                inside - (int) inside);
    }
}
