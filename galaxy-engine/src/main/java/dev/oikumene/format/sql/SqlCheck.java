package dev.oikumene.format.sql;

import java.util.Map;

/**
 * A reason to refuse a database.
 *
 * @param query gives a row, with a column {@code fault}, for each thing that is wrong
 */
public record SqlCheck(Sql.Code query, String problem, String cure) {
    private static final String REFUSAL = SqlTemplates.own("refusal");

    /** Refuses a database that lacks the guard table under the prefix that an upgrade is for. */
    public static SqlCheck prefixed(String guard, String baselinePrefix, String prefix, String problem, String cure) {
        String prefixes = "it was \"" + baselinePrefix + "\" and is \"" + prefix + "\"";
        SqlTemplates values = new SqlTemplates(prefix, Map.of("prefixes", prefixes, "guard", prefix + guard));
        return new SqlCheck(values.code(SqlTemplates.own("other-prefix")), problem, cure);
    }

    /** A statement that writes nothing, and fails with the problem, the first faults and the cure. */
    public String refusal() {
        return new SqlTemplates("", Map.of("query", query, "problem", problem, "cure", cure)).fill(REFUSAL);
    }
}
