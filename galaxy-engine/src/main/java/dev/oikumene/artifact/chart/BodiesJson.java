package dev.oikumene.artifact.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code bodies.jsonl}: a line for each system, in coordinate order. */
public final class BodiesJson {
    static final String FILE = "bodies.jsonl";

    private static final Star.Type[] STARS = Star.Type.values();
    private static final Planet.Type[] PLANETS = Planet.Type.values();

    private BodiesJson() {}

    /** Appended by hand, with nothing to escape: at 60,000 planets even a template is too slow for a cold JVM. */
    public static String line(SystemBodies entry) {
        Bodies bodies = entry.bodies();
        Utf8Builder json = new Utf8Builder(1500)
                .ascii("{\"systemId\":\"")
                .ascii(entry.systemId())
                .ascii("\",\"star\":");
        star(json, bodies.star());
        json.ascii(",\"companion\":");
        bodies.companion()
                .ifPresentOrElse(
                        companion -> {
                            star(json.ascii("{\"star\":"), companion.star());
                            decimal(json, ",\"separation\":", companion.separation())
                                    .ascii('}');
                        },
                        () -> json.ascii("null"));
        band(json.ascii(",\"habitableZone\":"), bodies.habitableZone());
        decimal(json, ",\"frostLine\":", bodies.frostLine())
                .ascii(",\"mainWorld\":")
                .whole(bodies.mainWorld())
                .ascii(",\"planets\":[");
        for (int index = 0; index < bodies.planets().size(); index++) {
            planet(index == 0 ? json : json.ascii(','), bodies.planets().get(index));
        }
        json.ascii("],\"asteroidFields\":[");
        for (int index = 0; index < bodies.asteroidFields().size(); index++) {
            band(index == 0 ? json : json.ascii(','), bodies.asteroidFields().get(index));
        }
        return json.ascii("],\"station\":")
                .ascii(Boolean.toString(bodies.station()))
                .ascii('}')
                .toString();
    }

    private static void star(Utf8Builder json, Star star) {
        json.ascii("{\"type\":\"").ascii(star.type().label());
        decimal(json, "\",\"mass\":", star.mass());
        decimal(json, ",\"luminosity\":", star.luminosity())
                .ascii(",\"temperature\":")
                .whole(star.temperature());
        decimal(json, ",\"radius\":", star.radius())
                .ascii(",\"colour\":\"#")
                .ascii(HexFormat.of().toHexDigits(star.colour(), 6));
        decimal(json, "\",\"age\":", star.age());
        decimal(json, ",\"metallicity\":", star.metallicity()).ascii('}');
    }

    private static void planet(Utf8Builder json, Planet planet) {
        decimal(json, "{\"orbit\":", planet.orbit())
                .ascii(",\"type\":\"")
                .ascii(planet.type().label());
        decimal(json, "\",\"mass\":", planet.mass());
        decimal(json, ",\"radius\":", planet.radius())
                .ascii(",\"temperature\":")
                .whole(planet.temperature());
        json.ascii(",\"atmosphere\":")
                .whole(planet.atmosphere())
                .ascii(",\"water\":")
                .whole(planet.water());
        json.ascii(",\"moons\":")
                .whole(planet.moons())
                .ascii(planet.rings() ? ",\"rings\":true}" : ",\"rings\":false}");
    }

    private static void band(Utf8Builder json, Bodies.Band band) {
        decimal(json, "{\"inner\":", band.inner());
        decimal(json, ",\"outer\":", band.outer()).ascii('}');
    }

    private static Utf8Builder decimal(Utf8Builder json, String before, double value) {
        return json.ascii(before).decimal(value, Json.DECIMALS);
    }

    static void write(OutputStream out, List<String> lines) throws IOException {
        Utf8Builder batch = new Utf8Builder();
        for (String line : lines) {
            batch.ascii(line).ascii('\n').drainIfFull(out);
        }
        batch.writeTo(out);
    }

    static List<Bodies> read(InputStream in, List<StarSystem> systems, Consumer<JsonValue> inspector)
            throws IOException {
        Map<String, Bodies> byId = new HashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        int count = 0;
        for (String line = lines.readLine(); line != null && ++count <= systems.size(); line = lines.readLine()) {
            JsonValue json = JsonValue.parse(line, FILE + ":" + count);
            inspector.accept(json);
            byId.put(json.text("systemId"), read(json));
        }
        if (count != systems.size() || !systems.stream().allMatch(system -> byId.containsKey(system.id()))) {
            throw new GalaxyException(FILE + " must have exactly one line for each system");
        }
        return systems.stream()
                .map(system -> requireNonNull(byId.get(system.id())))
                .toList();
    }

    private static Bodies read(JsonValue json) {
        return new Bodies(
                star(json.get("star")),
                Optional.of(json)
                        .filter(all -> all.has("companion"))
                        .map(all -> all.get("companion"))
                        .map(companion ->
                                new Bodies.Companion(star(companion.get("star")), companion.number("separation"))),
                band(json.get("habitableZone")),
                json.number("frostLine"),
                json.items("planets").stream().map(BodiesJson::planet).toList(),
                json.integer("mainWorld"),
                json.items("asteroidFields").stream().map(BodiesJson::band).toList(),
                json.flag("station"));
    }

    private static Star star(JsonValue json) {
        String colour = json.text("colour");
        if (colour.length() != 7 || !colour.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
            throw json.problem("has a colour that is not #rrggbb");
        }
        return new Star(
                json.choice("type", STARS, Star.Type::label),
                json.number("mass"),
                json.number("luminosity"),
                json.integer("temperature"),
                json.number("radius"),
                HexFormat.fromHexDigits(colour, 1, 7),
                json.number("age"),
                json.number("metallicity"));
    }

    private static Planet planet(JsonValue json) {
        return new Planet(
                json.number("orbit"),
                json.choice("type", PLANETS, Planet.Type::label),
                json.number("mass"),
                json.number("radius"),
                json.integer("temperature"),
                json.integer("atmosphere"),
                json.integer("water"),
                json.integer("moons"),
                json.flag("rings"));
    }

    private static Bodies.Band band(JsonValue json) {
        return new Bodies.Band(json.number("inner"), json.number("outer"));
    }
}
