package dev.oikumene.artifact.chart;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fields that came after schema 1. A live {@code systems} cannot take a column, so they are kept as JSON in
 * {@code system_extras} or {@code system_extras_packed}, and are columns of the view {@code systems_full}.
 */
record SystemExtras(List<Extra> fields) {
    static final SystemExtras CURRENT = new SystemExtras(SystemField.ALL.stream()
            .filter(field -> field.since() > 1)
            .map(field -> new Extra(field.column(), field.since(), field.type(), field::of))
            .toList());

    private static final SqlTable TABLE = new SqlTable("system_extras", List.of("system_id", "fields"), 1, 0);
    private static final SqlTable PACKED =
            new SqlTable("system_extras_packed", List.of("id_start", "fields_by_id"), 1, 0);
    private static final int PACKS = 256;
    /** Reading one system parses its whole pack. In a large galaxy, those that do not fit get rows of their own. */
    private static final int PACK_LETTERS = 16_000;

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
                                .map(field -> "coalesce(later_fields ->> '" + field.column() + "', "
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
        List<List<Object>> rowless = new ArrayList<>();
        List<Utf8Builder> packs = Stream.generate(Utf8Builder::new).limit(PACKS).toList();
        for (StarSystem system : systems) {
            String json = json(system);
            Utf8Builder pack = packs.get(HexFormat.fromHexDigits(system.id(), 0, 2));
            if (!json.isEmpty() && (hasText(system) || pack.length() + json.length() > PACK_LETTERS)) {
                rows.add(List.of(new Sql.Plain(system.id()), json));
                continue;
            }
            rowless.add(List.of(new Sql.Plain(system.id())));
            if (!json.isEmpty()) {
                pack.ascii(pack.isEmpty() ? "\"" : ",\"")
                        .ascii(system.id())
                        .ascii("\":")
                        .text(json);
            }
        }
        script.clear(TABLE, rowless);
        script.backfill(TABLE, rows);
        script.backfill(
                PACKED,
                IntStream.range(0, PACKS)
                        .mapToObj(
                                at -> List.<Object>of(HexFormat.of().toHexDigits((byte) at), "{" + packs.get(at) + "}"))
                        .toList());
    }

    /** A writer's text has a row of its own, which stays when its system is retired. */
    private boolean hasText(StarSystem system) {
        return fields.stream()
                .filter(field -> field.type() instanceof FieldType.Text || field.type() instanceof FieldType.Texts)
                .anyMatch(field ->
                        !field.getter().apply(system).equals(field.type().empty()));
    }

    /** An object of the fields that are not empty, or "" if all are. */
    private String json(StarSystem system) {
        Utf8Builder json = new Utf8Builder();
        for (Extra field : fields) {
            Object value = field.getter().apply(system);
            if (!value.equals(field.type().empty())) {
                json.ascii(json.isEmpty() ? "{\"" : ",\"").ascii(field.column()).ascii("\":");
                SystemJson.append(json, field.type(), value);
            }
        }
        return json.isEmpty() ? "" : json.ascii('}').toString();
    }
}
