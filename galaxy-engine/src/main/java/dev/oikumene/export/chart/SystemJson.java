package dev.oikumene.export.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.export.json.Json;
import dev.oikumene.export.json.JsonValue;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.io.IOException;

/** {@code systems/<id>.json}. */
final class SystemJson {
    static final String FOLDER = "systems/";
    static final int LARGEST_BYTES = 1 << 16;

    private static final Classification[] CLASSES = Classification.values();
    private static final TradeCode[] CODES = TradeCode.values();

    private SystemJson() {}

    static String path(StarSystem system) {
        return FOLDER + system.id() + ".json";
    }

    static void write(JsonGenerator json, StarSystem system) throws IOException {
        json.writeStringField("id", system.id());
        json.writeStringField("name", system.name());
        json.writeNumberField("x", system.x());
        json.writeNumberField("y", system.y());
        json.writeBooleanField("isOikumene", system.isOikumene());
        json.writeStringField("classification", system.classification().label());

        json.writeObjectFieldStart("density");
        json.writeNumberField("neighborCount", system.density().neighborCount());
        json.writeNumberField("environmentPenalty", system.density().environmentPenalty());
        json.writeEndObject();

        json.writeObjectFieldStart("attributes");
        json.writeNumberField("technology", system.attributes().technology());
        json.writeNumberField("environment", system.attributes().environment());
        json.writeNumberField("resources", system.attributes().resources());
        json.writeEndObject();

        json.writeObjectFieldStart("planetary");
        json.writeNumberField("size", system.planetary().size());
        json.writeNumberField("atmosphere", system.planetary().atmosphere());
        json.writeNumberField("temperature", system.planetary().temperature());
        json.writeNumberField("hydrography", system.planetary().hydrography());
        json.writeEndObject();

        json.writeObjectFieldStart("civilization");
        json.writeNumberField("population", system.civilization().population());
        json.writeNumberField("starport", system.civilization().starport());
        json.writeNumberField("government", system.civilization().government());
        json.writeNumberField("factions", system.civilization().factions());
        json.writeNumberField("lawLevel", system.civilization().lawLevel());
        json.writeEndObject();

        json.writeArrayFieldStart("tradeCodes");
        for (TradeCode code : system.tradeCodes()) {
            json.writeString(code.label());
        }
        json.writeEndArray();

        json.writeObjectFieldStart("economics");
        json.writeNumberField("gurpsTechLevel", system.economics().gurpsTechLevel());
        json.writeNumberField("perCapitaIncome", system.economics().perCapitaIncome());
        json.writeNumberField("grossWorldProduct", system.economics().grossWorldProduct());
        Json.decimal(json, "resourceMultiplier", system.economics().resourceMultiplier());
        Json.decimal(json, "worldTradeNumber", system.economics().worldTradeNumber());
        json.writeEndObject();
    }

    static StarSystem read(JsonValue json) {
        JsonValue density = json.get("density");
        JsonValue ratings = json.get("attributes");
        JsonValue world = json.get("planetary");
        JsonValue people = json.get("civilization");
        JsonValue economy = json.get("economics");
        StarSystem system = new StarSystem(
                json.text("id"),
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
