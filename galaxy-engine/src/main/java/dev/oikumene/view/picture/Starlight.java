package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.StarSystem;
import java.util.List;

/** The glow of the stars, from 0 to 1. It follows density relative to the mean, so any size of galaxy is well lit. */
final class Starlight {
    /** Blur radii as shares of the picture's side: for knots, arms and the halo. */
    private static final double[] RADII = {0.004, 0.014, 0.055};

    private static final double[] WEIGHTS = {0.2, 0.55, 0.25};
    private static final int BLUR_PASSES = 3;
    /** Multiples of the mean density: where the response turns logarithmic, and where it reaches white. */
    private static final double KNEE = 0.45;

    private static final double WHITE = 54;
    private static final double LOG_WHITE = StrictMath.log(1 + WHITE / KNEE);
    /** Light fades out over this share of the picture's side. */
    private static final double FADE = 0.06;

    /** A galaxy of fewer systems glows less, so that they still stand out one by one. */
    private static final double FULL_GLOW_SYSTEMS = 1500;

    private Starlight() {}

    static SampledField of(List<StarSystem> systems, Viewport view, int samples) {
        double scale = view.scale() * samples / view.width();
        SampledField counts = new SampledField(new Viewport(view.centreX(), view.centreY(), scale, samples, samples));
        float each = (float) samples * samples / Math.max(1, systems.size());
        for (StarSystem system : systems) {
            counts.add(system.x(), system.y(), each);
        }
        float[][] layers = new float[RADII.length][];
        for (int layer = 0; layer < layers.length; layer++) {
            // In a sparse galaxy narrow blurs would make a blob of each star.
            double radius = Math.max(RADII[layer] * samples, Math.min(Math.sqrt(each) * 0.3, samples * 0.05));
            layers[layer] = counts.blurred(Math.max(1, (int) Math.round(radius)), BLUR_PASSES)
                    .values();
        }
        double gain = Numbers.clamp(Math.sqrt(systems.size() / FULL_GLOW_SYSTEMS), 0.45, 1);
        double[] fades = new double[samples];
        for (int at = 0; at < samples; at++) {
            fades[at] = Sky.fade(at, samples - 1, FADE * samples);
        }
        for (int row = 0; row < samples; row++) {
            expose(layers, counts.values(), row * samples, fades, gain * fades[row]);
        }
        return counts;
    }

    private static void expose(float[][] layers, float[] light, int start, double[] fades, double gain) {
        for (int column = 0; column < fades.length; column++) {
            int at = start + column;
            double density = WEIGHTS[0] * layers[0][at] + WEIGHTS[1] * layers[1][at] + WEIGHTS[2] * layers[2][at];
            double exposure = Numbers.clamp(StrictMath.log(1 + density / KNEE) / LOG_WHITE, 0, 1);
            light[at] = (float) (exposure * gain * fades[column]);
        }
    }
}
