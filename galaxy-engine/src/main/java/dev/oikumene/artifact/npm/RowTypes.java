package dev.oikumene.artifact.npm;

import dev.oikumene.artifact.chart.GalaxyWriter;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.fields.SystemField;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** TypeScript for the rows that D1 gives, from the SQL that creates their tables. */
final class RowTypes {
    private static final Pattern TABLE =
            Pattern.compile("CREATE TABLE IF NOT EXISTS \\{(\\w+)} \\((.*?)\n\\)", Pattern.DOTALL);
    private static final Pattern COLUMN = Pattern.compile("(?m)^ +(\\w+) (TEXT|INTEGER|REAL|BLOB)\\b(.*)");
    private static final Map<String, String> IN_D1 =
            Map.of("TEXT", "string", "INTEGER", "number", "REAL", "number", "BLOB", "number[]");

    private RowTypes() {}

    /** The members of the interface {@code Rows}. */
    static String members() {
        String worlds = Stream.of("product/sql/opening", "strategy/schema", "continent/schema", "life/schema")
                .map(name -> Resources.text(RowTypes.class, "/dev/oikumene/artifact/" + name + ".sql"))
                .collect(Collectors.joining());
        String later = SystemField.ALL.stream()
                .filter(field -> field.since() > 1)
                .map(field -> field.column() + ": " + IN_D1.get(GalaxyWriter.columnType(field)))
                .collect(Collectors.joining("; "));
        return TABLE.matcher(GalaxyWriter.tables() + worlds)
                        .results()
                        .filter(table -> !table.group(1).endsWith("_guard"))
                        .map(RowTypes::table)
                        .collect(Collectors.joining())
                + "  systems_full: Rows[\"systems\"] & { " + later + " };\n"
                + "  events_full: Rows[\"events\"] & { settlers: number };\n";
    }

    private static String table(MatchResult table) {
        return COLUMN.matcher(table.group(2))
                .results()
                .map(column -> "    " + column.group(1) + ": " + IN_D1.get(column.group(2))
                        + (column.group(3).matches(".*(NOT NULL|PRIMARY KEY).*") ? "" : " | null") + ";\n")
                .collect(Collectors.joining("", "  " + table.group(1) + ": {\n", "  };\n"));
    }
}
