package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;

/** A bar of a round length, with that length written above it. */
final class ScaleBar {
    private static final Lettering LABEL = new Lettering(12, Palette.QUIET_TEXT);
    private static final int TICK_PIXELS = 5;

    private ScaleBar() {}

    static void draw(Canvas canvas, Viewport view, int left, int bottom, int mostPixels) {
        long units = roundLength(mostPixels / view.scale());
        int length = (int) Math.round(units * view.scale());
        String label = Numbers.grouped(units).concat(units == 1 ? " unit" : " units");
        canvas.fill(left - 8, bottom - 32, Math.max(length, (int) LABEL.width(label)) + 17, 41, Palette.SPACE, 0.7);
        canvas.fill(left, bottom, length + 1, 1, Palette.QUIET_TEXT, 1);
        canvas.fill(left, bottom - TICK_PIXELS, 1, TICK_PIXELS, Palette.QUIET_TEXT, 1);
        canvas.fill(left + length, bottom - TICK_PIXELS, 1, TICK_PIXELS, Palette.QUIET_TEXT, 1);
        LABEL.draw(canvas, label, left, bottom - 12);
    }

    /** The greatest of 1, 2, 5, 10, 20 and so on that is within the limit; at least 1. */
    static long roundLength(double limit) {
        long power = 1;
        while (power * 10 <= limit) {
            power *= 10;
        }
        return power * (power * 5 <= limit ? 5 : power * 2 <= limit ? 2 : 1);
    }
}
