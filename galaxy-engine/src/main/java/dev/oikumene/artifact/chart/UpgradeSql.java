package dev.oikumene.artifact.chart;

import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.Delta;
import dev.oikumene.model.StarSystem;
import dev.oikumene.store.OutputFiles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The script that leads a database from exactly one galaxy to another, and writes only the rows that differ. */
public final class UpgradeSql {
    private UpgradeSql() {}

    public static SqlScript.Footprint write(OutputFiles files, Comparison comparison) {
        return write(files, comparison, SystemExtras.CURRENT);
    }

    static SqlScript.Footprint write(OutputFiles files, Comparison comparison, SystemExtras extras) {
        byte[] png = GalaxyWriter.png(comparison.after().chart().costMap());
        List<List<Object>> parts = comparison.sameCostMap() ? List.of() : GalaxyTables.parts(png);
        CostMapChunks chunks = new CostMapChunks(comparison.after().chart().costMap());
        GalaxySql sql = new GalaxySql(comparison.after(), png, extras);
        SqlScript script =
                sql.script(files, comparison.before().hashes().contentHash(), UpgradeChecks.prefix(comparison));
        UpgradeChecks checks = new UpgradeChecks(comparison, script.templates());
        files.write(UpgradeChecks.FILE, checks.listing());

        // D1 undoes a file that fails. So all that fits goes into the first, beginning with what is likeliest to fail.
        script.topic("upgrade");
        script.checkFirst(checks.all());
        script.migrate();
        script.template(GalaxySql.template("start"));
        delete(script, GalaxyTables.ROUTES, comparison.routes(), GalaxyTables::row);
        delete(script, GalaxyTables.TRADE, comparison.trade(), GalaxyTables::row);
        delete(script, GalaxyTables.BODIES, comparison.bodies(), GalaxyTables::row);
        if (!parts.isEmpty()) {
            script.deleteWhere(GalaxyTables.COST_MAP, "part >= " + parts.size());
            chunks.trim(script);
        }

        // A system is never deleted, since a game's rows may refer to it. A renamed one steps aside as well, until
        // its upsert brings it back: another may be about to take its name.
        Delta<StarSystem> systems = comparison.systems();
        List<StarSystem> leaving = Stream.concat(
                        systems.removed().stream(),
                        comparison.renamed().stream().map(Delta.Change::before))
                .toList();
        script.update(GalaxyTables.SYSTEMS, "retired = 1", keys(GalaxyTables.SYSTEMS, leaving, GalaxyTables::row));
        upsert(script, GalaxyTables.SYSTEMS, systems, GalaxyTables::row);
        sql.backfill(script);
        upsert(script, GalaxyTables.ROUTES, comparison.routes(), GalaxyTables::row);
        upsert(script, GalaxyTables.TRADE, comparison.trade(), GalaxyTables::row);
        script.upsert(GalaxyTables.COST_MAP, parts);
        upsert(script, GalaxyTables.BODIES, comparison.bodies(), GalaxyTables::row);
        chunks.backfill(script);
        GalaxySql.complete(script);
        return script.finishUpgrade(checks.pending());
    }

    private static <T> void delete(SqlScript script, SqlTable table, Delta<T> delta, Function<T, List<Object>> row) {
        script.delete(table, keys(table, delta.removed(), row));
    }

    private static <T> void upsert(SqlScript script, SqlTable table, Delta<T> delta, Function<T, List<Object>> row) {
        script.upsert(table, GalaxyTables.rows(delta.written(), row));
    }

    static <T> Iterable<List<Object>> keys(SqlTable table, List<T> items, Function<T, List<Object>> row) {
        return GalaxyTables.rows(items, row.andThen(table::keyOf));
    }
}
