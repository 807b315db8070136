package dev.oikumene.export.chart;

import dev.oikumene.export.json.JsonTemplate;
import dev.oikumene.export.json.JsonValue;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.util.regex.Pattern;

/** {@code systems/<id>.json}. */
final class SystemJson {
    static final String FOLDER = "systems/";
    static final int LARGEST_BYTES = 1 << 16;

    private static final Classification[] CLASSES = Classification.values();
    private static final TradeCode[] CODES = TradeCode.values();

    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");
    private static final JsonTemplate TEMPLATE = new JsonTemplate(Resources.text(SystemJson.class, "system.template"));

    private SystemJson() {}

    static String path(StarSystem system) {
        return FOLDER + system.id() + ".json";
    }

    static String text(StarSystem system) {
        return TEMPLATE.fill(new StringBuilder(1024), values(system)).toString();
    }

    /** A system's fields, in the order of the template and of the table's columns. */
    static Object[] values(StarSystem system) {
        StarSystem.Attributes ratings = system.attributes();
        StarSystem.Planetary world = system.planetary();
        StarSystem.Civilization people = system.civilization();
        StarSystem.Economics economy = system.economics();
        StringBuilder codes = new StringBuilder("[");
        for (TradeCode code : system.tradeCodes()) {
            codes.append(codes.length() == 1 ? "\"" : ",\"")
                    .append(code.label())
                    .append('"');
        }
        return new Object[] {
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
            new JsonTemplate.Raw(codes.append(']').toString()),
            economy.gurpsTechLevel(),
            economy.perCapitaIncome(),
            economy.grossWorldProduct(),
            economy.resourceMultiplier(),
            economy.worldTradeNumber()
        };
    }

    /** Ids go into SQL and file names without escaping, so nothing else may pass for one. */
    static String id(JsonValue json, String field) {
        String id = json.text(field);
        if (!ID.matcher(id).matches()) {
            throw json.problem("has a " + field + " that is not a UUID");
        }
        return id;
    }

    static StarSystem read(JsonValue json) {
        JsonValue density = json.get("density");
        JsonValue ratings = json.get("attributes");
        JsonValue world = json.get("planetary");
        JsonValue people = json.get("civilization");
        JsonValue economy = json.get("economics");
        StarSystem system = new StarSystem(
                id(json, "id"),
                json.text("name"),
                json.integer("x"),
                json.integer("y"),
                json.choice("classification", CLASSES, Classification::label),
                new StarSystem.Density(density.integer("neighborCount"), density.integer("environmentPenalty")),
                new StarSystem.Attributes(
                        ratings.integer("technology"), ratings.integer("environment"), ratings.integer("resources")),
                new StarSystem.Planetary(
                        world.integer("size"),
                        world.integer("atmosphere"),
                        world.integer("temperature"),
                        world.integer("hydrography")),
                new StarSystem.Civilization(
                        people.integer("population"),
                        people.integer("starport"),
                        people.integer("government"),
                        people.integer("factions"),
                        people.integer("lawLevel")),
                json.items("tradeCodes").stream()
                        .map(code -> code.asChoice(CODES, TradeCode::label))
                        .toList(),
                new StarSystem.Economics(
                        economy.integer("gurpsTechLevel"),
                        economy.integer("perCapitaIncome"),
                        economy.wide("grossWorldProduct"),
                        economy.number("resourceMultiplier"),
                        economy.number("worldTradeNumber")));
        if (json.flag("isOikumene") != system.isOikumene()) {
            throw json.problem("has an isOikumene that contradicts its classification");
        }
        if (!json.where().equals(path(system))) {
            throw json.problem("holds the system with id " + system.id());
        }
        return system;
    }
}
