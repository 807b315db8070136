package dev.oikumene.system.physics;

import dev.oikumene.kernel.Numbers;
import java.util.stream.IntStream;

/** Salpeter's mass function. Masses are in Suns, to four decimals. */
final class MassFunction {
    /** The number of stars heavier than m goes as m to the minus this. */
    static final double EXPONENT = 1.35;

    private static final double MOST_MASS = 100;
    private static final int DECIMALS = 4;
    private static final double POWER = -1 / EXPONENT;

    private static final int KNOTS = 1024;
    private static final double[] AT_KNOT = IntStream.rangeClosed(0, KNOTS)
            .mapToDouble(knot -> StrictMath.pow((double) knot / KNOTS, POWER))
            .toArray();

    /** From this knot on, the series is good to one part in a hundred million. */
    private static final int FIRST_GOOD_KNOT = 48;

    private static final double DOUBT = 1e-7;

    private MassFunction() {}

    /** The mass below which this share of the stars lie. The slow power is needed only where an estimate could round otherwise. */
    static double mass(double least, double share) {
        double place = (1 - share) * KNOTS;
        int knot = (int) (place + 0.5);
        if (knot >= FIRST_GOOD_KNOT && knot <= KNOTS) {
            double off = place / knot - 1;
            double series = 1 + off * POWER * (1 + off * ((POWER - 1) / 2) * (1 + off * ((POWER - 2) / 3)));
            double estimate = least * AT_KNOT[knot] * series;
            double rounded = rounded(estimate * (1 - DOUBT));
            if (rounded == rounded(estimate * (1 + DOUBT))) {
                return rounded;
            }
        }
        return rounded(least * StrictMath.pow(1 - share, POWER));
    }

    private static double rounded(double mass) {
        return Numbers.round(Math.min(MOST_MASS, mass), DECIMALS);
    }
}
