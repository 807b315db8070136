package dev.oikumene.model;

import java.util.List;

/** A star system and the profile of its main world, shaped like its JSON file. */
public record StarSystem(
        String id,
        String name,
        int x,
        int y,
        Classification classification,
        Density density,
        Attributes attributes,
        Planetary planetary,
        Civilization civilization,
        List<TradeCode> tradeCodes,
        Economics economics,
        List<Hazard> hazards,
        List<String> tags,
        String notes) {

    public StarSystem {
        tradeCodes = List.copyOf(tradeCodes);
        hazards = List.copyOf(hazards);
        tags = List.copyOf(tags);
    }

    /** Without hazards, tags or notes. */
    public StarSystem(
            String id,
            String name,
            int x,
            int y,
            Classification classification,
            Density density,
            Attributes attributes,
            Planetary planetary,
            Civilization civilization,
            List<TradeCode> tradeCodes,
            Economics economics) {
        this(
                id,
                name,
                x,
                y,
                classification,
                density,
                attributes,
                planetary,
                civilization,
                tradeCodes,
                economics,
                List.of(),
                List.of(),
                "");
    }

    public Point position() {
        return new Point(x, y);
    }

    public boolean isOikumene() {
        return classification == Classification.OIKUMENE;
    }

    /** How crowded the neighbourhood is, and what that takes from the environment roll (zero or less). */
    public record Density(int neighborCount, int environmentPenalty) {}

    /** Ratings from -4 to 4, where 0 is ordinary. Crowding can push the environment lower. */
    public record Attributes(int technology, int environment, int resources) {}

    /** The main world's physical digits. */
    public record Planetary(int size, int atmosphere, int temperature, int hydrography) {}

    /** The main world's social digits; all zero where nobody lives. About 10^population people do. */
    public record Civilization(int population, int starport, int government, int factions, int lawLevel) {}

    /** What the main world earns and trades; all zero where nobody lives. */
    public record Economics(
            int gurpsTechLevel,
            int perCapitaIncome,
            long grossWorldProduct,
            double resourceMultiplier,
            double worldTradeNumber) {}
}
