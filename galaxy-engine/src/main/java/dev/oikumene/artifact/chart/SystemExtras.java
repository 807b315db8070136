package dev.oikumene.artifact.chart;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fields that came after schema 1. A live {@code systems} cannot take a column, so they are kept as JSON in
 * {@code system_extras}, and are columns of the view {@code systems_full}.
 */
record SystemExtras(List<Extra> fields) {
    static final SystemExtras CURRENT = new SystemExtras(SystemField.ALL.stream()
            .filter(field -> field.since() > 1)
            .map(field -> new Extra(field.column(), field.since(), field.type(), field::of))
            .toList());

    private static final SqlTable TABLE = new SqlTable("system_extras", List.of("system_id", "fields"), 1, 0);

    record Extra(String column, int since, FieldType type, Function<StarSystem, Object> getter) {}

    /** The least version of the schema that has them all. */
    int version() {
        return fields.stream().mapToInt(Extra::since).max().orElse(1);
    }

    /** What the view selects: every field, old or new. */
    Sql.Code viewColumns() {
        return new Sql.Code(Stream.concat(
                        GalaxyTables.FIRST_FIELDS.stream().map(SystemField::column),
                        fields.stream()
                                .map(field -> "coalesce(extras.fields ->> '" + field.column() + "', "
                                        + Sql.literal(GalaxyTables.cell(
                                                field.type(), field.type().empty()))
                                        + ") AS \"" + field.column() + '"'))
                .collect(Collectors.joining(", ")));
    }

    /** Every script carries them all, since the content hash does not tell which a database has. */
    void backfill(SqlScript script, List<StarSystem> systems) {
        if (fields.isEmpty()) {
            return;
        }
        List<List<Object>> rows = new ArrayList<>();
        List<List<Object>> empty = new ArrayList<>();
        for (StarSystem system : systems) {
            String json = json(system);
            if (json.isEmpty()) {
                empty.add(List.of(new Sql.Plain(system.id())));
            } else {
                rows.add(List.of(new Sql.Plain(system.id()), json));
            }
        }
        script.clear(TABLE, empty);
        script.backfill(TABLE, rows);
    }

    /** An object of the fields that are not empty, or "" if all are. */
    private String json(StarSystem system) {
        StringBuilder json = new StringBuilder();
        for (Extra field : fields) {
            Object value = field.getter().apply(system);
            if (!value.equals(field.type().empty())) {
                json.append(json.isEmpty() ? "{\"" : ",\"")
                        .append(field.column())
                        .append("\":");
                SystemJson.append(json, field.type(), value);
            }
        }
        return json.isEmpty() ? "" : json.append('}').toString();
    }
}
