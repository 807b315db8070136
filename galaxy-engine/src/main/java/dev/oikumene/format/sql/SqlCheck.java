package dev.oikumene.format.sql;

import java.util.Map;

/**
 * A reason to refuse a database.
 *
 * @param query gives a row, with a column {@code fault}, for each thing that is wrong
 */
public record SqlCheck(Sql.Code query, String problem, String cure) {
    private static final String REFUSAL = SqlTemplates.own("refusal");

    /** A statement that writes nothing, and fails with the problem, the first faults and the cure. */
    public String refusal() {
        return new SqlTemplates("", Map.of("query", query, "problem", problem, "cure", cure)).fill(REFUSAL);
    }
}
