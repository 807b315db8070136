package dev.oikumene.artifact.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.kernel.Numbers;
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

    private static final int BATCH_CHARACTERS = 1 << 16;
    private static final Star.Type[] STARS = Star.Type.values();
    private static final Planet.Type[] PLANETS = Planet.Type.values();

    private BodiesJson() {}

    /** Appended by hand, with nothing to escape: at 60,000 planets even a template is too slow for a cold JVM. */
    public static String line(SystemBodies entry) {
        Bodies bodies = entry.bodies();
        StringBuilder json = new StringBuilder(1500)
                .append("{\"systemId\":\"")
                .append(entry.systemId())
                .append("\",\"star\":");
        star(json, bodies.star());
        json.append(",\"companion\":");
        bodies.companion()
                .ifPresentOrElse(
                        companion -> {
                            star(json.append("{\"star\":"), companion.star());
                            decimal(json, ",\"separation\":", companion.separation())
                                    .append('}');
                        },
                        () -> json.append("null"));
        band(json.append(",\"habitableZone\":"), bodies.habitableZone());
        decimal(json, ",\"frostLine\":", bodies.frostLine())
                .append(",\"mainWorld\":")
                .append(bodies.mainWorld())
                .append(",\"planets\":[");
        for (int index = 0; index < bodies.planets().size(); index++) {
            planet(index == 0 ? json : json.append(','), bodies.planets().get(index));
        }
        json.append("],\"asteroidFields\":[");
        for (int index = 0; index < bodies.asteroidFields().size(); index++) {
            band(index == 0 ? json : json.append(','), bodies.asteroidFields().get(index));
        }
        return json.append("],\"station\":")
                .append(bodies.station())
                .append('}')
                .toString();
    }

    private static void star(StringBuilder json, Star star) {
        json.append("{\"type\":\"").append(star.type().label());
        decimal(json, "\",\"mass\":", star.mass());
        decimal(json, ",\"luminosity\":", star.luminosity())
                .append(",\"temperature\":")
                .append(star.temperature());
        decimal(json, ",\"radius\":", star.radius())
                .append(",\"colour\":\"#")
                .append(HexFormat.of().toHexDigits(star.colour(), 6));
        decimal(json, "\",\"age\":", star.age());
        decimal(json, ",\"metallicity\":", star.metallicity()).append('}');
    }

    private static void planet(StringBuilder json, Planet planet) {
        decimal(json, "{\"orbit\":", planet.orbit())
                .append(",\"type\":\"")
                .append(planet.type().label());
        decimal(json, "\",\"mass\":", planet.mass());
        decimal(json, ",\"radius\":", planet.radius())
                .append(",\"temperature\":")
                .append(planet.temperature());
        json.append(",\"atmosphere\":")
                .append(planet.atmosphere())
                .append(",\"water\":")
                .append(planet.water());
        json.append(",\"moons\":")
                .append(planet.moons())
                .append(planet.rings() ? ",\"rings\":true}" : ",\"rings\":false}");
    }

    private static void band(StringBuilder json, Bodies.Band band) {
        decimal(json, "{\"inner\":", band.inner());
        decimal(json, ",\"outer\":", band.outer()).append('}');
    }

    private static StringBuilder decimal(StringBuilder json, String before, double value) {
        return Numbers.append(json.append(before), value, Json.DECIMALS);
    }

    static void write(OutputStream out, List<String> lines) throws IOException {
        StringBuilder batch = new StringBuilder();
        for (String line : lines) {
            if (batch.append(line).append('\n').length() > BATCH_CHARACTERS) {
                out.write(batch.toString().getBytes(UTF_8));
                batch.setLength(0);
            }
        }
        out.write(batch.toString().getBytes(UTF_8));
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
