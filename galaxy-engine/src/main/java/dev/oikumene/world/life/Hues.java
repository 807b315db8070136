package dev.oikumene.world.life;

import dev.oikumene.kernel.Numbers;

/** Colours from the colour wheel. */
final class Hues {
    private Hues() {}

    /** As 0xRRGGBB, from a hue in degrees and a saturation and a value from 0 to 1. */
    static int rgb(double hue, double saturation, double value) {
        int colour = 0;
        for (int offset = 5; offset > 0; offset -= 2) {
            double sector = (offset + hue / 60 + 6) % 6;
            double dip = Numbers.clamp(Math.min(sector, 4 - sector), 0, 1);
            colour = (colour << 8) | (int) Math.round(255 * value * (1 - saturation * dip));
        }
        return colour;
    }
}
