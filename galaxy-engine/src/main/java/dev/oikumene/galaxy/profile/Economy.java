package dev.oikumene.galaxy.profile;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.StarSystem;

/** A world's income and trade number, after GURPS Far Trader. */
public final class Economy {
    private static final StarSystem.Economics NONE = new StarSystem.Economics(0, 0, 0, 0, 0);

    // Each by technology, from -4 to 4.
    private static final int[] TECH_LEVEL = {0, 3, 6, 7, 8, 9, 10, 11, 12};
    private static final int[] INCOME = {55, 220, 895, 1430, 2290, 3660, 5860, 9375, 15_000};
    private static final double[] TRADE_MODIFIER = {-0.5, 0, 0.5, 0.5, 0.5, 1, 1, 1, 1.5};

    /** A row for each whole unmodified trade number, a column for each starport from X to A. */
    private static final double[][] PORT_MODIFIER = {
        {0, 0.5, 0.5, 1, 1, 1.5},
        {0, 0, 0.5, 0.5, 1, 1},
        {-2.5, 0, 0, 0.5, 0.5, 1},
        {-3, -0.5, 0, 0, 0.5, 0.5},
        {-3.5, -1, -0.5, 0, 0, 0.5},
        {-4, -1.5, -1, -0.5, 0, 0},
        {-5, -2, -1.5, -1, -0.5, 0},
        {-5, -2.5, -2, -1.5, -1, 0},
    };

    private Economy() {}

    public static StarSystem.Economics of(StarSystem.Attributes ratings, StarSystem.Civilization people) {
        if (people.population() == 0) {
            return NONE;
        }
        int technology = ratings.technology() + 4;
        long total = INCOME[technology];
        for (int digit = 0; digit < people.population(); digit++) {
            total *= 10;
        }
        double unmodified = TRADE_MODIFIER[technology] + people.population() / 2.0;
        double port = PORT_MODIFIER[Numbers.clamp((int) unmodified, 0, PORT_MODIFIER.length - 1)][people.starport()];
        return new StarSystem.Economics(
                TECH_LEVEL[technology],
                INCOME[technology],
                (total + 50) / 100,
                (24 + Numbers.clamp(ratings.resources() + ratings.environment(), -8, 8)) / 20.0,
                Math.max(0, unmodified + port));
    }
}
