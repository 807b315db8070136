package dev.oikumene.view.picture;

import dev.oikumene.model.Classification;

/**
 * The colours of the classes on a dark ground, as 0xRRGGBB. They differ in lightness and along the blue-yellow axis,
 * so that none depends on telling red from green.
 */
public final class Palette {
    static final int SPACE = 0x05070F;
    static final int TEXT = 0xE8ECF6;
    static final int QUIET_TEXT = 0x97A3C0;
    static final int ROUTE = 0xFFE2A0;

    private Palette() {}

    public static int of(Classification classification) {
        return switch (classification) {
            case OIKUMENE -> 0xFFD23F;
            case UNINHABITED -> 0xE4E8F8;
            case LOST_COLONY -> 0xF2643C;
            case HIDDEN_ENCLAVE -> 0x2CBCF5;
        };
    }
}
