package dev.oikumene.artifact.globe;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.format.html.Html;
import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.Compass;
import dev.oikumene.view.world.GlobeSlopes;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.World;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.RuleTraits;
import dev.oikumene.world.terrain.Surface;
import java.io.IOException;

/** globe.json: how to decode the maps, and the figures of the planet, its automaton and its biomes. */
final class GlobeJson {
    static final int FORMAT_VERSION = 1;

    private GlobeJson() {}

    static byte[] bytes(World world, Surface surface, GlobeMaps maps, double[] shares) {
        return Json.indented(json -> {
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeStringField("projection", "equirectangular");
            json.writeNumberField("width", maps.width());
            json.writeNumberField("height", maps.height());
            json.writeStringField("terrain", terrain(world));
            Json.object(json, "planet", planet -> planet(planet, world.conditions()));
            Json.object(
                    json,
                    "automaton",
                    rule -> automaton(rule, surface.landform().automaton()));
            Json.object(json, "maps", GlobeJson::decoding);
            json.writeStringField("palette", surface.palette().label());
            json.writeArrayFieldStart("biomes");
            for (int index = 0; index < surface.ecology().legend().size(); index++) {
                Biome biome = GlobeMaps.BIOMES.get(index);
                json.writeStartObject();
                json.writeNumberField("value", index);
                json.writeStringField("name", biome.label());
                json.writeStringField("colour", Html.colour(surface.palette().colour(biome)));
                Json.decimal(json, "share", shares[index]);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static String terrain(World world) {
        return switch (world.config().terrain()) {
            case AUTOMATON -> "automaton";
            case NOISE -> "noise";
            case GREAT_CIRCLES -> "greatCircles";
        };
    }

    private static void planet(JsonGenerator json, Conditions planet) throws IOException {
        Json.decimal(json, "radiusKm", planet.radiusKm());
        Json.decimal(json, "oceanShare", planet.oceanShare());
        json.writeNumberField("temperature", planet.temperature());
        json.writeNumberField("atmosphere", planet.atmosphere());
    }

    private static void automaton(JsonGenerator json, RuleTraits traits) throws IOException {
        json.writeNumberField("rule", traits.rule());
        json.writeNumberField("class", traits.wolframClass());
        Json.decimal(json, "density", traits.density());
        Json.decimal(json, "symmetry", traits.symmetry());
        Json.decimal(json, "complexity", traits.complexity());
    }

    private static void decoding(JsonGenerator json) throws IOException {
        Json.object(json, "height", map -> {
            map.writeStringField("file", "height.png");
            map.writeNumberField("seaLevel", GlobeMaps.SHORE);
            Json.decimal(map, "metresPerStep", GlobeMaps.METRES_PER_STEP);
        });
        Json.object(json, "moisture", map -> {
            map.writeStringField("file", "moisture.png");
            map.writeNumberField("full", GlobeMaps.FULL);
        });
        Json.object(json, "biome", map -> map.writeStringField("file", "biome.png"));
        Json.object(json, "rivers", map -> {
            map.writeStringField("file", "rivers.png");
            map.writeArrayFieldStart("steps");
            map.writeNull();
            for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                map.writeArray(new int[] {Compass.dx(direction), Compass.dy(direction)}, 0, 2);
            }
            map.writeEndArray();
        });
        Json.object(json, "normal", map -> {
            map.writeStringField("file", "normal.png");
            map.writeNumberField("radiusKm", GlobeSlopes.RADIUS_KM);
        });
    }
}
