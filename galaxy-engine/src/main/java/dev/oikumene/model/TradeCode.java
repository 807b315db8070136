package dev.oikumene.model;

/** What a main world is known for among traders, in the order in which codes are listed. */
public enum TradeCode {
    AGRICULTURAL("Agricultural"),
    ASTEROID("Asteroid"),
    BARREN("Barren"),
    DANGEROUS("Dangerous"),
    DESERT("Desert"),
    GARDEN("Garden"),
    HIGH_POPULATION("High Population"),
    HIGH_TECH("High Tech"),
    ICE_CAPPED("Ice-Capped"),
    INDUSTRIAL("Industrial"),
    LOW_POPULATION("Low Population"),
    LOW_TECH("Low Tech"),
    NON_AGRICULTURAL("Non-Agricultural"),
    NON_INDUSTRIAL("Non-Industrial"),
    POOR("Poor"),
    RICH("Rich"),
    STRANGE_OCEANS("Strange Oceans"),
    VACUUM("Vacuum"),
    WATER_WORLD("Water World");

    private final String label;

    TradeCode(String label) {
        this.label = label;
    }

    /** As written in JSON and SQL. */
    public String label() {
        return label;
    }
}
