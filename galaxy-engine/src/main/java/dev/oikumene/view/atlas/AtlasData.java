package dev.oikumene.view.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.format.html.Html;
import dev.oikumene.format.json.Json;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Point;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.view.picture.Palette;
import dev.oikumene.view.text.ProfileWords;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Packs a galaxy for {@code data.mjs}: a little JSON, and big-endian records in base64. Paths are left out. */
final class AtlasData {
    private static final int ROUTE_BYTES = 16;
    private static final int PARTNER_BYTES = 11;

    private AtlasData() {}

    static void write(OutputStream out, VersionedChart galaxy, Map<Point, CanonEntry> authored, byte[] costMapPng)
            throws IOException {
        Chart chart = galaxy.chart();
        Map<String, Integer> members = new HashMap<>();
        StringBuilder ids = new StringBuilder();
        for (StarSystem system : chart.systems()) {
            members.put(system.id(), members.size());
            ids.append(system.id());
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

        String header = Json.compact(json -> header(json, galaxy, index.applyAsInt(chart.capitalId())));
        Base64.Encoder base64 = Base64.getEncoder();
        element(out, "header", Html.scriptJson(header).getBytes(UTF_8));
        String canon = Json.compact(json -> AtlasCanon.describe(json, chart.systems(), authored));
        element(out, "canon", Html.scriptJson(canon).getBytes(UTF_8));
        element(out, "ids", ids.toString().getBytes(UTF_8));
        element(out, "systems", base64.encode(AtlasSystems.pack(chart.systems())));
        element(out, "routes", base64.encode(routes.array()));
        element(out, "partners", base64.encode(partners.array()));
        element(out, "costmap", base64.encode(costMapPng));
        element(out, "bodies", base64.encode(AtlasBodies.pack(chart.bodies())));
    }

    private static void header(JsonGenerator json, VersionedChart galaxy, int capital) throws IOException {
        Chart chart = galaxy.chart();
        json.writeStringField("version", galaxy.release().version());
        json.writeNumberField("capital", capital);
        Json.strings(json, "parameters", galaxy.config().values());
        json.writeNumberField("openCells", chart.openCells());
        AtlasSystems.describe(json);
        Json.object(json, "frame", frame -> {
            Json.exact(frame, "x", galaxy.frame().centre().x());
            Json.exact(frame, "y", galaxy.frame().centre().y());
            Json.exact(frame, "armRadius", galaxy.frame().armRadius());
            Json.exact(frame, "radius", galaxy.frame().radius());
        });
        Json.object(json, "grid", grid -> {
            CostMap map = chart.costMap();
            grid.writeNumberField("gridOriginX", map.bounds().originX());
            grid.writeNumberField("gridOriginY", map.bounds().originY());
            grid.writeNumberField("gridWidth", map.bounds().width());
            grid.writeNumberField("gridHeight", map.bounds().height());
            Json.decimal(grid, "minCost", map.minCost());
            Json.decimal(grid, "maxCost", map.maxCost());
        });
        Json.texts(
                json,
                "classes",
                Arrays.stream(Classification.values()).map(ProfileWords::of).toList());
        Json.texts(
                json,
                "classColours",
                Arrays.stream(Classification.values())
                        .map(kind -> "#" + HexFormat.of().toHexDigits(Palette.of(kind), 6))
                        .toList());
        Json.texts(
                json,
                "tradeCodes",
                Arrays.stream(TradeCode.values()).map(TradeCode::label).toList());
        Json.texts(
                json,
                "starTypes",
                Arrays.stream(Star.Type.values()).map(Star.Type::label).toList());
        Json.texts(
                json,
                "planetTypes",
                Arrays.stream(Planet.Type.values()).map(Planet.Type::label).toList());
        json.writeObjectFieldStart("words");
        for (ProfileWords words : ProfileWords.values()) {
            json.writeObjectFieldStart(EnumText.camel(words));
            json.writeNumberField("first", words.first());
            Json.texts(json, "phrases", words.phrases());
            json.writeEndObject();
        }
        json.writeEndObject();
        Json.texts(json, "names", chart.systems().stream().map(StarSystem::name).toList());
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
