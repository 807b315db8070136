package dev.oikumene.world;

/** What a planet's air, water and heat leave for life. Every product takes its kinds of ground from this. */
public enum Habitat {
    /** No air to speak of. */
    AIRLESS,
    CORROSIVE,
    /** Exotic or unusual air. */
    TOXIC,
    SCORCHED,
    FROZEN,
    /** Air that is too thin, or no water. */
    BARREN,
    /** Green wherever it is locally warm and wet enough. */
    LIVING;

    private static final int SCORCHED_FROM_KELVIN = 338;

    // Digits of the profile's atmosphere.
    private static final int EXOTIC_AIR = 10;
    private static final int FIRST_CORROSIVE_AIR = 11;
    private static final int LAST_CORROSIVE_AIR = 13;

    public static Habitat of(Conditions planet) {
        int air = planet.atmosphere();
        if (!planet.hasAir()) {
            return AIRLESS;
        }
        if (air >= EXOTIC_AIR) {
            return air >= FIRST_CORROSIVE_AIR && air <= LAST_CORROSIVE_AIR ? CORROSIVE : TOXIC;
        }
        if (planet.temperature() >= SCORCHED_FROM_KELVIN) {
            return SCORCHED;
        }
        if (planet.isFrozen()) {
            return FROZEN;
        }
        return planet.lacksPressure() || planet.oceanShare() == 0 ? BARREN : LIVING;
    }
}
