package dev.oikumene.world.terrain;

import java.util.Arrays;

/**
 * Turns relief into metres from the sea.
 *
 * @param level the relief at the shore
 * @param lowest the least relief that was sampled
 * @param highest the relief of the summits
 * @param summitMetres how high those stand
 */
record SeaLevel(double oceanShare, double level, double lowest, double highest, double summitMetres) {
    private static final double SUMMIT_QUANTILE = 0.998;
    /** Keeps the islets of an ocean world from being stretched into spires. */
    private static final double LEAST_SHARE_OF_SPAN = 0.3;
    /** The part of the rise that is linear; the rest is cubic, which gives wide plains and few peaks. */
    private static final double PLAIN = 0.3;

    private static final double SHALLOWEST_METRES = 1;

    /** Floods a share of the samples. */
    static SeaLevel of(float[] samples, double oceanShare, double summitMetres) {
        float[] sorted = samples.clone();
        Arrays.sort(sorted);
        int flooded = Math.min(sorted.length - 1, (int) Math.round(oceanShare * sorted.length));
        double level = ((double) sorted[Math.max(0, flooded - 1)] + sorted[flooded]) / 2;
        return new SeaLevel(
                oceanShare, level, sorted[0], sorted[(int) (SUMMIT_QUANTILE * sorted.length)], summitMetres);
    }

    /** Negative in the sea and only there. */
    double metres(double relief) {
        double least = LEAST_SHARE_OF_SPAN * (highest - lowest);
        if (oceanShare >= 1 || (oceanShare > 0 && relief < level)) {
            return Math.min(-SHALLOWEST_METRES, summitMetres * (relief - level) / Math.max(level - lowest, least));
        }
        double rise = Math.max(0, relief - level) / Math.max(highest - level, least);
        return summitMetres * (rise > 1 ? rise : PLAIN * rise + (1 - PLAIN) * rise * rise * rise);
    }
}
