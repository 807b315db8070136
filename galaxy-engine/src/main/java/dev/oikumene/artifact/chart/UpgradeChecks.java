package dev.oikumene.artifact.chart;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlCheck;
import dev.oikumene.format.sql.SqlRows;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.format.sql.SqlTemplates;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.Delta;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the rows of a game's own that would stop an upgrade, or that it would overwrite. */
final class UpgradeChecks {
    static final String FILE = "conflicts.sql";

    private final Comparison comparison;
    private final Sql.Code pending;
    private final SqlTemplates templates;
    private final List<SqlCheck> checks = new ArrayList<>();

    UpgradeChecks(Comparison comparison, SqlTemplates templates) {
        this.comparison = comparison;
        this.pending = templates.code(GalaxySql.template("pending"));
        this.templates = templates.with("pending", pending);
        rivals();
        taken(GalaxyTables.SYSTEMS, "retired <> 1", comparison.systems(), GalaxyTables::row);
        taken(GalaxyTables.ROUTES, "1", comparison.routes(), GalaxyTables::row);
        taken(GalaxyTables.TRADE, "1", comparison.trade(), GalaxyTables::row);
        taken(GalaxyTables.BODIES, "1", comparison.bodies(), GalaxyTables::row);
        missing();
    }

    /** A changed prefix is no mistake in itself: the baseline's content may have been loaded under the new one. */
    static String prefix(Comparison comparison) {
        String before = comparison.before().config().sql().prefix();
        String after = comparison.after().config().sql().prefix();
        if (before.equalsIgnoreCase(after)) {
            return "";
        }
        return SqlCheck.prefixed(
                        GalaxySql.GUARD,
                        before,
                        after,
                        "This database has no galaxy under the sql.tablePrefix of this upgrade",
                        "An upgrade renames no table. Set the prefix back, or load the galaxy anew")
                .refusal();
    }

    List<SqlCheck> all() {
        return checks;
    }

    /** A condition that holds until the upgrade is complete. */
    Sql.Code pending() {
        return pending;
    }

    /** The checks as plain queries, which list every row at fault. */
    String listing() {
        return checks.isEmpty()
                ? "SELECT '' AS fault WHERE 0;\n"
                : checks.stream().map(check -> check.query().sql() + ";\n").collect(Collectors.joining());
    }

    /** Live rows that hold a name or a place that a system is about to get. */
    private void rivals() {
        Map<String, String> names = new HashMap<>();
        Map<Point, String> places = new HashMap<>();
        for (StarSystem system : comparison.systems().removed()) {
            names.put(folded(system), system.id());
            places.put(system.position(), system.id());
        }
        comparison
                .renamed()
                .forEach(change ->
                        names.put(folded(change.before()), change.before().id()));
        add(
                templates,
                "rivals",
                GalaxyTables.rows(
                        comparison.systems().written(),
                        system -> List.of(
                                system.id(),
                                system.name(),
                                system.x(),
                                system.y(),
                                names.getOrDefault(folded(system), ""),
                                places.getOrDefault(system.position(), ""))));
    }

    private static String folded(StarSystem system) {
        return system.name().toLowerCase(Locale.ROOT);
    }

    /** Rows that have the key of one that is about to be added. */
    private <T> void taken(SqlTable table, String live, Delta<T> delta, Function<T, List<Object>> row) {
        add(
                templates
                        .with(table)
                        .with("live", new Sql.Code(live))
                        .with("key", new Sql.Code(String.join(", ", table.key())))
                        .with("key_text", new Sql.Code(String.join(" || ' ' || ", table.key()))),
                "taken",
                UpgradeSql.keys(table, delta.added(), row));
    }

    /** Systems that the game has deleted, and that new rows will refer to. */
    private void missing() {
        Set<String> needed = new TreeSet<>();
        comparison.routes().written().forEach(route -> needed.addAll(List.of(route.originId(), route.destinationId())));
        comparison.trade().written().forEach(trade -> needed.addAll(List.of(trade.systemId(), trade.partnerId())));
        comparison.bodies().written().stream().map(SystemBodies::systemId).forEach(needed::add);
        comparison.systems().written().forEach(system -> needed.remove(system.id()));
        add(templates, "missing", GalaxyTables.rows(List.copyOf(needed), id -> List.of(id)));
    }

    private void add(SqlTemplates values, String template, Iterable<List<Object>> rows) {
        String query = GalaxySql.template(template);
        for (Sql.Code list : SqlRows.lists(rows)) {
            checks.add(new SqlCheck(
                    values.with("rows", list).code(query),
                    "Changes of yours are in the way of this upgrade",
                    FILE + " lists them all. Settle them, then apply the files again"));
        }
    }
}
