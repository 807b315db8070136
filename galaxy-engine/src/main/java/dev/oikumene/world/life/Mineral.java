package dev.oikumene.world.life;

import java.util.List;

/** What a deposit holds. */
public enum Mineral {
    CARBON(0x55B35C),
    FERRITE(0xB0765A),
    SODIUM(0xF2D24B),
    COBALT(0x4F86F7),
    CHROMATIC(0xF060D8),
    CIPHER_FRAGMENT(0xFFFFFF);

    /** A mineral's number in files is its place here, counted from 1. */
    public static final List<Mineral> NUMBERED = List.of(values());

    private final int colour;

    Mineral(int colour) {
        this.colour = colour;
    }

    /** As 0xRRGGBB. */
    public int colour() {
        return colour;
    }

    public int number() {
        return NUMBERED.indexOf(this) + 1;
    }
}
