package dev.oikumene.kernel;

import java.util.Arrays;

/** Seeded gradient noise, summed over octaves. A pure function of position, so any part can be sampled alone. */
public final class Noise {
    private static final double DIAGONAL = Math.sqrt(0.5);
    private static final double[] GRADIENT_X = {1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL, 0, DIAGONAL};
    private static final double[] GRADIENT_Y = {0, DIAGONAL, 1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL};

    private final long[] salts;

    public Noise(Seed seed, int octaves) {
        salts = new long[octaves];
        Arrays.setAll(salts, octave -> seed.derive(octave).value());
    }

    /** Perlin noise in [-1, 1] with features about one unit wide. Each octave is twice as fine and half as strong. */
    public double perlin(double x, double y) {
        double sum = 0;
        double total = 0;
        double amplitude = 1;
        for (long salt : salts) {
            sum += amplitude * perlinOctave(salt, x, y);
            total += amplitude;
            amplitude *= 0.5;
            // Turned by the angle of a 3-4-5 triangle and shifted, so that no two octaves share a lattice.
            double turned = 1.6 * x - 1.2 * y + 0.37;
            y = 1.2 * x + 1.6 * y + 0.61;
            x = turned;
        }
        return sum / total;
    }

    private static double perlinOctave(long salt, double x, double y) {
        long column = floor(x);
        long row = floor(y);
        double dx = x - (double) column;
        double dy = y - (double) row;
        double across = fade(dx);
        double near = Numbers.lerp(slope(salt, column, row, dx, dy), slope(salt, column + 1, row, dx - 1, dy), across);
        double far = Numbers.lerp(
                slope(salt, column, row + 1, dx, dy - 1), slope(salt, column + 1, row + 1, dx - 1, dy - 1), across);
        return Numbers.lerp(near, far, fade(dy)) / DIAGONAL;
    }

    private static double slope(long salt, long column, long row, double dx, double dy) {
        long hash = salt ^ (column * 0x9E3779B97F4A7C15L) ^ (row * 0xC2B2AE3D27D4EB4FL);
        int gradient = (int) (((hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L) >>> 61);
        return GRADIENT_X[gradient] * dx + GRADIENT_Y[gradient] * dy;
    }

    private static long floor(double value) {
        long truncated = (long) value;
        return value < (double) truncated ? truncated - 1 : truncated;
    }

    private static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }
}
