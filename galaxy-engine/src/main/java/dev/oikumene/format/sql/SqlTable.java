package dev.oikumene.format.sql;

import java.util.List;

/**
 * A table as a script fills it.
 *
 * @param keyColumns how many of the first columns form the primary key
 * @param indexes how many further indexes the schema gives it; D1 counts a written row for each
 */
public record SqlTable(String name, List<String> columns, int keyColumns, int indexes) {
    public List<String> key() {
        return columns.subList(0, keyColumns);
    }

    public List<Object> keyOf(List<Object> row) {
        return row.subList(0, keyColumns);
    }
}
