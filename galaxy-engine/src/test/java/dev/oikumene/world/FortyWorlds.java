package dev.oikumene.world;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Forty worlds of edition 2, of every terrain: ten that stand alone, the extremes of a galaxy, and ordinary systems. */
public final class FortyWorlds {
    private static final Lazy<Galaxy> GALAXY =
            new Lazy<>(() -> Galaxy.generate(Fixtures.smallConfig("forty").with("edition", 2)));

    private FortyWorlds() {}

    public static Galaxy galaxy() {
        return GALAXY.get();
    }

    /** With no products; {@code settings} are pairs of a path and a value. */
    public static List<WorldConfig> configs(Object... settings) {
        List<StarSystem> systems = systems();
        return IntStream.range(0, 40)
                .mapToObj(index -> {
                    ConfigBuilder<WorldConfig> world = WorldConfig.builder()
                            .set("id", "w" + index)
                            .set("edition", 2)
                            .set(
                                    "terrain",
                                    List.of(WorldConfig.Terrain.values()).get(index % 3));
                    world.set(
                            index < 10 ? "seed" : "system",
                            index < 10
                                    ? "alone-" + index
                                    : systems.get(index - 10).id());
                    for (int at = 0; at < settings.length; at += 2) {
                        world.set((String) settings[at], settings[at + 1]);
                    }
                    return world.build();
                })
                .toList();
    }

    public static World world(WorldConfig config) {
        Galaxy galaxy = galaxy();
        return config.system() == null
                ? World.standalone(config)
                : Placement.find(config, Fixtures.content(galaxy)).world();
    }

    private static List<StarSystem> systems() {
        Set<StarSystem> chosen = new LinkedHashSet<>(List.of(galaxy().capital()));
        for (SystemField field : List.of(
                SystemField.SIZE,
                SystemField.ATMOSPHERE,
                SystemField.TEMPERATURE,
                SystemField.HYDROGRAPHY,
                SystemField.RESOURCES,
                SystemField.POPULATION)) {
            Comparator<StarSystem> order = Comparator.comparing(system -> (Integer) field.of(system));
            List<StarSystem> left = galaxy().systems().stream()
                    .filter(system -> !chosen.contains(system))
                    .toList();
            chosen.addAll(List.of(Collections.min(left, order), Collections.max(left, order)));
        }
        galaxy().systems().stream()
                .filter(system -> system.hazards().contains(Hazard.CORROSIVE_AIR))
                .limit(1)
                .forEach(chosen::add);
        for (Classification kind : Classification.values()) {
            galaxy().systems().stream()
                    .filter(system -> system.classification() == kind && !chosen.contains(system))
                    .limit(4)
                    .toList()
                    .forEach(chosen::add);
        }
        return List.copyOf(chosen);
    }
}
