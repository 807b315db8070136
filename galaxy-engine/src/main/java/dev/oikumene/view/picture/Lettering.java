package dev.oikumene.view.picture;

import java.text.Normalizer;
import java.util.List;

/**
 * A style of one-line text. The font covers ASCII: other letters lose their accents, and what is still unknown shows
 * as a box.
 *
 * @param size the height of a capital, in pixels
 */
public record Lettering(double size, int colour) {
    private static final double LETTER_GAP_UNITS = 3.3;
    private static final double PEN_UNITS = 1.3;
    private static final double THINNEST_PEN_PIXELS = 1.5;
    private static final String ELLIPSIS = "\u2026";

    public double width(String text) {
        String letters = drawable(text);
        double width = 0;
        for (int at = 0; at < letters.length(); at++) {
            width += advance(letters.charAt(at));
        }
        return Math.max(0, width - LETTER_GAP_UNITS * unit());
    }

    /** The text as it will be drawn, cut short with an ellipsis if it is wider than the room. */
    String fit(String text, double room) {
        String letters = drawable(text);
        if (width(letters) <= room) {
            return letters;
        }
        int kept = 0;
        double used = width(ELLIPSIS);
        while (kept < letters.length() && used + advance(letters.charAt(kept)) <= room) {
            used += advance(letters.charAt(kept++));
        }
        return letters.substring(0, kept) + ELLIPSIS;
    }

    public void draw(Canvas canvas, String text, double left, double baseline) {
        String letters = drawable(text);
        double x = left;
        for (int at = 0; at < letters.length() && x < canvas.width(); at++) {
            draw(canvas, Glyph.of(letters.charAt(at)), x, baseline);
            x += advance(letters.charAt(at));
        }
    }

    void drawRightAligned(Canvas canvas, String text, double right, double baseline) {
        draw(canvas, text, right - width(text), baseline);
    }

    private void draw(Canvas canvas, Glyph glyph, double left, double baseline) {
        double unit = unit();
        double pen = Math.max(THINNEST_PEN_PIXELS, PEN_UNITS * unit);
        // Stems and bars are sharpest when they start from the middle of a pixel.
        double x = Math.floor(left) + 0.5;
        double y = Math.floor(baseline) - 0.5;
        Stencil stencil = new Stencil(
                (int) (x - pen) - 2,
                (int) (y - 1.25 * size) - 2,
                (int) (glyph.width() * unit + 2 * pen) + 5,
                (int) (1.7 * size) + 5);
        for (List<Glyph.Vertex> stroke : glyph.outline()) {
            for (int at = 1; at < stroke.size(); at++) {
                Glyph.Vertex from = stroke.get(at - 1);
                Glyph.Vertex to = stroke.get(at);
                stencil.stroke(x + from.x() * unit, y - from.y() * unit, x + to.x() * unit, y - to.y() * unit, pen, 1);
            }
        }
        stencil.paint(canvas, colour);
    }

    private double unit() {
        return size / Glyph.CAP_HEIGHT;
    }

    /** Whole pixels, so that letters are evenly spaced. */
    private double advance(char letter) {
        return Math.floor((Glyph.of(letter).width() + LETTER_GAP_UNITS) * unit() + 0.5);
    }

    private static String drawable(String text) {
        StringBuilder letters = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int codePoint = text.codePointAt(at);
            if (Glyph.exists(codePoint)) {
                letters.append((char) codePoint);
            } else if (Character.getType(codePoint) != Character.NON_SPACING_MARK) {
                letters.append(substitute(codePoint));
            }
        }
        return letters.toString();
    }

    private static char substitute(int codePoint) {
        if (Character.isWhitespace(codePoint) || Character.isSpaceChar(codePoint)) {
            return ' ';
        }
        if (Character.getType(codePoint) == Character.DASH_PUNCTUATION) {
            return '-';
        }
        char base = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                .charAt(0);
        return Glyph.exists(base) ? base : Glyph.MISSING;
    }
}
