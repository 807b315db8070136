package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Seed;
import java.util.Arrays;

/** Continents, mountains that rise only on them, fine detail and a warped layer, all of fractal noise. */
final class NoiseRelief implements Relief {
    /** Simplex noise has about twice the features of lattice noise at one frequency. */
    private static final double SCALE = 0.45;

    private static final double DETAIL_PERSISTENCE = 0.4;
    private static final double DETAIL_LACUNARITY = 2.5;

    private final Noise continents;
    private final Noise mountains;
    private final Noise[] details = new Noise[4];
    private final Noise warpX;
    private final Noise warpY;
    private final Noise warped;

    NoiseRelief(Seed seed) {
        continents = new Noise(seed.derive("continents"), 4);
        mountains = new Noise(seed.derive("mountains"), 6);
        Arrays.setAll(details, octave -> new Noise(seed.derive("detail").derive(octave), 1));
        warpX = new Noise(seed.derive("warp x"), 3);
        warpY = new Noise(seed.derive("warp y"), 3);
        warped = new Noise(seed.derive("warped"), 5);
    }

    @Override
    public double at(double x, double y, double z) {
        double u = 4 * SCALE * x;
        double v = 4 * SCALE * y;
        double w = 4 * SCALE * z;
        double continent = continents.simplex(u / 2, v / 2, w / 2);
        // Folded, the noise has crests that run in lines.
        double mountain =
                continent <= 0 ? 0 : continent * (1 - 4 * Math.abs(mountains.simplex(1.2 * u, 1.2 * v, 1.2 * w)));
        double swirl =
                warped.simplex(u + 0.5 * warpX.simplex(u + 5.2, v + 1.3, w), v + 0.5 * warpY.simplex(u, v + 9.1, w), w);
        return 0.5 + 0.5 * continent + 0.3 * mountain + 0.03 * detail(8 * u, 8 * v, 8 * w) + 0.1 * swirl;
    }

    private double detail(double x, double y, double z) {
        double sum = 0;
        double total = 0;
        double amplitude = 1;
        double frequency = 1;
        for (Noise octave : details) {
            sum += amplitude * octave.simplex(x * frequency, y * frequency, z * frequency);
            total += amplitude;
            amplitude *= DETAIL_PERSISTENCE;
            frequency *= DETAIL_LACUNARITY;
        }
        return sum / total;
    }
}
