package dev.oikumene.world;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.WorldConfig;
import java.util.stream.Stream;

/** Worlds for tests. */
public final class Planets {
    private Planets() {}

    /** Each setting is {@code path=value}. */
    public static WorldConfig config(String seed, String... settings) {
        ConfigBuilder<WorldConfig> builder =
                WorldConfig.builder().set("id", "w").set("seed", seed);
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> builder.set(pair[0], pair[1]));
        return builder.build();
    }

    public static World of(String seed, String... settings) {
        return World.standalone(config(seed, settings));
    }

    public static World of(Conditions planet, String seed, String... settings) {
        World world = of(seed, settings);
        return new World(world.config(), world.seed(), planet);
    }
}
