package dev.oikumene.artifact.product;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlCheck;
import dev.oikumene.format.sql.SqlSchema;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.format.sql.SqlTemplates;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Resources;
import dev.oikumene.kernel.Utf8Builder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What the load and the upgrades of a world's product share. Its row in {@code worlds} says how far they have come. */
final class ProductSql {
    /** Stands in {@code worlds} for the content hash of a product that an upgrade has removed. */
    static final String RETIRED = "retired";

    static final String GUARD = "worlds_guard";

    private final String world;
    private final String product;
    private final String working;
    private final ProductRows rows;
    private final SqlTemplates templates;

    /** {@code working} stands for the content hash until the script is complete; then {@code target} does. */
    ProductSql(String prefix, String world, String product, String working, String target, ProductRows rows) {
        this.world = world;
        this.product = product;
        this.working = working;
        this.rows = rows;
        // The step is left for the script to fill in, since only it knows which file a statement falls into.
        SqlTemplates named = new SqlTemplates(
                        prefix, Map.of("world", world, "product", product, "working", working, "target", target))
                .with("retired", RETIRED)
                .with("step", new Sql.Code(":step"));
        this.templates = named.with("gate", named.code(template("gate")));
    }

    static SqlScript.Footprint writeLoad(WorldFiles files, String hash, ProductRows rows) {
        ProductSql sql = new ProductSql(files.tablePrefix(), files.worldId(), files.product(), hash, hash, rows);
        SqlCheck different = new SqlCheck(
                sql.templates.code(template("different")),
                "This database holds a different world under this id",
                "Upgrade it with all the SQL from mvn galaxy:diff, or give the new world another id");
        SqlScript script = sql.script(
                files.artifact()::write,
                files.worldId() + "/sql",
                sql.schema(sql.templates.with("refusal", statement(different)), template("load-opening")),
                template("loaded"),
                template("closing"));
        rows.tables()
                .forEach(filled -> script.template(sql.about(filled.table()).fill(template("unlist"))));
        rows.tables().forEach(filled -> script.upsert(filled.table(), filled.rows()));
        script.template(template("finish"));
        return script.finish();
    }

    SqlTemplates templates() {
        return templates;
    }

    SqlTemplates about(SqlTable table) {
        List<String> key = table.key();
        return templates
                .with(table)
                .with("bare_name", table.name())
                .with("live_view", new Sql.Code(templates.prefix() + table.name() + "_live"))
                .with("key", new Sql.Code(String.join(", ", key)))
                .with("row_key", new Sql.Code("json_array(" + String.join(", ", key.subList(1, key.size())) + ")"));
    }

    /** The product's tables and a live view of each. {@code guards} is the template that opens every file. */
    SqlSchema schema(SqlTemplates values, String guards) {
        String views = rows.tables().stream()
                .map(filled -> about(filled.table()).fill(template("live")))
                .collect(Collectors.joining());
        return new SqlSchema(
                values, product, rows.version(), GUARD, template("opening") + guards, rows.schema() + views, Set.of());
    }

    /** A script that has migrated the tables. */
    SqlScript script(
            BiConsumer<String, Utf8Builder> sink, String folder, SqlSchema schema, String loaded, String closing) {
        String name = new Digest()
                .add(world)
                .add(product)
                .add(working)
                .add(schema.migration())
                .hex()
                .substring(0, 12);
        SqlScript script = new SqlScript(
                sink, folder, schema, new SqlScript.Protocol(name, "", template("gate"), loaded, closing));
        script.topic(product);
        script.template(template("restart"));
        script.migrate();
        return script;
    }

    static Sql.Code statement(SqlCheck check) {
        return new Sql.Code(check.refusal().strip());
    }

    static String template(String name) {
        return Resources.text(ProductSql.class, "sql/" + name + ".sql");
    }
}
