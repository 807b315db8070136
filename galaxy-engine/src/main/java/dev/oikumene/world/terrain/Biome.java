package dev.oikumene.world.terrain;

import dev.oikumene.world.Conditions;

/** The nine kinds of ground: low, middle and high, each from dry to wet. Their order is their number in files. */
public enum Biome {
    DRY_BASIN("Dry basin", 0xD9C28C),
    COAST("Coast", 0xA9B56E),
    OCEAN("Ocean", 0x1C4F86),
    DESERT_PLATEAU("Desert plateau", 0xBC9560),
    GRASSLAND("Grassland", 0x7C9A48),
    JUNGLE("Jungle", 0x2F6A33),
    SNOW_PEAK("Snow peak", 0xEEF2F5),
    ALPINE_MEADOW("Alpine meadow", 0x8A8C68),
    CLOUD_FOREST("Cloud forest", 0x3E6650);

    private static final double COAST_METRES = 40;
    private static final double LOW_METRES = 450;
    private static final double HIGH_METRES = 2000;
    private static final double SUMMIT_METRES = 3800;
    private static final double DRY = 0.3;
    private static final double WET = 0.58;
    private static final double SNOW_KELVIN = 262;
    private static final double TUNDRA_KELVIN = 270;
    /** Below this mean, frost lies everywhere and tells no place from another. */
    private static final int FROZEN_KELVIN = 245;

    private final String label;
    private final int colour;

    Biome(String label, int colour) {
        this.label = label;
        this.colour = colour;
    }

    public String label() {
        return label;
    }

    /** As 0xRRGGBB, on an Earth-like planet. {@link BiomePalette} has those of the others. */
    public int colour() {
        return colour;
    }

    /** The biome at a height from sea level, with a moisture from 0 to 1 and a local temperature. */
    public static Biome of(double metres, double moisture, double kelvin, Conditions planet) {
        if (metres < 0) {
            return OCEAN;
        }
        boolean hasSnowLine = planet.hasAir() && planet.oceanShare() > 0 && planet.temperature() >= FROZEN_KELVIN;
        if (metres >= SUMMIT_METRES || (hasSnowLine && kelvin < SNOW_KELVIN)) {
            return SNOW_PEAK;
        }
        if (metres >= HIGH_METRES || (hasSnowLine && kelvin < TUNDRA_KELVIN)) {
            return moisture >= WET ? CLOUD_FOREST : moisture < DRY && metres >= 3000 ? SNOW_PEAK : ALPINE_MEADOW;
        }
        if (moisture < DRY) {
            return metres < LOW_METRES ? DRY_BASIN : DESERT_PLATEAU;
        }
        return metres < COAST_METRES && planet.oceanShare() > 0 ? COAST : moisture < WET ? GRASSLAND : JUNGLE;
    }
}
