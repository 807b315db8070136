package dev.oikumene.artifact.product;

import dev.oikumene.format.sql.SqlTable;
import java.util.List;

/**
 * A product of one world as rows for D1. Its load and its upgrades are both written from this.
 *
 * @param version of the product's schema
 * @param schema the template of all its versions so far
 */
public record ProductRows(int version, String schema, List<Table> tables) {
    /** What an upgrade does with a row that the world no longer has. */
    public enum Removal {
        /** For places and species, which a game may name without a foreign key. */
        RETIRE,
        /** For what lies on or between places. In a table that a foreign key refers to, rows are retired instead. */
        DELETE
    }

    public record Table(SqlTable table, Removal removal, List<List<Object>> rows) {}

    /** A table whose first column, and the first of its key, is {@code world_id}. Spaces part the other columns. */
    public static SqlTable table(String name, int keyColumns, int indexes, String columns) {
        return new SqlTable(name, List.of(("world_id " + columns).split(" ")), keyColumns, indexes);
    }

    /** The same tables, empty. */
    public ProductRows none() {
        return new ProductRows(
                version,
                schema,
                tables.stream()
                        .map(filled -> new Table(filled.table(), filled.removal(), List.of()))
                        .toList());
    }
}
