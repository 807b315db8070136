package dev.oikumene.export.chart;

import dev.oikumene.export.json.JsonTemplate;
import dev.oikumene.export.sql.Sql;
import dev.oikumene.export.sql.Table;
import dev.oikumene.kernel.Digest;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The generated tables of {@code schema.sql}, and a galaxy's rows in each. */
final class GalaxyTables {
    static final Table SYSTEMS = new Table(
            "systems",
            columns(
                    "id name x y is_oikumene classification neighbor_count environment_penalty",
                    "technology environment resources size atmosphere temperature hydrography",
                    "population starport government factions law_level trade_codes",
                    "gurps_tech_level per_capita_income gross_world_product resource_multiplier world_trade_number retired"),
            1,
            2);
    static final Table ROUTES = new Table("routes", columns("origin_id destination_id cost bridge path"), 2, 1);
    static final Table TRADE = new Table("trade_partners", columns("system_id rank partner_id volume legs"), 2, 0);
    static final Table BODIES = new Table("bodies", columns("system_id star_type planets station data"), 1, 0);
    static final Table COST_MAP = new Table("costmap", columns("part data"), 1, 0);

    private static final int TRADE_CODES = SYSTEMS.columns().indexOf("trade_codes");
    /** As hex, a part must fit one statement. */
    private static final int PART_BYTES = 44_000;

    private GalaxyTables() {}

    private static List<String> columns(String... lines) {
        return List.of(String.join(" ", lines).split(" "));
    }

    static List<Object> row(StarSystem system) {
        Object[] row =
                Arrays.copyOf(SystemJson.values(system), SYSTEMS.columns().size());
        row[0] = new Sql.Plain(system.id());
        row[TRADE_CODES] = new Sql.Plain(((JsonTemplate.Raw) row[TRADE_CODES]).json());
        row[row.length - 1] = false;
        return Arrays.asList(row);
    }

    /** A system's columns as text, but for its id and name. */
    static Map<String, String> fields(StarSystem system) {
        List<Object> row = row(system);
        Map<String, String> fields = new LinkedHashMap<>();
        for (int column = 2; column < row.size(); column++) {
            fields.put(
                    SYSTEMS.columns().get(column), Sql.literal(row.get(column)).replace("'", ""));
        }
        return fields;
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

    static List<Object> row(Holding holding) {
        return row(holding, BodiesJson.line(holding));
    }

    static List<Object> row(Holding holding, String line) {
        Bodies bodies = holding.bodies();
        return Arrays.asList(
                new Sql.Plain(holding.systemId()),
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
