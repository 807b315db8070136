package dev.oikumene.artifact.chart;

import dev.oikumene.format.sql.Sql;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.kernel.Digest;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generated tables of {@code schema.sql}, and a galaxy's rows in each. */
final class GalaxyTables {
    /** The columns of {@code systems}, which can never change. Later fields are {@link SystemExtras}. */
    static final List<SystemField> FIRST_FIELDS =
            SystemField.ALL.stream().filter(field -> field.since() == 1).toList();

    static final SqlTable SYSTEMS = new SqlTable(
            "systems",
            Stream.concat(FIRST_FIELDS.stream().map(SystemField::column), Stream.of("retired"))
                    .toList(),
            1,
            2);
    static final SqlTable ROUTES = new SqlTable("routes", columns("origin_id destination_id cost bridge path"), 2, 1);
    static final SqlTable TRADE =
            new SqlTable("trade_partners", columns("system_id rank partner_id volume legs"), 2, 0);
    static final SqlTable BODIES = new SqlTable("bodies", columns("system_id star_type planets station data"), 1, 0);
    static final SqlTable COST_MAP = new SqlTable("costmap", columns("part data"), 1, 0);

    /** As hex, a part must fit one statement. */
    private static final int PART_BYTES = 44_000;

    private GalaxyTables() {}

    private static List<String> columns(String names) {
        return List.of(names.split(" "));
    }

    /** The definitions of the columns of {@code systems} that hold fields. */
    static String systemColumns() {
        return FIRST_FIELDS.stream()
                .map(field -> field.column() + " " + definition(field.type()))
                .collect(Collectors.joining(",\n  "));
    }

    static String definition(FieldType type) {
        if (type instanceof FieldType.Id) {
            return "TEXT PRIMARY KEY";
        }
        if (type instanceof FieldType.Text) {
            return "TEXT NOT NULL COLLATE NOCASE";
        }
        if (type instanceof FieldType.Choice || type instanceof FieldType.Choices || type instanceof FieldType.Texts) {
            return "TEXT NOT NULL";
        }
        return type instanceof FieldType.Decimal ? "REAL NOT NULL" : "INTEGER NOT NULL";
    }

    static List<Object> row(StarSystem system) {
        List<Object> row = new ArrayList<>(SYSTEMS.columns().size());
        for (SystemField field : FIRST_FIELDS) {
            row.add(cell(field.type(), field.of(system)));
        }
        row.add(false);
        return row;
    }

    static Object cell(FieldType type, Object value) {
        if (type instanceof FieldType.Id) {
            return new Sql.Plain((String) value);
        }
        if (type instanceof FieldType.Choice choice) {
            return new Sql.Plain(choice.label(value));
        }
        if (type instanceof FieldType.Texts) {
            return SystemJson.value(type, value);
        }
        return type instanceof FieldType.Choices ? new Sql.Plain(SystemJson.value(type, value)) : value;
    }

    static List<Object> row(Route route) {
        return Arrays.asList(
                new Sql.Plain(route.originId()),
                new Sql.Plain(route.destinationId()),
                route.cost(),
                route.bridge(),
                new Sql.Plain(RoutesJson.path(route.path())));
    }

    static List<Object> row(TradePartner partner) {
        return Arrays.asList(
                new Sql.Plain(partner.systemId()),
                partner.rank(),
                new Sql.Plain(partner.partnerId()),
                partner.volume(),
                partner.legs());
    }

    static List<Object> row(SystemBodies entry) {
        return row(entry, BodiesJson.line(entry));
    }

    static List<Object> row(SystemBodies entry, String line) {
        Bodies bodies = entry.bodies();
        return Arrays.asList(
                new Sql.Plain(entry.systemId()),
                bodies.star().type().label(),
                bodies.planets().size(),
                bodies.station(),
                new Sql.Plain(line));
    }

    static List<List<Object>> parts(byte[] png) {
        List<List<Object>> parts = new ArrayList<>();
        for (int at = 0; at < png.length; at += PART_BYTES) {
            parts.add(List.of(
                    parts.size(),
                    new Sql.Blob(Digest.hex(Arrays.copyOfRange(png, at, Math.min(png.length, at + PART_BYTES))))));
        }
        return parts;
    }

    /** Rows that are made as they are read, so that a large table is never held twice. */
    static <T> Iterable<List<Object>> rows(List<T> items, Function<T, List<Object>> row) {
        return () -> items.stream().map(row).iterator();
    }
}
