package dev.oikumene.artifact.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.config.CostMapConfig;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.config.StarsConfig;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Route;
import dev.oikumene.store.Manifest;
import dev.oikumene.system.frontier.ChartedSpace;
import java.io.IOException;

/** {@code metadata.json}: what a reader needs to decode the cost map, the headline settings, and the counts. */
final class MetadataJson {
    static final String FILE = "metadata.json";
    static final int LARGEST_BYTES = 1 << 20;

    private MetadataJson() {}

    static void write(JsonGenerator json, VersionedChart galaxy) throws IOException {
        GalaxyConfig config = galaxy.config();
        json.writeNumberField("formatVersion", Manifest.FORMAT_VERSION);
        json.writeStringField("seed", config.seed());
        json.writeStringField("version", galaxy.release().version());
        json.writeStringField("generatedAt", galaxy.release().timestamp().toString());
        json.writeStringField("contentHash", galaxy.hashes().contentHash());
        stars(json, config.stars());
        costMap(json, galaxy.chart().costMap());
        dust(json, config.costMap());

        json.writeObjectFieldStart("densityConfig");
        Json.exact(json, "radius", config.density().radius());
        json.writeEndObject();

        json.writeObjectFieldStart("oikumeneConfig");
        Json.exact(json, "coreExclusionRadius", config.oikumene().coreExclusionRadius());
        Json.exact(json, "clusterRadius", config.oikumene().clusterRadius());
        json.writeNumberField("targetCount", config.oikumene().targetCount());
        json.writeEndObject();

        json.writeObjectFieldStart("routeConfig");
        Json.exact(json, "maxRange", config.routes().maxRange());
        json.writeEndObject();

        Json.object(json, "chartFrame", frame -> frame(frame, galaxy.frame()));
        Json.object(json, "stats", stats -> stats(stats, galaxy.chart()));
        Json.object(json, "config", block -> ConfigJson.write(block, config));
    }

    private static void frame(JsonGenerator json, ChartFrame frame) throws IOException {
        Json.exact(json, "x", frame.centre().x());
        Json.exact(json, "y", frame.centre().y());
        json.writeNumberField("arms", frame.arms());
        Json.exact(json, "bearing", frame.bearing());
        Json.exact(json, "armRadius", frame.armRadius());
        Json.exact(json, "radius", frame.radius());
    }

    /** Format 1 came without a frame, which its parameters give. */
    static ChartFrame readFrame(JsonValue metadata, GalaxyConfig config) {
        if (!metadata.has("chartFrame")) {
            return ChartedSpace.frame(config);
        }
        JsonValue frame = metadata.get("chartFrame");
        return new ChartFrame(
                new Pair(frame.number("x"), frame.number("y")),
                frame.integer("arms"),
                frame.number("bearing"),
                frame.number("armRadius"),
                frame.number("radius"));
    }

    private static void stars(JsonGenerator json, StarsConfig stars) throws IOException {
        json.writeObjectFieldStart("galaxyConfig");
        pair(json, "center", stars.center());
        pair(json, "size", stars.size());
        json.writeNumberField("arms", stars.arms());
        Json.exact(json, "deg", stars.deg());
        Json.exact(json, "turn", stars.turn());
        Json.exact(json, "dynSizeFactor", stars.dynSizeFactor());
        Json.exact(json, "spcFactor", stars.spcFactor());
        Json.exact(json, "multiplier", stars.multiplier());
        json.writeObjectField("limit", stars.limit());
        json.writeEndObject();
    }

    private static void costMap(JsonGenerator json, CostMap map) throws IOException {
        json.writeObjectFieldStart("costMapConfig");
        json.writeNumberField("gridOriginX", map.bounds().originX());
        json.writeNumberField("gridOriginY", map.bounds().originY());
        json.writeNumberField("gridWidth", map.bounds().width());
        json.writeNumberField("gridHeight", map.bounds().height());
        Json.decimal(json, "minCost", map.minCost());
        Json.decimal(json, "maxCost", map.maxCost());
        json.writeStringField("quantization", "uint8_linear");
        json.writeEndObject();
    }

    private static void dust(JsonGenerator json, CostMapConfig dust) throws IOException {
        json.writeObjectFieldStart("perlinConfig");
        noise(json, "baseLayer", dust.baseFrequency(), dust.baseOctaves());
        noise(json, "wallLayer", dust.wallFrequency(), dust.wallOctaves());
        json.writeEndObject();

        json.writeObjectFieldStart("caConfig");
        Json.exact(json, "fillProbability", dust.fillProbability());
        json.writeNumberField("iterations", dust.iterations());
        json.writeStringField("rule", dust.sparseThreshold() == null ? "4-5" : "4-5-extended");
        json.writeEndObject();
    }

    private static void noise(JsonGenerator json, String name, double frequency, int octaves) throws IOException {
        json.writeObjectFieldStart(name);
        Json.exact(json, "frequency", frequency);
        json.writeNumberField("octaves", octaves);
        json.writeEndObject();
    }

    static void stats(JsonGenerator json, Chart chart) throws IOException {
        int oikumene = chart.count(Classification.OIKUMENE);
        long thousandths = 0;
        int bridges = 0;
        for (Route route : chart.routes()) {
            thousandths += Numbers.scaled(route.cost(), 3);
            bridges += route.bridge() ? 1 : 0;
        }
        json.writeNumberField("totalSystems", chart.systems().size());
        json.writeNumberField("oikumeneSystems", oikumene);
        json.writeNumberField("beyondSystems", chart.systems().size() - oikumene);
        json.writeNumberField("beyondUninhabited", chart.count(Classification.UNINHABITED));
        json.writeNumberField("beyondLostColonies", chart.count(Classification.LOST_COLONY));
        json.writeNumberField("beyondHiddenEnclaves", chart.count(Classification.HIDDEN_ENCLAVE));
        json.writeNumberField("oikumeneRoutes", chart.routes().size());
        json.writeNumberField("bridgeRoutes", bridges);
        Json.decimal(
                json,
                "averageRouteCost",
                Numbers.round(
                        (double) thousandths / 1000 / Math.max(1, chart.routes().size()), 3));
        json.writeStringField("capitalId", chart.capitalId());
        json.writeNumberField("openCells", chart.openCells());
        json.writeNumberField("carvedCells", chart.carvedCells());
    }

    private static void pair(JsonGenerator json, String name, Pair pair) throws IOException {
        json.writeArrayFieldStart(name);
        json.writeNumber(Numbers.exact(pair.x()));
        json.writeNumber(Numbers.exact(pair.y()));
        json.writeEndArray();
    }
}
