package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;

/** The ground of a map: starlight, veiled by dust. */
final class Sky {
    /** The colour of open space, and of the thickest dust, at even steps from no light to the most. */
    private static final int[] CLEAR = {
        Palette.SPACE, 0x0E1738, 0x1B2F68, 0x30509C, 0x5A74BE, 0x9A9BD0, 0xDFC3C8, 0xFFE8CC, 0xFFFDF4
    };

    private static final int[] DUSTY = {
        0x0D0D1A, 0x0F0F24, 0x1A1A3C, 0x2F2C5C, 0x524678, 0x8C6C90, 0xCEA49C, 0xFBDEB8, 0xFFFCF0
    };
    private static final int LIGHT_STEPS = 255;
    private static final int DUST_STEPS = 23;
    private static final int[] COLOURS = colours();

    private Sky() {}

    /** Paints the view from the canvas's top left corner. The exposure, up to 1, scales the light. */
    static void paint(Canvas canvas, Viewport view, SampledField light, SampledField dust, float exposure) {
        SampledField.Scan lights = light.scan(view);
        SampledField.Scan dusts = dust.scan(view);
        int[] colours = new int[view.width()];
        for (int row = 0; row < view.height(); row++) {
            shade(colours, lights.row(row), dusts.row(row), exposure * LIGHT_STEPS);
            canvas.setRow(row, colours);
        }
    }

    /** The colour of dust in middling light, for a legend. */
    static int dustColour() {
        return DUSTY[DUSTY.length / 2];
    }

    /** Zero at and beyond both ends of a length, rising smoothly to one at the given depth within. */
    static double fade(double at, double length, double depth) {
        double share = Numbers.clamp(Math.min(at, length - at) / depth, 0, 1);
        return share * share * (3 - 2 * share);
    }

    private static void shade(int[] colours, float[] light, float[] dust, float gain) {
        for (int column = 0; column < light.length; column++) {
            int shade = ((int) (light[column] * gain + 0.5f)) * (DUST_STEPS + 1);
            colours[column] = COLOURS[shade + (int) (dust[column] * DUST_STEPS + 0.5f)];
        }
    }

    private static int[] colours() {
        int[] colours = new int[(LIGHT_STEPS + 1) * (DUST_STEPS + 1)];
        for (int light = 0; light <= LIGHT_STEPS; light++) {
            int clear = along(CLEAR, (double) light / LIGHT_STEPS);
            int dusty = along(DUSTY, (double) light / LIGHT_STEPS);
            for (int dust = 0; dust <= DUST_STEPS; dust++) {
                colours[light * (DUST_STEPS + 1) + dust] = Canvas.mix(clear, dusty, (double) dust / DUST_STEPS);
            }
        }
        return colours;
    }

    private static int along(int[] ramp, double share) {
        double at = share * (ramp.length - 1);
        int stop = Math.min((int) at, ramp.length - 2);
        return Canvas.mix(ramp[stop], ramp[stop + 1], at - stop);
    }
}
