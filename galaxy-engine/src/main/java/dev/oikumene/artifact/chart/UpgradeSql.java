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
        byte[] png = GalaxyWriter.png(comparison.after().chart().costMap());
        SqlScript script = GalaxySql.begin(
                files, comparison.after(), comparison.before().hashes().contentHash(), png);
        script.topic("upgrade");

        // A system is never deleted, since a game's rows may refer to it. A renamed one steps aside as well, until
        // its upsert brings it back: another may be about to take its name.
        Delta<StarSystem> systems = comparison.systems();
        List<StarSystem> leaving = Stream.concat(
                        systems.removed().stream(),
                        comparison.renamed().stream().map(Delta.Change::before))
                .toList();
        script.update(GalaxyTables.SYSTEMS, "retired = 1", keys(GalaxyTables.SYSTEMS, leaving, GalaxyTables::row));
        script.upsert(GalaxyTables.SYSTEMS, GalaxyTables.rows(systems.written(), GalaxyTables::row));

        replace(script, GalaxyTables.ROUTES, comparison.routes(), GalaxyTables::row);
        replace(script, GalaxyTables.TRADE, comparison.trade(), GalaxyTables::row);
        replace(script, GalaxyTables.BODIES, comparison.bodies(), GalaxyTables::row);
        if (!comparison.sameCostMap()) {
            List<List<Object>> parts = GalaxyTables.parts(png);
            script.upsert(GalaxyTables.COST_MAP, parts);
            script.deleteWhere(GalaxyTables.COST_MAP, "part >= " + parts.size());
        }
        return GalaxySql.finish(script);
    }

    private static <T> void replace(SqlScript script, SqlTable table, Delta<T> delta, Function<T, List<Object>> row) {
        script.delete(table, keys(table, delta.removed(), row));
        script.upsert(table, GalaxyTables.rows(delta.written(), row));
    }

    private static <T> Iterable<List<Object>> keys(SqlTable table, List<T> items, Function<T, List<Object>> row) {
        return GalaxyTables.rows(items, row.andThen(table::keyOf));
    }
}
