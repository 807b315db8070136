package dev.oikumene.world.terrain;

import dev.oikumene.world.Conditions;

/** The colours of the nine biomes on a kind of planet. */
public enum BiomePalette {
    LIVING("living"),
    ARID("arid"),
    FROZEN("frozen"),
    SCORCHED("scorched"),
    AIRLESS("airless");

    private static final int FROZEN_KELVIN = 245;

    /** A row for each palette after the first, a column for each biome. */
    private static final int[][] COLOURS = {
        {0x9A6A48, 0xC79A68, 0x2C5A78, 0xC48A55, 0xB08A58, 0x8A7448, 0xEBD8BC, 0x9C6644, 0x7C5C42},
        {0x8E9AAA, 0xC4D2DE, 0x7FA9C9, 0xB4B9C4, 0xD2DBE4, 0xE2EAF2, 0xFAFCFF, 0xC5CAD8, 0xDDE3F0},
        {0x4A3029, 0x7A5238, 0x4B4652, 0x91562F, 0xA66E3A, 0x7C4A2C, 0xE6CD96, 0xBE8A4C, 0x9A7048},
        {0x4E4D52, 0x6C6A6A, 0x66788A, 0x7F7C7A, 0x85827E, 0x777472, 0xD0CDC9, 0xA39F9B, 0x96928F}
    };

    private final String label;

    BiomePalette(String label) {
        this.label = label;
    }

    public static BiomePalette of(Conditions planet) {
        if (planet.temperature() < FROZEN_KELVIN && (planet.hasAir() || planet.oceanShare() > 0)) {
            return FROZEN;
        }
        if (!planet.hasAir()) {
            return AIRLESS;
        }
        return planet.temperature() >= Conditions.BOILING_KELVIN ? SCORCHED : planet.oceanShare() > 0 ? LIVING : ARID;
    }

    public String label() {
        return label;
    }

    /** As 0xRRGGBB. */
    @SuppressWarnings("EnumOrdinal") // The table is laid out in the order of both enums.
    public int colour(Biome biome) {
        return this == LIVING ? biome.colour() : COLOURS[ordinal() - 1][biome.ordinal()];
    }
}
