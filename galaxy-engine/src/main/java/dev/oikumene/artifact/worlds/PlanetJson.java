package dev.oikumene.artifact.worlds;

import static java.util.Objects.requireNonNull;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.Parameter;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.store.Manifest;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Placement;
import dev.oikumene.world.World;
import dev.oikumene.world.WorldProfile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code <id>/planet.json}: which planet a world is, and what was made of it. */
final class PlanetJson {
    static final String FILE = "planet.json";
    static final String LAYER = "planet";

    private PlanetJson() {}

    static byte[] bytes(World world, Optional<Placement> placement, List<Product> products) {
        Conditions conditions = world.conditions();
        return Json.indented(json -> {
            json.writeNumberField("formatVersion", Manifest.FORMAT_VERSION);
            json.writeStringField("id", world.config().id());
            if (placement.isPresent()) {
                json.writeStringField("systemId", placement.get().system().id());
                json.writeStringField("systemName", placement.get().system().name());
                json.writeNumberField("planet", placement.get().number());
            }
            Json.decimal(json, "oceanShare", conditions.oceanShare());
            json.writeNumberField("temperature", conditions.temperature());
            json.writeNumberField("atmosphere", conditions.atmosphere());
            Json.decimal(json, "radiusKm", conditions.radiusKm());
            Json.object(json, "profile", digits -> {
                WorldProfile profile = world.profile();
                digits.writeNumberField("resources", profile.resources());
                digits.writeNumberField("population", profile.population());
                digits.writeNumberField("technology", profile.technology());
                digits.writeNumberField("government", profile.government());
                digits.writeNumberField("factions", profile.factions());
            });
            json.writeFieldName("products");
            json.writeArray(products.stream().map(Product::name).toArray(String[]::new), 0, products.size());
            Json.strings(json, "config", world.config().values());
        });
    }

    static Conditions conditions(JsonValue json) {
        return new Conditions(
                json.number("oceanShare"),
                json.integer("temperature"),
                json.integer("atmosphere"),
                json.number("radiusKm"));
    }

    /** Format 1 came without one, and has no rule that needs it. */
    static WorldProfile profile(JsonValue json) {
        if (!json.has("profile")) {
            return WorldProfile.STANDALONE;
        }
        JsonValue digits = json.get("profile");
        return new WorldProfile(
                digits.integer("resources"),
                digits.integer("population"),
                digits.integer("technology"),
                digits.integer("government"),
                digits.integer("factions"));
    }

    /** Parameters that a later release has added are passed over. */
    static WorldConfig config(JsonValue json) {
        Map<String, String> values = json.strings("config");
        ConfigBuilder<WorldConfig> builder = WorldConfig.builder();
        WorldConfig.parameters().stream()
                .map(Parameter::path)
                .filter(values::containsKey)
                .forEach(path -> builder.set(path, requireNonNull(values.get(path))));
        return builder.build();
    }

    static String hash(Conditions conditions) {
        return new Digest()
                .add(Numbers.scaled(conditions.oceanShare(), 6))
                .add(conditions.temperature())
                .add(conditions.atmosphere())
                .add(Numbers.scaled(conditions.radiusKm(), 6))
                .hex();
    }
}
