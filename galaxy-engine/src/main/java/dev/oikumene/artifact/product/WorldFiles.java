package dev.oikumene.artifact.product;

import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.store.OutputFiles;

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
     * @param hash the content hash of the product's layers; a database that holds other content for this world and product refuses it
     */
    public SqlScript.Footprint sql(String hash, ProductRows rows) {
        return ProductSql.writeLoad(this, hash, rows);
    }
}
