package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Seed;

/** Noise whose octaves are each turned by an angle of their own, so that no direction stands out. */
final class TurnedNoise {
    private final Noise[] octaves;
    private final double[] cosines;
    private final double[] sines;

    /** Features are {@code 1 / frequency} of the map wide. Octaves finer than two of its cells are left out. */
    TurnedNoise(Seed seed, double frequency, int size) {
        int count = 1;
        while (frequency * (4 << count) <= 2 * size) {
            count++;
        }
        octaves = new Noise[count];
        cosines = new double[count];
        sines = new double[count];
        for (int octave = 0; octave < count; octave++) {
            double angle = 2 * Math.PI * seed.derive("turn").derive(octave).unit();
            octaves[octave] = new Noise(seed.derive(octave), 1);
            cosines[octave] = frequency * (1 << octave) * StrictMath.cos(angle);
            sines[octave] = frequency * (1 << octave) * StrictMath.sin(angle);
        }
    }

    /** About -1 to 1. Each octave has {@code gain} times the strength of the one before. */
    double rolling(double x, double y, double gain) {
        double sum = 0;
        double strength = 1;
        for (int octave = 0; octave < octaves.length; octave++) {
            sum += strength * octave(octave, x, y);
            strength *= gain;
        }
        return sum;
    }

    /** Musgrave's ridged multifractal, about 0 to 1: sharp crests, with most detail near them. */
    double ridged(double x, double y) {
        double sum = 0;
        double strength = 0.55;
        for (int octave = 0; octave < octaves.length; octave++) {
            double crest = Math.max(0, 1 - 1.6 * Math.abs(octave(octave, x, y)));
            sum += strength * crest * crest;
            strength *= 0.3 + 0.3 * crest;
        }
        return sum;
    }

    private double octave(int octave, double x, double y) {
        return octaves[octave].perlin(
                cosines[octave] * x - sines[octave] * y + 0.37, sines[octave] * x + cosines[octave] * y + 0.71);
    }
}
