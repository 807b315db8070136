package dev.oikumene.world;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.config.canon.ParsedCanon.WorldName;
import dev.oikumene.galaxy.naming.ForbiddenNames;
import dev.oikumene.kernel.Seed;
import java.util.List;

/**
 * All that a world's products follow from. Its id is only a label: no content may depend on it.
 *
 * @param names those that canon gives to its places
 * @param forbidden those that it keeps from its places and species
 */
public record World(
        WorldConfig config,
        Seed seed,
        Conditions conditions,
        WorldProfile profile,
        List<WorldName> names,
        ForbiddenNames forbidden) {
    public World(WorldConfig config, Seed seed, Conditions conditions, WorldProfile profile) {
        this(config, seed, conditions, profile, List.of(), new ForbiddenNames(List.of()));
    }

    public World(WorldConfig config, Seed seed, Conditions conditions) {
        this(config, seed, conditions, WorldProfile.STANDALONE);
    }

    public static World standalone(WorldConfig config) {
        return new World(config, Seed.of(requireNonNull(config.seed())).derive("world"), Conditions.STANDALONE);
    }

    public World named(List<WorldName> authored, ForbiddenNames barred) {
        return new World(config, seed, conditions, profile, authored, barred);
    }
}
