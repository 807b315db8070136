package dev.oikumene.world;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Seed;

/** All that a world's products follow from. Its id is only a label: no content may depend on it. */
public record World(WorldConfig config, Seed seed, Conditions conditions, WorldProfile profile) {
    public World(WorldConfig config, Seed seed, Conditions conditions) {
        this(config, seed, conditions, WorldProfile.STANDALONE);
    }

    public static World standalone(WorldConfig config) {
        return new World(config, Seed.of(requireNonNull(config.seed())).derive("world"), Conditions.STANDALONE);
    }
}
