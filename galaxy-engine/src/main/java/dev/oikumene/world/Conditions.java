package dev.oikumene.world;

/**
 * What a surface takes from its planet.
 *
 * @param oceanShare the share of the surface below sea level, from 0 to 1
 * @param temperature the surface's mean, in kelvin; the Earth's is 288
 * @param atmosphere the profile's digit: 0 for none, 6 or 7 for one like the Earth's
 */
public record Conditions(double oceanShare, int temperature, int atmosphere, double radiusKm) {
    /** For a world that stands alone: Earth-like, with a median sea level. */
    public static final Conditions STANDALONE = new Conditions(0.5, 288, 6, 6371);

    public static final int BOILING_KELVIN = 373;

    /** Below this mean even a planet's warmest places never thaw. */
    private static final int LIFELESS_KELVIN = 200;

    /** Below this mean snow lies even on the equator. */
    private static final int FROZEN_KELVIN = 250;

    boolean isFrozen() {
        return temperature < FROZEN_KELVIN;
    }

    /** Its rain runs off, and its sea can be sailed. */
    public boolean hasOpenWater() {
        return hasRain() && !isFrozen();
    }

    public boolean allowsLife() {
        return hasAir() && temperature >= LIFELESS_KELVIN && temperature < BOILING_KELVIN;
    }

    /** Rain needs air, a sea, and a surface below boiling. */
    public boolean hasRain() {
        return hasAir() && oceanShare > 0 && temperature < BOILING_KELVIN;
    }

    /** A trace atmosphere is not enough for life or weather. */
    public boolean hasAir() {
        return atmosphere >= 2;
    }

    /** Its air, if any, is too thin to breathe. */
    public boolean lacksPressure() {
        return atmosphere < 4;
    }
}
