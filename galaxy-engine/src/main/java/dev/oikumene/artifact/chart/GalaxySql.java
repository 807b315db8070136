package dev.oikumene.artifact.chart;

import static java.util.Objects.requireNonNull;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlCheck;
import dev.oikumene.format.sql.SqlSchema;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.format.sql.SqlTemplates;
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
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The script that loads a galaxy, and what an upgrade shares with it. */
final class GalaxySql {
    static final String FOLDER = "sql";
    static final String GUARD = "galaxy_guard";

    /** A file for each version of the schema. */
    private static final List<String> MIGRATIONS = List.of("schema", "schema-2");

    private final VersionedChart galaxy;
    private final byte[] costMapPng;
    private final SystemExtras extras;

    GalaxySql(VersionedChart galaxy, byte[] costMapPng, SystemExtras extras) {
        this.galaxy = galaxy;
        this.costMapPng = costMapPng;
        this.extras = extras;
    }

    /** {@code bodyLines} is asked last, so that another thread has time to make them. */
    static SqlScript.Footprint writeLoad(
            OutputFiles files, VersionedChart galaxy, byte[] costMapPng, Supplier<List<String>> bodyLines) {
        return new GalaxySql(galaxy, costMapPng, SystemExtras.CURRENT).writeLoad(files, bodyLines);
    }

    SqlScript.Footprint writeLoad(OutputFiles files, Supplier<List<String>> bodyLines) {
        Chart chart = galaxy.chart();
        SqlScript script = script(files, "", "");
        script.topic("schema");
        script.migrate();
        for (SqlTable table : List.of(
                GalaxyTables.SYSTEMS,
                GalaxyTables.ROUTES,
                GalaxyTables.TRADE,
                GalaxyTables.BODIES,
                GalaxyTables.COST_MAP)) {
            script.check(new SqlCheck(
                    script.templates().with(table).code(template("occupied")),
                    "This database holds no galaxy, yet has rows in a table that the load fills",
                    "Add your rows after the load, or set <sql><tablePrefix>gx_</tablePrefix></sql> in the pom"));
        }
        script.template(template("start"));
        script.topic("systems");
        script.upsert(GalaxyTables.SYSTEMS, GalaxyTables.rows(chart.systems(), GalaxyTables::row));
        backfill(script);
        script.topic("routes");
        script.upsert(GalaxyTables.ROUTES, GalaxyTables.rows(chart.routes(), GalaxyTables::row));
        script.upsert(GalaxyTables.TRADE, GalaxyTables.rows(chart.tradePartners(), GalaxyTables::row));
        script.topic("costmap");
        script.upsert(GalaxyTables.COST_MAP, GalaxyTables.parts(costMapPng));
        new CostMapChunks(chart.costMap()).backfill(script);
        script.topic("bodies");
        List<SystemBodies> entries = SystemBodies.all(chart);
        List<String> lines = bodyLines.get();
        script.upsert(
                GalaxyTables.BODIES,
                () -> IntStream.range(0, lines.size())
                        .mapToObj(at -> GalaxyTables.row(entries.get(at), lines.get(at)))
                        .iterator());
        complete(script);
        return script.finish();
    }

    /** Fills in the fields that came after schema 1. Every load and upgrade does, once it has written the systems. */
    void backfill(SqlScript script) {
        extras.backfill(script, galaxy.chart().systems());
    }

    /** An empty script that leads from the galaxy with the baseline hash, or from none for "", to this one. */
    SqlScript script(OutputFiles files, String baselineHash, String firstChecks) {
        String metadata = Json.compact(json -> MetadataJson.write(json, galaxy));
        SqlSchema schema = schema(baselineHash, metadata);
        // The PNG's bytes count, because parts from two encodings of one map must never be mixed.
        String name = new Digest()
                .add(baselineHash)
                .add(metadata)
                .add(costMapPng)
                .add(schema.migration())
                .hex()
                .substring(0, 12);
        return new SqlScript(
                files::write,
                FOLDER,
                schema,
                new SqlScript.Protocol(name, firstChecks, template("gate"), template("loaded"), template("closing")));
    }

    private SqlSchema schema(String baselineHash, String metadata) {
        SqlTemplates templates = new SqlTemplates(galaxy.config().sql().prefix(), Map.of())
                .with("baseline", baselineHash)
                .with("target", galaxy.hashes().contentHash())
                .with("mismatch", baselineHash.isEmpty() ? "different galaxy" : "wrong baseline")
                .with("format_version", Manifest.FORMAT_VERSION)
                .with("version", galaxy.release().version())
                .with("seed", galaxy.config().seed())
                .with("costmap_hash", requireNonNull(galaxy.hashes().layers().get(LayerHashes.COST_MAP)))
                .with("metadata", metadata)
                .with("first_fields", new Sql.Code(GalaxyTables.systemColumns()))
                .with("all_fields", extras.viewColumns());
        return new SqlSchema(
                templates,
                "galaxy",
                Math.max(MIGRATIONS.size(), extras.version()),
                GUARD,
                template("opening"),
                MIGRATIONS.stream().map(GalaxySql::template).collect(Collectors.joining()),
                Set.of("player_routes"));
    }

    static void complete(SqlScript script) {
        script.topic("finish");
        script.template(template("finish"));
    }

    static String template(String name) {
        return Resources.text(GalaxySql.class, "sql/" + name + ".sql");
    }

    static String tables() {
        return Stream.concat(Stream.of("opening"), MIGRATIONS.stream())
                .map(GalaxySql::template)
                .collect(Collectors.joining())
                .replace(":first_fields", GalaxyTables.systemColumns());
    }
}
