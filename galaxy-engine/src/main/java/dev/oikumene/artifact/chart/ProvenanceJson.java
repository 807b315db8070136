package dev.oikumene.artifact.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.model.Point;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** {@code provenance.json}, which a galaxy has if it has canon or keeps a release. */
final class ProvenanceJson {
    static final String FILE = "provenance.json";
    private static final int FORMAT_VERSION = 1;

    private ProvenanceJson() {}

    static boolean isNeeded(GalaxyConfig config) {
        return config.canon() != null || config.keep().release() != null;
    }

    static String text(Provenance provenance) {
        return Json.compact(json -> {
                    json.writeNumberField("formatVersion", FORMAT_VERSION);
                    Json.object(json, "founder", place -> point(place, provenance.founder()));
                    if (provenance.habitable().isPresent()) {
                        Json.object(
                                json,
                                "habitable",
                                place -> point(place, provenance.habitable().get()));
                    }
                    systems(json, "removed", provenance.removed());
                    systems(json, "removedEarlier", provenance.removedEarlier());
                    Json.objects(json, "kept", provenance.kept(), ProvenanceJson::point);
                })
                + "\n";
    }

    static Provenance read(InputStream in) {
        SortedSet<Point> kept = new TreeSet<>();
        JsonValue json = JsonValue.read(in, FILE, "kept", place -> kept.add(point(place)));
        json.requireFormat(FORMAT_VERSION);
        return new Provenance(
                point(json.get("founder")),
                kept,
                systems(json, "removed"),
                systems(json, "removedEarlier"),
                json.has("habitable") ? Optional.of(point(json.get("habitable"))) : Optional.empty());
    }

    private static void systems(JsonGenerator json, String name, Map<Point, String> ids) throws IOException {
        Json.objects(json, name, ids.entrySet(), (item, system) -> {
            item.writeStringField("id", system.getValue());
            point(item, system.getKey());
        });
    }

    private static SortedMap<Point, String> systems(JsonValue json, String name) {
        SortedMap<Point, String> ids = new TreeMap<>();
        json.items(name).forEach(system -> ids.put(point(system), SystemJson.id(system, "id")));
        return ids;
    }

    private static void point(JsonGenerator json, Point place) throws IOException {
        json.writeNumberField("x", place.x());
        json.writeNumberField("y", place.y());
    }

    private static Point point(JsonValue json) {
        return new Point(json.integer("x"), json.integer("y"));
    }
}
