package dev.oikumene.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One planet's surface, and the products to make of it. A product that is null is not made. */
public record WorldConfig(
        @Setting(
                value = "",
                required = true,
                min = 1,
                max = 40,
                doc = "Names the world and its folder: lower-case letters, digits, hyphens and underscores.")
        String id,

        @Setting(
                value = "",
                min = 1,
                max = 200,
                doc =
                        "Its system: a name, an id, x,y, capital, or habitable for the Earth-like main world nearest the capital.")
        @Nullable
        String system,

        @Setting(value = "", min = 1, max = 12, doc = "Which planet, counted from the star, if not the main world.")
        @Nullable
        Integer planet,

        @Setting(
                value = "",
                min = 1,
                max = 1000,
                doc = "Without a system, makes a world that stands alone. With one, re-rolls its surface.")
        @Nullable
        String seed,

        @Setting(value = "automaton", doc = "Where the relief comes from.")
        Terrain terrain,

        @Setting(
                value = "",
                min = 0,
                max = 255,
                doc = "The elementary automaton's rule, instead of one drawn to suit the planet.")
        @Nullable
        Integer rule,

        @Nullable GlobeConfig globe,
        @Nullable StrategyMapConfig strategyMap,
        @Nullable ContinentConfig continent,

        @Setting(
                value = "1",
                min = 1,
                max = GalaxyConfig.NEWEST_EDITION,
                doc =
                        "Picks the defaults of the rules. In a pom, a world has the pom's edition unless it sets its own.")
        int edition,

        WorldRulesConfig rules) {

    /** Of edition 1. */
    public WorldConfig(
            String id,
            @Nullable String system,
            @Nullable Integer planet,
            @Nullable String seed,
            Terrain terrain,
            @Nullable Integer rule,
            @Nullable GlobeConfig globe,
            @Nullable StrategyMapConfig strategyMap,
            @Nullable ContinentConfig continent) {
        this(id, system, planet, seed, terrain, rule, globe, strategyMap, continent, 1, WorldRulesConfig.NONE);
    }

    /** A source of relief. */
    public enum Terrain {
        AUTOMATON,
        NOISE,
        GREAT_CIRCLES
    }

    /** Set a product's path to "" to ask for it at its defaults: {@code set("globe", "")}. */
    public static ConfigBuilder<WorldConfig> builder() {
        return new ConfigBuilder<>(schema());
    }

    /** A builder for each item of the {@code worlds} list in a JSON config file. */
    public static List<ConfigBuilder<WorldConfig>> listedIn(Path file) {
        return listedIn(file, ConfigFile.read(file).getOrDefault(ParameterRule.EDITION, "1"));
    }

    /** The same, with another edition than the file's for the worlds that set none. */
    public static List<ConfigBuilder<WorldConfig>> listedIn(Path file, int edition) {
        return listedIn(file, Integer.toString(edition));
    }

    private static List<ConfigBuilder<WorldConfig>> listedIn(Path file, String edition) {
        return ConfigFile.worlds(file).stream()
                .map(values -> {
                    ConfigBuilder<WorldConfig> builder = builder().set(ParameterRule.EDITION, edition);
                    values.forEach(builder::set);
                    return builder;
                })
                .toList();
    }

    /** Every parameter, in the order of the documentation. */
    public static List<Parameter> parameters() {
        return schema().parameters();
    }

    /** A copy with one parameter changed. */
    public WorldConfig with(String path, Object value) {
        return schema().builderOf(this).set(path, value).build();
    }

    /** The value of every parameter that has one, by path, in one spelling. */
    public Map<String, String> values() {
        return schema().values(this);
    }

    private static ParameterTree<WorldConfig> schema() {
        return ParameterTree.WORLD.get();
    }

    /** What is wrong between parameters that are each within their range. */
    List<String> conflicts() {
        List<String> conflicts = new ArrayList<>();
        if (!id.matches("[a-z0-9][a-z0-9_-]*") || id.matches("con|prn|aux|nul|com\\d|lpt\\d|schema")) {
            conflicts.add(
                    "id: \"" + id
                            + "\" cannot name a folder everywhere; use lower-case letters, digits, hyphens and underscores, and no reserved name");
        }
        if (system == null && seed == null) {
            conflicts.add("a world needs a system, or a seed of its own");
        }
        if (system == null && planet != null) {
            conflicts.add("planet needs a system");
        }
        if (continent != null && continent.rasterSize() != null && Integer.bitCount(continent.rasterSize()) != 1) {
            conflicts.add("continent.rasterSize: " + continent.rasterSize()
                    + " is not one of 64, 128, 256, 512, 1024 and 2048");
        }
        if (continent != null && (continent.latitude() == null) != (continent.longitude() == null)) {
            conflicts.add("continent.latitude and continent.longitude: give both or neither");
        } else if (continent != null && continent.latitude() != null && !rules.continentOnGlobe()) {
            conflicts.add("continent.latitude and continent.longitude need edition 2, or rules.continentOnGlobe");
        }
        return conflicts;
    }
}
