package dev.oikumene.artifact.product;

import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Resources;
import dev.oikumene.store.OutputFiles;
import java.util.Map;
import java.util.function.Consumer;

/** A product's folder in an artifact that is being written. Safe for many threads. */
public record WorldFiles(OutputFiles artifact, String worldId, String product) {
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
     * @param schema creates its tables if they do not exist; their keys must start with the world's id
     */
    public SqlScript.Footprint sql(String hash, String schema, Consumer<SqlScript> rows) {
        String name = new Digest().add(worldId).add(product).add(hash).hex().substring(0, 12);
        SqlScript script = new SqlScript(
                artifact::write,
                worldId + "/sql",
                new SqlScript.Protocol(
                        name, template("opening"), template("gate").strip(), template("closing")),
                Map.of("world", worldId, "product", product, "target", hash));
        script.topic(product);
        script.template(schema);
        rows.accept(script);
        script.template(template("finish"));
        return script.finish();
    }

    private static String template(String name) {
        return Resources.text(WorldFiles.class, "sql/" + name + ".sql");
    }
}
