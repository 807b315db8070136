package dev.oikumene.view.picture;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A character of the stroke font; {@code font.txt} explains the notation and the units.
 *
 * @param outline the points that the pen visits, stroke by stroke
 */
record Glyph(double width, List<List<Vertex>> outline) {
    static final double CAP_HEIGHT = 14;
    /** Stands for a character that the font lacks. */
    static final char MISSING = '\u25A1';

    private static final double ARC_STEP_DEGREES = 20;
    private static final Map<Character, String> NOTATIONS = notations();
    private static final Map<Character, Glyph> PARSED = new ConcurrentHashMap<>();

    record Vertex(double x, double y) {}

    static boolean exists(int codePoint) {
        return Character.isBmpCodePoint(codePoint) && NOTATIONS.containsKey((char) codePoint);
    }

    static Glyph of(char character) {
        return PARSED.computeIfAbsent(character, key -> parse(requireNonNull(NOTATIONS.get(key))));
    }

    private static Map<Character, String> notations() {
        Map<Character, String> notations = new HashMap<>();
        for (String line : Resources.text(Glyph.class, "font.txt").split("\n", -1)) {
            if (line.length() > 2 && line.charAt(1) == ' ') {
                notations.put(line.charAt(0), line.substring(2).strip());
            }
        }
        return notations;
    }

    private static Glyph parse(String notation) {
        String[] words = notation.split(" ", -1);
        List<List<Vertex>> outline = new ArrayList<>();
        for (int word = 1; word < words.length; word++) {
            if (words[word].equals("|")) {
                outline.add(new ArrayList<>());
            } else {
                extend(outline.get(outline.size() - 1), words[word].split(",", -1));
            }
        }
        return new Glyph(Double.parseDouble(words[0]), outline);
    }

    private static void extend(List<Vertex> stroke, String[] numbers) {
        double x = Double.parseDouble(numbers[0]);
        double y = Double.parseDouble(numbers[1]);
        if (numbers.length == 2) {
            stroke.add(new Vertex(x, y));
            return;
        }
        double radiusX = Double.parseDouble(numbers[2]);
        double radiusY = Double.parseDouble(numbers[3]);
        double from = Double.parseDouble(numbers[4]);
        double to = Double.parseDouble(numbers[5]);
        int steps = (int) (Math.abs(to - from) / ARC_STEP_DEGREES) + 1;
        for (int step = 0; step <= steps; step++) {
            double angle = Numbers.lerp(from, to, (double) step / steps) * Math.PI / 180;
            stroke.add(new Vertex(x + radiusX * StrictMath.cos(angle), y + radiusY * StrictMath.sin(angle)));
        }
    }
}
