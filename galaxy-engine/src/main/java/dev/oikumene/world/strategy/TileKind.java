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
    MOUNTAIN(0x7A706B, 0.1);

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

    /** Land whose terrain the climate decides. */
    boolean isLowland() {
        return isLand() && this != HILLS && this != MOUNTAIN;
    }

    public boolean isBuildable() {
        return isLand() && this != MOUNTAIN && this != ICE;
    }
}
