package dev.oikumene.galaxy.profile;

import static dev.oikumene.kernel.Numbers.clamp;

import java.util.function.IntSupplier;

/** From dice to digits, after Traveller and GURPS Space. {@code roll} is 2d6 unless stated. */
public final class ProfileRules {
    // Atmosphere digits.
    static final int LEAST_BREATHABLE = 4;
    static final int MOST_BREATHABLE = 9;

    // Starport digits.
    static final int CLASS_E = 1;
    static final int CLASS_D = 2;
    public static final int CLASS_A = 5;

    // Atmosphere:                              0  1   2   3   4   5  6  7  8  9 10 11 12 13  14  15
    private static final int[] WARMTH = {0, 0, -2, -2, -1, -1, 0, 0, 1, 1, 2, 6, 6, 2, -1, -1};
    private static final int[] WATER = {-4, -4, 0, 0, 0, 0, 0, 0, 0, 0, -4, -4, -4, 0, 0, 0};

    private static final int INSIDIOUS = 13;

    private ProfileRules() {}

    static int atmosphere(int roll, int size, boolean mild) {
        return mild ? clamp(roll + size - 7, 5, 9) : clamp(roll + size - 7, 0, 15);
    }

    static int temperature(int roll, int atmosphere, boolean mild) {
        int temperature = atmosphere <= 1 ? 0 : Math.max(0, roll + WARMTH[atmosphere]);
        return mild ? clamp(temperature, 5, 9) : temperature;
    }

    static int hydrography(int roll, int size, int atmosphere, int temperature, boolean mild) {
        int boiledOff = atmosphere == INSIDIOUS || temperature < 10 ? 0 : temperature < 12 ? 2 : 6;
        int hydrography = size <= 1 ? 0 : clamp(roll + size - 7 + WATER[atmosphere] - boiledOff, 0, 10);
        return mild ? clamp(hydrography, 2, 7) : hydrography;
    }

    /** Each point of environment and resources adds a tenth. In tenths, so that halves round up exactly. */
    static int population(int roll, int environmentAndResources) {
        return clamp(Math.floorDiv((roll - 2) * (10 + environmentAndResources) + 5, 10), 0, 12);
    }

    /** The first rung that holds, from class A (5) down to X (0). One roll for all rungs would never give class D. */
    static int starport(IntSupplier threeDice, int technology, int population) {
        boolean spacefaring = technology >= 0;
        if (spacefaring && population >= 6 && threeDice.getAsInt() < population + 3) {
            return 5;
        }
        if (spacefaring && population >= 6 && threeDice.getAsInt() < population + 6) {
            return 4;
        }
        if (spacefaring && threeDice.getAsInt() < population + 9) {
            return 3;
        }
        if (spacefaring && threeDice.getAsInt() < population + 8) {
            return 2;
        }
        return threeDice.getAsInt() <= 14 ? 1 : 0;
    }

    static int factions(int oneOfThree, int government) {
        return oneOfThree + (government == 0 || government == 7 ? 1 : government >= 10 ? -1 : 0);
    }

    public static boolean isBreathable(int atmosphere) {
        return atmosphere >= LEAST_BREATHABLE && atmosphere <= MOST_BREATHABLE;
    }

    /** Folds a digit into a range, so that what lay outside spreads over it instead of piling up on its ends. */
    static int fold(int digit, int min, int max) {
        int span = max - min;
        return min + span - Math.abs(Math.floorMod(digit - min, 2 * span) - span);
    }
}
