package dev.oikumene.world.terrain;

import dev.oikumene.world.Conditions;
import dev.oikumene.world.Habitat;

/** The colours of the biomes on a kind of planet. Only the first nine differ from one to another. */
public enum BiomePalette {
    LIVING("living"),
    ARID("arid"),
    FROZEN("frozen"),
    SCORCHED("scorched"),
    AIRLESS("airless"),
    CORROSIVE("corrosive"),
    TOXIC("toxic");

    private static final int SHALLOWS = 0x58B4C8;

    /** A row for each palette from arid to airless, a column for each of those biomes. */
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
        if (planet.temperature() < Biome.FROZEN_KELVIN && (planet.hasAir() || planet.oceanShare() > 0)) {
            return FROZEN;
        }
        if (!planet.hasAir()) {
            return AIRLESS;
        }
        return planet.temperature() >= Conditions.BOILING_KELVIN ? SCORCHED : planet.oceanShare() > 0 ? LIVING : ARID;
    }

    static BiomePalette of(Habitat habitat) {
        return switch (habitat) {
            case AIRLESS -> AIRLESS;
            case CORROSIVE -> CORROSIVE;
            case TOXIC -> TOXIC;
            case SCORCHED -> SCORCHED;
            case FROZEN -> FROZEN;
            case BARREN -> ARID;
            case LIVING -> LIVING;
        };
    }

    /** The colour that the sea tends to at the shore. */
    public int shallows() {
        return switch (this) {
            case LIVING -> SHALLOWS;
            case CORROSIVE -> 0xB8B060;
            case TOXIC -> 0x5A7470;
            case ARID, FROZEN, SCORCHED, AIRLESS -> colour(Biome.COAST);
        };
    }

    public String label() {
        return label;
    }

    /** As 0xRRGGBB. */
    @SuppressWarnings("EnumOrdinal") // The table is laid out in the order of both enums.
    public int colour(Biome biome) {
        return switch (this) {
            case LIVING -> biome.colour();
            case CORROSIVE -> biome == Biome.OCEAN ? 0x6A6428 : biome.colour();
            case TOXIC -> biome == Biome.OCEAN ? 0x22323A : biome.colour();
            case ARID, FROZEN, SCORCHED, AIRLESS ->
                biome.ordinal() < COLOURS[0].length ? COLOURS[ordinal() - 1][biome.ordinal()] : biome.colour();
        };
    }
}
