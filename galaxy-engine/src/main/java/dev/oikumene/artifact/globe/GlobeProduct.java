package dev.oikumene.artifact.globe;

import static java.util.Objects.requireNonNull;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.html.Html;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.json.SchemaValidator;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Progress;
import dev.oikumene.view.picture.Canvas;
import dev.oikumene.view.world.GlobePortrait;
import dev.oikumene.view.world.GlobeSlopes;
import dev.oikumene.view.world.ShadedMap;
import dev.oikumene.world.World;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.RuleTraits;
import dev.oikumene.world.terrain.Surface;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A planet's height, moisture, biome, river and normal maps, and pictures of it. */
public final class GlobeProduct implements Product {
    private static final String SCHEMA = "globe.schema.json";
    private static final double SHARE_TOLERANCE = 1e-6;

    @Override
    public String name() {
        return "globe";
    }

    @Override
    public Made write(World world, WorldFiles files, Progress progress) {
        int width = requireNonNull(world.config().globe()).mapWidth();
        return progress.stage(
                "globe", () -> write(world, width, files), made -> "maps of " + width + " x " + width / 2);
    }

    private static Made write(World world, int width, WorldFiles files) {
        Surface surface = Surface.of(world, width, width / 2);
        GlobeMaps maps = GlobeMaps.of(surface);
        List<String> problems = GlobeCheck.problems(maps, surface.ecology());
        if (!problems.isEmpty()) {
            throw new IllegalStateException("The globe breaks its own rules: " + String.join("; ", problems));
        }
        GlobeSlopes slopes = GlobeSlopes.of(surface);
        Canvas map = ShadedMap.draw(surface, slopes, maps);
        Parallel.run(List.of(
                () -> GlobePngs.write(files, maps),
                () -> files.write("normal.png", slopes.normalPng()),
                () -> files.write("map.png", map.png()),
                () -> files.write(
                        "planet.png",
                        GlobePortrait.draw(map, surface, world.conditions()).png())));
        double[] shares = maps.shares();
        files.write("globe.json", GlobeJson.bytes(world, surface, maps, shares));
        files.write(SCHEMA, resource(SCHEMA).getBytes(StandardCharsets.UTF_8));
        return new Made(
                maps.layers(),
                Map.of(
                        "globe",
                        "the sea has its share, biomes keep to their side of the shore"
                                + (surface.ecology().followsClimate() ? " and suit the climate" : "")
                                + ", and every river reaches the sea"),
                html(files, surface, shares));
    }

    @Override
    public Map<String, String> verify(StoredWorld stored, List<String> problems) {
        JsonValue json = stored.json("globe.json");
        json.requireFormat(GlobeJson.FORMAT_VERSION);
        List<String> violations = new SchemaValidator(GlobeProduct::resource).violations(SCHEMA, json);
        if (!violations.isEmpty()) {
            problems.addAll(violations);
            return Map.of();
        }
        GlobeMaps maps = GlobePngs.read(stored, json.integer("width"), json.integer("height"));
        Ecology ecology =
                new Ecology(stored.conditions(), stored.config().rules().biomesFromClimate());
        GlobeCheck.problems(maps, ecology).forEach(problem -> problems.add(stored.path(problem)));
        double[] shares = maps.shares();
        for (JsonValue biome : json.items("biomes")) {
            if (Math.abs(biome.number("share") - shares[biome.integer("value")]) > SHARE_TOLERANCE) {
                problems.add(
                        stored.path("globe.json") + " and biome.png disagree on the share of " + biome.text("name"));
            }
        }
        return maps.layers();
    }

    /** The maps that another product is checked against. Empty if its world has no globe. */
    public static Optional<GlobeMaps> beside(StoredWorld other) {
        return Optional.ofNullable(other.config().globe())
                .flatMap(config -> other.sibling("globe")
                        .map(globe -> GlobePngs.read(globe, config.mapWidth(), config.mapWidth() / 2)));
    }

    private static String html(WorldFiles files, Surface surface, double[] shares) {
        StringBuilder rows = new StringBuilder();
        String row = resource("biome.html");
        for (int index = 0; index < shares.length; index++) {
            Biome biome = GlobeMaps.BIOMES.get(index);
            if (shares[index] > 0) {
                rows.append(Html.fill(
                        row,
                        Map.of(
                                "colour", Html.colour(surface.palette().colour(biome)),
                                "name", biome.label(),
                                "share", Numbers.text(100 * shares[index], 1))));
            }
        }
        RuleTraits traits = surface.landform().automaton();
        return Html.fill(
                resource("globe.html"),
                Map.of(
                        "folder", Html.escape(files.path("")),
                        "rule", Integer.toString(traits.rule()),
                        "class", List.of("I", "II", "III", "IV").get(traits.wolframClass() - 1),
                        "density", Numbers.text(traits.density(), 2),
                        "symmetry", Numbers.text(traits.symmetry(), 2),
                        "complexity", Numbers.text(traits.complexity(), 2),
                        "biomes", rows.toString()));
    }

    private static String resource(String name) {
        return Resources.text(GlobeProduct.class, name);
    }
}
