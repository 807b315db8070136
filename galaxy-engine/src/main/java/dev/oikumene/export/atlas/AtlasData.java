package dev.oikumene.export.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.export.html.Html;
import dev.oikumene.export.json.Json;
import dev.oikumene.export.picture.Palette;
import dev.oikumene.export.text.ProfileWords;
import dev.oikumene.kernel.Labels;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Packs a galaxy for {@code data.mjs}: a little JSON, and big-endian records in base64. Paths are left out. */
final class AtlasData {
    private static final int SYSTEM_BYTES = 33;
    private static final int ROUTE_BYTES = 16;
    private static final int PARTNER_BYTES = 11;

    private AtlasData() {}

    static void write(OutputStream out, GalaxyConfig config, Chart chart, String version, byte[] costMapPng)
            throws IOException {
        Map<String, Integer> members = new HashMap<>();
        StringBuilder ids = new StringBuilder();
        ByteBuffer systems = ByteBuffer.allocate(SYSTEM_BYTES * chart.systems().size());
        for (StarSystem system : chart.systems()) {
            if (system.isOikumene()) {
                members.put(system.id(), systems.position() / SYSTEM_BYTES);
            }
            ids.append(system.id());
            put(systems, system);
        }
        ToIntFunction<String> index = id -> requireNonNull(members.get(id));
        ByteBuffer routes = ByteBuffer.allocate(ROUTE_BYTES * chart.routes().size());
        chart.routes()
                .forEach(route -> routes.putInt(index.applyAsInt(route.originId()))
                        .putInt(index.applyAsInt(route.destinationId()))
                        .putDouble(route.cost()));
        ByteBuffer partners =
                ByteBuffer.allocate(PARTNER_BYTES * chart.tradePartners().size());
        chart.tradePartners()
                .forEach(partner -> partners.putInt(index.applyAsInt(partner.systemId()))
                        .putInt(index.applyAsInt(partner.partnerId()))
                        .put((byte) (2 * partner.volume()))
                        .putShort((short) partner.legs()));

        String header = Json.compact(json -> header(json, config, chart, version, index.applyAsInt(chart.capitalId())));
        Base64.Encoder base64 = Base64.getEncoder();
        element(out, "header", Html.scriptJson(header).getBytes(UTF_8));
        element(out, "ids", ids.toString().getBytes(UTF_8));
        element(out, "systems", base64.encode(systems.array()));
        element(out, "routes", base64.encode(routes.array()));
        element(out, "partners", base64.encode(partners.array()));
        element(out, "costmap", base64.encode(costMapPng));
        element(out, "bodies", base64.encode(AtlasBodies.pack(chart.bodies())));
    }

    private static void put(ByteBuffer out, StarSystem system) {
        int codes = 0;
        for (TradeCode code : system.tradeCodes()) {
            codes |= 1 << position(code);
        }
        out.putInt(system.x())
                .putInt(system.y())
                .putInt(system.density().neighborCount())
                .putInt(codes);
        out.putShort((short) system.economics().perCapitaIncome());
        StarSystem.Attributes ratings = system.attributes();
        StarSystem.Planetary world = system.planetary();
        StarSystem.Civilization people = system.civilization();
        out.put(new byte[] {
            (byte) position(system.classification()),
            (byte) system.density().environmentPenalty(),
            (byte) ratings.technology(),
            (byte) ratings.environment(),
            (byte) ratings.resources(),
            (byte) world.size(),
            (byte) world.atmosphere(),
            (byte) world.temperature(),
            (byte) world.hydrography(),
            (byte) people.population(),
            (byte) people.starport(),
            (byte) people.government(),
            (byte) people.factions(),
            (byte) people.lawLevel(),
            (byte) (2 * system.economics().worldTradeNumber())
        });
    }

    private static void header(JsonGenerator json, GalaxyConfig config, Chart chart, String version, int capital)
            throws IOException {
        json.writeStringField("version", version);
        json.writeNumberField("capital", capital);
        Json.strings(json, "parameters", config.values());
        json.writeNumberField("openCells", chart.openCells());
        Json.object(json, "grid", grid -> {
            CostMap map = chart.costMap();
            grid.writeNumberField("gridOriginX", map.bounds().originX());
            grid.writeNumberField("gridOriginY", map.bounds().originY());
            grid.writeNumberField("gridWidth", map.bounds().width());
            grid.writeNumberField("gridHeight", map.bounds().height());
            Json.decimal(grid, "minCost", map.minCost());
            Json.decimal(grid, "maxCost", map.maxCost());
        });
        texts(
                json,
                "classes",
                Arrays.stream(Classification.values()).map(ProfileWords::of).toList());
        texts(
                json,
                "classColours",
                Arrays.stream(Classification.values())
                        .map(kind -> "#" + HexFormat.of().toHexDigits(Palette.of(kind), 6))
                        .toList());
        texts(
                json,
                "tradeCodes",
                Arrays.stream(TradeCode.values()).map(TradeCode::label).toList());
        texts(
                json,
                "starTypes",
                Arrays.stream(Star.Type.values()).map(Star.Type::label).toList());
        texts(
                json,
                "planetTypes",
                Arrays.stream(Planet.Type.values()).map(Planet.Type::label).toList());
        json.writeObjectFieldStart("words");
        for (ProfileWords words : ProfileWords.values()) {
            json.writeObjectFieldStart(Labels.of(words));
            json.writeNumberField("first", words.first());
            texts(json, "phrases", words.phrases());
            json.writeEndObject();
        }
        json.writeEndObject();
        texts(json, "names", chart.systems().stream().map(StarSystem::name).toList());
    }

    private static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** The header lists the labels in the same order, so this number never leaves the page. */
    @SuppressWarnings("EnumOrdinal")
    static int position(Enum<?> constant) {
        return constant.ordinal();
    }

    private static void element(OutputStream out, String id, byte[] text) throws IOException {
        out.write(("<script type=\"text/plain\" id=\"data-" + id + "\">").getBytes(UTF_8));
        out.write(text);
        out.write("</script>\n".getBytes(UTF_8));
    }
}
