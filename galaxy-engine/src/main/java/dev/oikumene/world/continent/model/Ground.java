package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.EnumText;
import java.util.List;

/** The biomes of a continent. */
public enum Ground {
    SEA(0x1F5486),
    PLAINS(0x93A85C),
    FOREST(0x3D7040),
    HIGHLANDS(0x97866B),
    SNOW(0xEEF2F5),
    FRESHWATER(0x4A93BD),
    WETLAND(0x5C8F78),
    DESERT(0xD5BC85);

    private static final List<Ground> ALL = List.of(values());

    private final int colour;

    Ground(int colour) {
        this.colour = colour;
    }

    public static Ground of(int number) {
        return ALL.get(number);
    }

    /** Its value in rasters. */
    @SuppressWarnings("EnumOrdinal") // The order is the file format.
    public int number() {
        return ordinal();
    }

    public int colour() {
        return colour;
    }

    public String label() {
        return EnumText.of(this);
    }
}
