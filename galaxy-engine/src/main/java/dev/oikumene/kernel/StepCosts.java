package dev.oikumene.kernel;

import java.util.function.IntToDoubleFunction;

/** What a step between two cells costs, in millionths: the mean of the two, times the root of 2 on a diagonal. */
public final class StepCosts {
    public static final long UNITS_PER_COST = 1_000_000;

    private static final int TOP_SUM = 2 * 255;

    /** Indexed by the sum of the two cells' levels. */
    final long[] straight = new long[TOP_SUM + 1];

    final long[] diagonal = new long[TOP_SUM + 1];

    /** Level 0 costs {@code min}, level 255 costs {@code max}, and the levels between are evenly spaced. */
    public StepCosts(double min, double max) {
        this(sum -> min + (double) sum / TOP_SUM * (max - min));
    }

    /** Takes the cost of a straight step from the sum of the two levels. It must be least for 0. */
    public StepCosts(IntToDoubleFunction costOfSum) {
        for (int sum = 0; sum <= TOP_SUM; sum++) {
            double mean = costOfSum.applyAsDouble(sum);
            straight[sum] = Math.round(mean * UNITS_PER_COST);
            diagonal[sum] = Math.round(mean * Math.sqrt(2) * UNITS_PER_COST);
        }
    }

    public long of(int direction, int fromLevel, int toLevel) {
        return (Compass.isDiagonal(direction) ? diagonal : straight)[fromLevel + toLevel];
    }

    /** The cost of crossing this many columns and rows on level 0: A*'s octile heuristic. */
    long atLeast(int columns, int rows) {
        int diagonals = Math.min(columns, rows);
        return diagonals * diagonal[0] + (Math.max(columns, rows) - diagonals) * straight[0];
    }
}
