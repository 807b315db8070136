package dev.oikumene.galaxy.profile;

import dev.oikumene.config.ProfileConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;

/** Rolls that start from a class's bound and spread out from it, where {@link ClassBias} only cuts at it. */
final class ShapedRolls {
    // 4dF:                                 -4 -3 -2 -1  0  1  2  3  4
    private static final int[] TECHNOLOGY = {0, 0, 0, 0, 1, 1, 2, 3, 3};
    // 2d6 and half the ratings:             2  3  4  5  6  7  8  9 10 11
    private static final int[] POPULATION = {0, 0, 1, 1, 2, 2, 3, 3, 4, 4};
    /** The most people of a lost colony, by technology from -4: what hunting, the plough and industry can feed. */
    private static final int[] COLONY_CEILING = {6, 8, 9};

    private static final int FEWEST_COLONISTS = 3;
    private static final int LETHAL = -4;
    private static final int MOST_UNDER_DOMES = 8;
    private static final int MOST_ON_A_MOONLET = 7;

    private ShapedRolls() {}

    static int technology(int fate, Classification classification, ProfileConfig config) {
        return Numbers.clamp(
                switch (classification) {
                    case OIKUMENE -> atLeast(fate, config.oikumeneMinTechnology());
                    case UNINHABITED -> fate;
                    case LOST_COLONY -> Math.min(fate, config.lostColonyMaxTechnology() - TECHNOLOGY[4 - fate]);
                    case HIDDEN_ENCLAVE -> atLeast(fate, config.hiddenEnclaveMinTechnology());
                },
                -4,
                4);
    }

    static int atLeast(int fate, int leastTechnology) {
        return Math.max(fate, leastTechnology + TECHNOLOGY[fate + 4]);
    }

    /** {@code roll} is 2d6. The result may still be outside the class's bounds. */
    static int population(
            int roll,
            Classification classification,
            StarSystem.Attributes ratings,
            StarSystem.Planetary world,
            ProfileConfig config) {
        int score = Numbers.clamp(roll + (ratings.environment() + ratings.resources()) / 2, 2, 11);
        int room = world.size() <= 1
                ? MOST_ON_A_MOONLET
                : ProfileRules.isBreathable(world.atmosphere()) && ratings.environment() > LETHAL
                        ? 12
                        : MOST_UNDER_DOMES;
        return switch (classification) {
            case OIKUMENE -> Math.min(room, config.oikumeneMinPopulation() + POPULATION[score - 2]);
            case UNINHABITED -> 0;
            case LOST_COLONY -> Math.max(FEWEST_COLONISTS, colonyCeiling(ratings.technology()) - (11 - score) / 2);
            case HIDDEN_ENCLAVE -> (roll + 2) * config.hiddenEnclaveMaxPopulation() / 11;
        };
    }

    static int colonyCeiling(int technology) {
        return COLONY_CEILING[Math.min(technology + 4, COLONY_CEILING.length - 1)];
    }

    /** More than any other world of the Oikumene can roll, where the scale has room for that. */
    static int capitalPopulation(ProfileConfig config) {
        return config.shapedRolls()
                ? Numbers.clamp(config.oikumeneMinPopulation() + POPULATION[POPULATION.length - 1] + 1, 9, 12)
                : 12;
    }
}
