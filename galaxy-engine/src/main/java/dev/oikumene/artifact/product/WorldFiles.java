package dev.oikumene.artifact.product;

import dev.oikumene.format.sql.SqlSchema;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTemplates;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Resources;
import dev.oikumene.store.OutputFiles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A product's folder in an artifact that is being written. Safe for many threads. */
public record WorldFiles(OutputFiles artifact, String worldId, String product, String tablePrefix) {
    /** A file's path in the artifact, which is also its URL in {@code index.html}. */
    public String path(String name) {
        return worldId + "/" + product + "/" + name;
    }

    public void write(String name, byte[] bytes) {
        artifact.write(path(name), bytes);
    }

    public void stream(String name, OutputFiles.Content content) {
        artifact.stream(path(name), content);
    }

    /**
     * Writes the SQL that loads this product into D1, beside a galaxy or alone.
     *
     * @param hash identifies the content; a database that holds other content for this world and product refuses it
     * @param migrations one for each version of its {@link SqlSchema}; its tables' keys must start with the world's id
     */
    public SqlScript.Footprint sql(String hash, List<String> migrations, Consumer<SqlScript> rows) {
        SqlTemplates templates =
                new SqlTemplates(tablePrefix, Map.of("world", worldId, "product", product, "target", hash));
        SqlSchema schema = new SqlSchema(
                templates,
                product,
                migrations.size(),
                "worlds_guard",
                template("opening"),
                String.join("", migrations),
                Set.of());
        String name = new Digest()
                .add(worldId)
                .add(product)
                .add(hash)
                .add(schema.migration())
                .hex()
                .substring(0, 12);
        SqlScript script = new SqlScript(
                artifact::write,
                worldId + "/sql",
                schema,
                new SqlScript.Protocol(name, "", template("gate"), template("loaded"), template("closing")));
        script.topic(product);
        script.template(template("restart"));
        script.migrate();
        rows.accept(script);
        script.template(template("finish"));
        return script.finish();
    }

    private static String template(String name) {
        return Resources.text(WorldFiles.class, "sql/" + name + ".sql");
    }
}
