package dev.oikumene.world.terrain;

import dev.oikumene.world.Conditions;

/**
 * The kinds of ground. Their order is their number in files. The first nine are low, middle and high, each from dry to
 * wet; the others occur only where biomes follow the climate.
 */
public enum Biome {
    // name, colour and, if it has limits, the kelvin from which and below which it can follow from the climate
    DRY_BASIN("Dry basin", 0xD9C28C),
    COAST("Coast", 0xA9B56E, 270, 320),
    OCEAN("Ocean", 0x1C4F86),
    DESERT_PLATEAU("Desert plateau", 0xBC9560),
    GRASSLAND("Grassland", 0x7C9A48, 270, 320),
    JUNGLE("Jungle", 0x2F6A33, 291, 320),
    SNOW_PEAK("Snow peak", 0xEEF2F5, 0, 268),
    ALPINE_MEADOW("Alpine meadow", 0x8A8C68, 268, 320),
    CLOUD_FOREST("Cloud forest", 0x3E6650, 279, 320),
    WOODLAND("Woodland", 0x477A3A, 279, 291),
    TAIGA("Taiga", 0x3A5E48, 270, 279),
    TUNDRA("Tundra", 0x9A9A7C, 262, 270),
    ICE_SHEET("Ice sheet", 0xE2ECF4, 0, 262),
    BARE_PEAKS("Bare peaks", 0xB3ADA6),
    THORN_SCRUB("Thorn scrub", 0x8F8450, 270, 332),
    LICHEN_FIELD("Lichen field", 0x94906A, 250, 315),
    FROST_DESERT("Frost desert", 0xA9AFBC),
    BASALT_PLAIN("Basalt plain", 0x55565E),
    REGOLITH("Regolith", 0x86827D),
    SALT_PAN("Salt pan", 0xD8C2A2),
    CINDER_DESERT("Cinder desert", 0x8C4A2C),
    BAKED_CRAGS("Baked crags", 0x4E3430),
    ACID_FLATS("Acid flats", 0xDAD6A0),
    SULPHUR_FIELD("Sulphur field", 0xBE9E48),
    ETCHED_CRAGS("Etched crags", 0x8A5A30),
    TAR_FLATS("Tar flats", 0x4A3C3C),
    HAZE_DUNES("Haze dunes", 0xA87852),
    FUMING_HEIGHTS("Fuming heights", 0xC8B0A4),
    MOULD_HEATH("Mould heath", 0x7A5A7C, 262, 330);

    static final double COAST_METRES = 40;
    static final double LOW_METRES = 450;
    static final double HIGH_METRES = 2000;
    static final double SUMMIT_METRES = 3800;
    static final double DRY = 0.3;
    static final double WET = 0.58;
    static final double SNOW_KELVIN = 262;
    static final double TUNDRA_KELVIN = 270;
    /** Below this mean, frost lies everywhere and tells no place from another. */
    static final int FROZEN_KELVIN = 245;

    private final String label;
    private final int colour;
    private final double fromKelvin;
    private final double belowKelvin;

    Biome(String label, int colour) {
        this(label, colour, 0, Double.POSITIVE_INFINITY);
    }

    Biome(String label, int colour, double fromKelvin, double belowKelvin) {
        this.label = label;
        this.colour = colour;
        this.fromKelvin = fromKelvin;
        this.belowKelvin = belowKelvin;
    }

    /** Whether the climate can give it at some temperature of a range. */
    public boolean endures(double coldest, double warmest) {
        return warmest >= fromKelvin && coldest < belowKelvin;
    }

    double belowKelvin() {
        return belowKelvin;
    }

    public String label() {
        return label;
    }

    /** As 0xRRGGBB, on an Earth-like planet. {@link BiomePalette} has those of the others. */
    public int colour() {
        return colour;
    }

    /** One of the first nine, whatever the air. */
    static Biome of(double metres, double moisture, double kelvin, Conditions planet) {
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
