package dev.oikumene.artifact.product;

import static dev.oikumene.artifact.product.ProductSql.template;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlCheck;
import dev.oikumene.format.sql.SqlRows;
import dev.oikumene.format.sql.SqlSchema;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.format.sql.SqlTemplates;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.view.diff.WorldChange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The script that leads one product of one world from its baseline to what it is now. No foreign key can stop it, since
 * it deletes only from tables that none refers to.
 */
public final class ProductUpgrade {
    private static final int HASH_DIGITS = 16;
    /** A finished upgrade writes nothing more. */
    private static final String NEVER = "0";

    private final ProductSql sql;
    private final SqlTemplates templates;
    private final SqlSchema schema;
    private final SqlCheck baselineCheck;
    private final List<TableDelta> deltas;
    private final boolean whole;
    private final boolean perhapsLoaded;

    /** A product in one release. */
    public record Content(String hash, ProductRows rows) {
        /** Stands for this product in a release that lacks it. */
        public Content absent() {
            return new Content(ProductSql.RETIRED, rows.none());
        }
    }

    /** {@code added} and {@code removed} are keys; {@code written} is the rows that are new or differ. */
    private record TableDelta(
            ProductRows.Table after, List<List<Object>> added, List<List<Object>> removed, List<List<Object>> written) {
        static TableDelta of(ProductRows.Table before, ProductRows.Table after) {
            SqlTable table = after.table();
            Map<List<Object>, List<Object>> old = new LinkedHashMap<>();
            before.rows().forEach(row -> old.put(table.keyOf(row), row));
            List<List<Object>> added = new ArrayList<>();
            List<List<Object>> written = new ArrayList<>();
            for (List<Object> row : after.rows()) {
                List<Object> was = old.remove(table.keyOf(row));
                if (was == null) {
                    added.add(table.keyOf(row));
                }
                if (!row.equals(was)) {
                    written.add(row);
                }
            }
            return new TableDelta(after, added, List.copyOf(old.keySet()), written);
        }
    }

    /** @param whole whether the baseline came without SQL for this product, so that a database may have none of it */
    public ProductUpgrade(String prefix, String world, String product, Content before, Content after, boolean whole) {
        String working = "upgrading " + brief(before.hash()) + " to " + brief(after.hash());
        this.whole = whole;
        this.perhapsLoaded = whole && !before.hash().equals(ProductSql.RETIRED);
        this.sql = new ProductSql(prefix, world, product, working, after.hash(), after.rows());
        SqlTemplates named = sql.templates().with("baseline", before.hash()).with("whole", whole);
        this.templates = named.with("unstarted", named.code(template("unstarted")));
        this.baselineCheck = new SqlCheck(
                templates.code(template("wrong-baseline")),
                "This database does not hold the baseline of a world that this upgrade starts from",
                "Finish its load or upgrade, or diff against the release that it holds");
        this.schema =
                sql.schema(templates.with("refusal", ProductSql.statement(baselineCheck)), template("upgrade-opening"));
        this.deltas = IntStream.range(0, after.rows().tables().size())
                .mapToObj(at -> TableDelta.of(
                        before.rows().tables().get(at), after.rows().tables().get(at)))
                .toList();
    }

    private static String brief(String hash) {
        return hash.substring(0, Math.min(hash.length(), HASH_DIGITS));
    }

    /** A statement that refuses a database with no worlds under the prefix. It creates nothing. */
    public static String requireWorlds(String baselinePrefix, String prefix) {
        return SqlCheck.prefixed(
                        ProductSql.GUARD,
                        baselinePrefix,
                        prefix,
                        "This database has no worlds under the sql.tablePrefix of this upgrade",
                        "Load the baseline first, or set the prefix back. For a database without worlds, skip the files named *_worlds_*")
                .refusal();
    }

    /** A statement that refuses other content than the baseline's or the new one. It needs the table of worlds. */
    public String requireBaseline() {
        return baselineCheck.refusal();
    }

    public List<WorldChange.Rows> counts() {
        return deltas.stream()
                .filter(this::writes)
                .map(delta -> {
                    int added = perhapsLoaded
                            ? delta.after().rows().size()
                            : delta.added().size();
                    return new WorldChange.Rows(
                            delta.after().table().name(),
                            added,
                            perhapsLoaded ? 0 : delta.written().size() - added,
                            delta.removed().size());
                })
                .toList();
    }

    /** Writes what migrates the tables and finds whatever could stop {@link #write}, and changes no row of a world. */
    public void writeChecks(BiConsumer<String, String> sink) {
        SqlScript script = sql.script(asText(sink), "", sql.schema(templates, ""), NEVER, "");
        script.check(baselineCheck);
        checks().forEach(script::check);
        script.finish();
    }

    public SqlScript.Footprint write(BiConsumer<String, String> sink) {
        SqlScript script = sql.script(asText(sink), "", schema, NEVER, template("closing"));
        script.checkFirst(checks());
        script.template(template("start"));
        long removals = 0;
        for (TableDelta delta : deltas) {
            SqlTable table = delta.after().table();
            SqlTemplates about = sql.about(table).with("references", schema.references(table));
            if (delta.after().removal() == ProductRows.Removal.DELETE) {
                forKeys(script, about, "delete", delta.removed());
                removals += (long) delta.removed().size() * table.indexes();
            }
            forKeys(script, about, "retire", delta.removed());
            forKeys(script, about, "revive", delta.added());
            removals += delta.removed().size();
            if (perhapsLoaded) {
                script.backfill(table, delta.after().rows());
            } else {
                script.upsert(table, delta.written());
            }
        }
        script.template(template("finish"));
        return script.finish().plus(new SqlScript.Footprint(0, removals, 0));
    }

    private static BiConsumer<String, Utf8Builder> asText(BiConsumer<String, String> sink) {
        return (path, sql) -> sink.accept(path, sql.toString());
    }

    private static void forKeys(SqlScript script, SqlTemplates about, String template, List<List<Object>> keys) {
        SqlRows.lists(keys)
                .forEach(list -> script.template(about.with("rows", list).fill(template(template))));
    }

    private boolean writes(TableDelta delta) {
        return !(whole ? delta.after().rows() : delta.written()).isEmpty()
                || !delta.removed().isEmpty();
    }

    private List<SqlCheck> checks() {
        List<SqlCheck> checks = new ArrayList<>();
        Sql.Code pending = templates.code(template("pending"));
        for (TableDelta delta : deltas.stream().filter(this::writes).toList()) {
            SqlTable table = delta.after().table();
            checks.add(schema.untried(table, pending));
            SqlTemplates about = sql.about(table).with("unstarted", templates.code(":unstarted"));
            for (Sql.Code list : SqlRows.lists(delta.added())) {
                checks.add(new SqlCheck(
                        about.with("rows", list).code(template("taken")),
                        "Changes of yours are in the way of this upgrade",
                        "Give them other keys or delete them, then apply the files again"));
            }
        }
        return checks;
    }
}
