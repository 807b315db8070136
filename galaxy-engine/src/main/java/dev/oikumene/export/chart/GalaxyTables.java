package dev.oikumene.export.chart;

import dev.oikumene.export.sql.Sql;
import dev.oikumene.export.sql.Table;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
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
    static final Table COST_MAP = new Table("costmap", columns("part data"), 1, 0);

    /** As hex, a part must fit one statement. */
    private static final int PART_BYTES = 44_000;

    private GalaxyTables() {}

    private static List<String> columns(String... lines) {
        return List.of(String.join(" ", lines).split(" "));
    }

    static List<Object> row(StarSystem system) {
        StarSystem.Attributes ratings = system.attributes();
        StarSystem.Planetary world = system.planetary();
        StarSystem.Civilization people = system.civilization();
        StarSystem.Economics economy = system.economics();
        StringJoiner codes = new StringJoiner("\",\"", "[\"", "\"]").setEmptyValue("[]");
        system.tradeCodes().forEach(code -> codes.add(code.label()));
        return Arrays.asList(
                system.id(),
                system.name(),
                system.x(),
                system.y(),
                system.isOikumene(),
                system.classification().label(),
                system.density().neighborCount(),
                system.density().environmentPenalty(),
                ratings.technology(),
                ratings.environment(),
                ratings.resources(),
                world.size(),
                world.atmosphere(),
                world.temperature(),
                world.hydrography(),
                people.population(),
                people.starport(),
                people.government(),
                people.factions(),
                people.lawLevel(),
                new Sql.Plain(codes.toString()),
                economy.gurpsTechLevel(),
                economy.perCapitaIncome(),
                economy.grossWorldProduct(),
                economy.resourceMultiplier(),
                economy.worldTradeNumber(),
                false);
    }

    static List<Object> row(Route route) {
        return Arrays.asList(
                route.originId(),
                route.destinationId(),
                route.cost(),
                route.bridge(),
                new Sql.Plain(RoutesJson.path(route.path())));
    }

    static List<Object> row(TradePartner partner) {
        return Arrays.asList(partner.systemId(), partner.rank(), partner.partnerId(), partner.volume(), partner.legs());
    }

    static List<List<Object>> parts(byte[] png) {
        List<List<Object>> parts = new ArrayList<>();
        for (int at = 0; at < png.length; at += PART_BYTES) {
            parts.add(List.of(
                    parts.size(),
                    new Sql.Blob(HexFormat.of().formatHex(png, at, Math.min(png.length, at + PART_BYTES)))));
        }
        return parts;
    }

    /** Rows that are made as they are read, so that a large table is never held twice. */
    static <T> Iterable<List<Object>> rows(List<T> items, Function<T, List<Object>> row) {
        return () -> items.stream().map(row).iterator();
    }
}
