package dev.oikumene.world.strategy;

/** A tile's terrain. */
public enum TileKind {
    OCEAN(0x1B4677, 0),
    SHALLOW_WATER(0x3480B0, 0),
    LAKE(0x4A9CCB, 0),
    ICE(0xE9F0F5, 0),
    TUNDRA(0xA5AE9B, 0.2),
    FOREST(0x3C7440, 0.8),
    GRASSLAND(0x82B058, 1),
    PLAINS(0xB9B76C, 0.8),
    JUNGLE(0x1F6338, 0.55),
    SAVANNA(0xC2AE55, 0.7),
    DESERT(0xE3CD94, 0.15),
    HILLS(0x968457, 0.55),
    MOUNTAIN(0x7A706B, 0.1),
    BARE_ROCK(0x8C7B6E, 0.4),
    REGOLITH(0xA9A49C, 0.5),
    SALT_FLAT(0xE6DFD0, 0.45),
    /** Thorns, lichen or mould: what grows where grass cannot. */
    SCRUB(0x8F8A5A, 0.6),
    /** Frozen ground that, unlike {@link #ICE}, bears a city. */
    SNOWFIELD(0xC9D6E2, 0.22);

    private final int colour;
    private final double worth;

    TileKind(int colour, double worth) {
        this.colour = colour;
        this.worth = worth;
    }

    /** As 0xRRGGBB. */
    public int colour() {
        return colour;
    }

    /** How good it is to live on, from 0 to 1. */
    double worth() {
        return worth;
    }

    public boolean isSea() {
        return this == OCEAN || this == SHALLOW_WATER;
    }

    public boolean isLand() {
        return !isSea() && this != LAKE;
    }

    boolean isGreen() {
        return this == TUNDRA
                || this == FOREST
                || this == GRASSLAND
                || this == PLAINS
                || this == JUNGLE
                || this == SAVANNA;
    }

    /** Level ground with little or no soil over its stone and ore. */
    boolean isBare() {
        return this == BARE_ROCK || this == REGOLITH || this == SCRUB || this == SNOWFIELD;
    }

    /** Land whose terrain the climate decides. */
    boolean isLowland() {
        return isLand() && this != HILLS && this != MOUNTAIN;
    }

    boolean isBuildable() {
        return isLand() && this != MOUNTAIN && this != ICE;
    }
}
