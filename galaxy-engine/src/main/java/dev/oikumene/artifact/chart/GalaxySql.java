package dev.oikumene.artifact.chart;

import static java.util.Objects.requireNonNull;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.galaxy.release.LayerHashes;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Chart;
import dev.oikumene.store.Manifest;
import dev.oikumene.store.OutputFiles;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The script that loads a galaxy into an empty database. */
final class GalaxySql {
    static final String FOLDER = "sql";

    private GalaxySql() {}

    /** {@code bodyLines} is asked last, so that another thread has time to make them. */
    static SqlScript.Footprint writeLoad(
            OutputFiles files, VersionedChart galaxy, byte[] costMapPng, Supplier<List<String>> bodyLines) {
        Chart chart = galaxy.chart();
        SqlScript script = begin(files, galaxy, "", costMapPng);
        script.topic("systems");
        script.upsert(GalaxyTables.SYSTEMS, GalaxyTables.rows(chart.systems(), GalaxyTables::row));
        script.topic("routes");
        script.upsert(GalaxyTables.ROUTES, GalaxyTables.rows(chart.routes(), GalaxyTables::row));
        script.upsert(GalaxyTables.TRADE, GalaxyTables.rows(chart.tradePartners(), GalaxyTables::row));
        script.topic("costmap");
        script.upsert(GalaxyTables.COST_MAP, GalaxyTables.parts(costMapPng));
        script.topic("bodies");
        List<SystemBodies> entries = SystemBodies.all(chart);
        List<String> lines = bodyLines.get();
        script.upsert(
                GalaxyTables.BODIES,
                () -> IntStream.range(0, lines.size())
                        .mapToObj(at -> GalaxyTables.row(entries.get(at), lines.get(at)))
                        .iterator());
        return finish(script);
    }

    /** Starts a script that leads from the galaxy with the baseline hash, or from none for "", to this one. */
    static SqlScript begin(OutputFiles files, VersionedChart galaxy, String baselineHash, byte[] costMapPng) {
        String metadata = Json.compact(json -> MetadataJson.write(json, galaxy));
        // The PNG's bytes count, because parts from two encodings of one map must never be mixed.
        String name = new Digest()
                .add(baselineHash)
                .add(metadata)
                .add(costMapPng)
                .hex()
                .substring(0, 12);
        SqlScript script = new SqlScript(
                files::write,
                FOLDER,
                new SqlScript.Protocol(
                        name, template("opening"), template("gate").strip(), template("closing")),
                Map.of(
                        "baseline",
                        baselineHash,
                        "target",
                        galaxy.hashes().contentHash(),
                        "mismatch",
                        baselineHash.isEmpty() ? "different galaxy" : "wrong baseline",
                        "format_version",
                        Manifest.FORMAT_VERSION,
                        "version",
                        galaxy.release().version(),
                        "seed",
                        galaxy.config().seed(),
                        "costmap_hash",
                        requireNonNull(galaxy.hashes().layers().get(LayerHashes.COST_MAP)),
                        "metadata",
                        metadata));
        script.topic("schema");
        script.template(template("schema").replace("{{fields}}", GalaxyTables.systemColumns()));
        script.template(template("start"));
        return script;
    }

    static SqlScript.Footprint finish(SqlScript script) {
        script.topic("finish");
        script.template(template("finish"));
        return script.finish();
    }

    private static String template(String name) {
        return Resources.text(GalaxySql.class, "sql/" + name + ".sql");
    }
}
