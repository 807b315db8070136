package dev.oikumene.artifact.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oikumene.artifact.runtime.RuntimeModule;
import dev.oikumene.config.Corpus;
import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.png.Png;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import dev.oikumene.store.FileEntry;
import dev.oikumene.store.OutputFiles;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.view.atlas.Atlas;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes every file of a galaxy artifact. */
public final class GalaxyWriter {
    public static final String KIND = "galaxy";

    static final String COST_MAP_FILE = "costmap.png";
    private static final List<String> SCHEMAS =
            List.of("metadata", "system", "routes", "trade", "bodies", "manifest", "canon", "provenance");

    private static final String RUNTIME_FILE = "runtime/galaxy.mjs";

    private GalaxyWriter() {}

    /** {@code maker} stands for all but the canon that the files depend on, this code included. */
    public static SqlScript.Footprint write(OutputFiles files, VersionedChart galaxy, String maker) {
        Chart chart = galaxy.chart();
        Authorship authorship = Authorship.of(galaxy.config(), chart, galaxy.provenance());
        AtomicReference<SqlScript.Footprint> footprint = new AtomicReference<>();
        CostlyFiles costly = new CostlyFiles(files, galaxy, maker);
        Lazy<byte[]> png = new Lazy<>(costly::writeCostMap);
        Lazy<List<String>> bodyLines = new Lazy<>(costly::writeBodies);
        // The systems take as long as the rest together. So they get two threads.
        int half = chart.systems().size() / 2;
        List<Runnable> tasks = List.of(
                () -> writeSystems(files, chart.systems().subList(0, half)),
                () -> writeSystems(
                        files, chart.systems().subList(half, chart.systems().size())),
                costly::writeMap,
                () -> footprint.set(GalaxySql.writeLoad(files, galaxy, png.get(), bodyLines::get)),
                bodyLines::get,
                () -> files.stream(Atlas.FILE, out -> writeAtlas(out, galaxy, authorship, png.get())),
                () -> files.write(SystemsCsv.FILE, SystemsCsv.text(galaxy, authorship)),
                costly::writeRoutesAndTrade,
                () -> writeSmallFiles(files, galaxy));
        Parallel.loopOverFiles(tasks.size(), task -> tasks.get(task).run());
        files.seal(KIND, galaxy.hashes());
        return requireNonNull(footprint.get());
    }

    public static void writeAtlas(OutputStream out, VersionedChart galaxy, Authorship authorship, byte[] costMapPng)
            throws IOException {
        Atlas.write(out, galaxy, authorship.entries(), costMapPng, RuntimeModule.text());
    }

    private static void writeSystems(OutputFiles files, List<StarSystem> systems) {
        for (StarSystem system : systems) {
            files.write(SystemJson.path(system), SystemJson.text(system));
        }
    }

    public static byte[] png(CostMap map) {
        return Png.grey(new ByteGrid(map.bounds().width(), map.bounds().height(), map.levels()));
    }

    private static void writeSmallFiles(OutputFiles files, VersionedChart galaxy) {
        files.write(MetadataJson.FILE, Json.indented(json -> MetadataJson.write(json, galaxy)));
        Corpus corpus = galaxy.config().names().corpus();
        if (corpus != null) {
            files.write(ConfigJson.CORPUS_FILE, corpus.text());
        }
        if (galaxy.config().canon() != null) {
            files.write(
                    ConfigJson.CANON_FILE,
                    ParsedCanon.of(galaxy.config().canon()).text());
        }
        if (ProvenanceJson.isNeeded(galaxy.config())) {
            files.write(ProvenanceJson.FILE, ProvenanceJson.text(galaxy.provenance()));
        }
        SCHEMAS.forEach(name -> files.write(schemaPath(name), schema(name)));
        files.write(RUNTIME_FILE, RuntimeModule.text());
    }

    /** Whether a galaxy has the runtime and the schemas that this release writes, and so the files that go with them. */
    public static boolean isCurrent(StoredArtifact galaxy) {
        Set<String> hashes = galaxy.manifest().files().stream()
                .filter(file -> !file.path().startsWith("systems/"))
                .map(FileEntry::sha256)
                .collect(Collectors.toSet());
        return Stream.concat(SCHEMAS.stream().map(GalaxyWriter::schema), Stream.of(RuntimeModule.text()))
                .allMatch(text -> hashes.contains(Digest.of(text.getBytes(UTF_8))));
    }

    /** The statements that create a galaxy's tables, with their names in braces. */
    public static String tables() {
        return GalaxySql.tables();
    }

    public static String columnType(SystemField field) {
        return GalaxyTables.definition(field.type()).split(" ", -1)[0];
    }

    public static String schema(String name) {
        return switch (name) {
            case "system" -> SystemSchema.text();
            case "canon" -> SystemSchema.ofCanon(Resources.text(GalaxyWriter.class, schemaPath(name)));
            default -> Resources.text(GalaxyWriter.class, schemaPath(name));
        };
    }

    private static String schemaPath(String name) {
        return "schema/" + name + ".schema.json";
    }
}
