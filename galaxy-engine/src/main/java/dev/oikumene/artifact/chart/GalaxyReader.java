package dev.oikumene.artifact.chart;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.png.Png;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.galaxy.release.LayerHashes;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Release;
import dev.oikumene.model.StarSystem;
import dev.oikumene.store.FileEntry;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.system.ChartedSystems;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Reads a galaxy artifact back into the model. */
public final class GalaxyReader {
    private final StoredArtifact artifact;
    private final BiConsumer<String, JsonValue> inspector;

    /** {@code inspector} sees each document, or each item of a long list, with its schema's name, before it is used. */
    GalaxyReader(StoredArtifact artifact, BiConsumer<String, JsonValue> inspector) {
        this.artifact = artifact;
        this.inspector = inspector;
    }

    /** Reads the galaxy, and proves that its files and its content have the hashes in the manifest. */
    public static VersionedChart read(StoredArtifact artifact) {
        artifact.requireKind(GalaxyWriter.KIND);
        artifact.requireIntact();
        VersionedChart galaxy = new GalaxyReader(artifact, (schema, json) -> {}).versioned();
        List<String> mismatches = mismatches(galaxy);
        if (!mismatches.isEmpty()) {
            throw new GalaxyException(artifact.location() + " is damaged:", mismatches);
        }
        return galaxy;
    }

    /** Reads only what the galaxy was made from. */
    public static GalaxyConfig config(StoredArtifact artifact) {
        return ConfigJson.read(
                new GalaxyReader(artifact, (schema, json) -> {}).metadata().get("config"), artifact);
    }

    /** Layers that only a later release knows are passed over. */
    static List<String> mismatches(VersionedChart galaxy) {
        return LayerHashes.of(galaxy.chart()).layers().entrySet().stream()
                .filter(layer ->
                        !layer.getValue().equals(galaxy.hashes().layers().get(layer.getKey())))
                .map(layer -> "the " + layer.getKey() + " layer does not have the hash that the manifest gives")
                .toList();
    }

    VersionedChart versioned() {
        JsonValue metadata = metadata();
        JsonValue stats = metadata.get("stats");
        List<StarSystem> systems = systems();
        GalaxyConfig config = ConfigJson.read(metadata.get("config"), artifact);
        List<Bodies> bodies = bodies(systems);
        // Hazards came together with editions.
        boolean marked = metadata.get("config").has("edition");
        Chart chart = new Chart(
                marked ? systems : new ChartedSystems(config).withHazards(systems, bodies),
                stats.text("capitalId"),
                costMap(metadata.get("costMapConfig")),
                stats.integer("carvedCells"),
                stats.integer("openCells"),
                list(RoutesJson.FILE, RoutesJson.LIST, "routes#/$defs/route", RoutesJson::read),
                list(TradeJson.FILE, TradeJson.LIST, "trade#/$defs/partner", TradeJson::read),
                bodies);
        return new VersionedChart(
                config,
                chart,
                artifact.manifest().hashes(),
                ProvenanceJson.isNeeded(config)
                        ? artifact.read(ProvenanceJson.FILE, ProvenanceJson::read)
                        : Provenance.of(chart),
                MetadataJson.readFrame(metadata, config),
                release(metadata));
    }

    JsonValue metadata() {
        return document(MetadataJson.FILE, MetadataJson.LARGEST_BYTES, "metadata");
    }

    private static Release release(JsonValue metadata) {
        try {
            return new Release(metadata.text("version"), Instant.parse(metadata.text("generatedAt")));
        } catch (DateTimeParseException e) {
            throw new GalaxyException(metadata.where() + "/generatedAt is not an ISO 8601 instant", e);
        }
    }

    private List<StarSystem> systems() {
        List<String> paths = artifact.manifest().files().stream()
                .map(FileEntry::path)
                .filter(path -> path.startsWith(SystemJson.FOLDER))
                .toList();
        Limits.checkReadable(paths.size(), 0);
        List<StarSystem> systems = Parallel.map(
                paths.size(), index -> SystemJson.read(document(paths.get(index), SystemJson.LARGEST_BYTES, "system")));
        systems.sort(Comparator.comparing(StarSystem::position));
        return systems;
    }

    private List<Bodies> bodies(List<StarSystem> systems) {
        if (!artifact.manifest().hashes().layers().containsKey(LayerHashes.BODIES)) {
            return List.of();
        }
        long largest = (long) SystemJson.LARGEST_BYTES * systems.size();
        return artifact.read(
                BodiesJson.FILE, largest, in -> BodiesJson.read(in, systems, line -> inspector.accept("bodies", line)));
    }

    private CostMap costMap(JsonValue json) {
        Bounds bounds = new Bounds(
                json.integer("gridOriginX"),
                json.integer("gridOriginY"),
                json.integer("gridWidth"),
                json.integer("gridHeight"));
        if (bounds.width() < 1 || bounds.height() < 1 || bounds.cells() > Limits.MOST_CELLS) {
            throw json.problem(
                    "gives a grid size beyond the limit of " + Numbers.grouped(Limits.MOST_CELLS) + " cells");
        }
        double min = json.number("minCost");
        double max = json.number("maxCost");
        if (min < 0.01 || max < min || max > 2000) {
            throw json.problem("gives costs that no configuration can have");
        }
        Limits.checkReadable(0, bounds.cells());
        ByteGrid levels =
                artifact.read(GalaxyWriter.COST_MAP_FILE, in -> Png.readGrey(in, bounds.width(), bounds.height()));
        return new CostMap(bounds, min, max, levels.cells());
    }

    private JsonValue document(String path, int largestBytes, String schema) {
        JsonValue json = artifact.read(path, largestBytes, in -> JsonValue.read(in, path));
        inspector.accept(schema, json);
        return json;
    }

    private <T> List<T> list(String path, String list, String schema, Function<JsonValue, T> reader) {
        List<T> items = new ArrayList<>();
        JsonValue root = artifact.read(
                path,
                in -> JsonValue.read(in, path, list, item -> {
                    inspector.accept(schema, item);
                    items.add(reader.apply(item));
                }));
        root.items(list);
        return items;
    }
}
