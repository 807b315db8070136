package dev.oikumene.galaxy.profile;

import dev.oikumene.config.ProfileConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;

/** What a system's class does to its rolls. A value that already suits the class is left as it is. */
public final class ClassBias {
    private ClassBias() {}

    public static int technology(int rolled, Classification classification, ProfileConfig config) {
        return switch (classification) {
            case OIKUMENE -> Math.max(rolled, config.oikumeneMinTechnology());
            case UNINHABITED -> rolled;
            case LOST_COLONY -> Math.min(rolled, config.lostColonyMaxTechnology());
            case HIDDEN_ENCLAVE -> Math.max(rolled, config.hiddenEnclaveMinTechnology());
        };
    }

    public static int population(int rolled, Classification classification, ProfileConfig config) {
        return switch (classification) {
            case OIKUMENE -> Math.max(rolled, config.oikumeneMinPopulation());
            case UNINHABITED -> 0;
            case LOST_COLONY -> Math.max(rolled, 1);
            case HIDDEN_ENCLAVE -> Numbers.clamp(rolled, 1, config.hiddenEnclaveMaxPopulation());
        };
    }
}
