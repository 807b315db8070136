package dev.oikumene.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the tables in D1 are named. No hash depends on it. */
public record SqlConfig(
        @Setting(
                value = "",
                min = 1,
                max = 32,
                doc =
                        "Goes before the name of every table, view and index, such as gx_. Letters, digits and underscores.")
        @Nullable
        String tablePrefix) {

    /** The prefix, or "" for none. */
    public String prefix() {
        return tablePrefix == null ? "" : tablePrefix;
    }

    List<String> conflicts() {
        if (prefix().matches("(?i)(sqlite_|_cf_).*")) {
            return List.of("sql.tablePrefix: \"" + tablePrefix + "\" is reserved by SQLite or D1; try gx_");
        }
        return prefix().matches("([A-Za-z_]\\w*)?")
                ? List.of()
                : List.of(
                        "sql.tablePrefix: \"" + tablePrefix
                                + "\" cannot start a name in SQL; expected ASCII letters, digits and underscores, with no digit first");
    }
}
