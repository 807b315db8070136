package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.FloatGrid;

/**
 * The eroded relief.
 *
 * @param metres negative in the sea and only there, and within 8,000 of it
 * @param slope rise over run
 * @param sediment metres that erosion has laid down
 */
public record Heights(FloatGrid metres, FloatGrid slope, FloatGrid sediment) {
    /** Every height is a multiple of this, so that files hold it exactly. */
    public static final double METRES_PER_STEP = 0.25;
}
