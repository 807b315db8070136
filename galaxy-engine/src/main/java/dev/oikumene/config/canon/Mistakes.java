package dev.oikumene.config.canon;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Spelling;
import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Gathers what is wrong with canon, so that a writer hears of it all at once. */
public final class Mistakes {
    /** Enough to work on. A sheet of the wrong galaxy has a mistake in every row. */
    private static final int MOST_WORDED = 200;

    private static final int LONGEST_QUOTE = 60;

    private final List<Map.Entry<Origin, String>> worded = new ArrayList<>();
    private int count;

    public void add(Origin origin, String mistake) {
        add(origin, () -> mistake);
    }

    /** For a mistake that takes a search to word. */
    public void add(Origin origin, Supplier<String> mistake) {
        if (++count <= MOST_WORDED) {
            worded.add(Map.entry(origin, mistake.get()));
        }
    }

    public Mistakes copy() {
        Mistakes copy = new Mistakes();
        copy.worded.addAll(worded);
        copy.count = count;
        return copy;
    }

    /** Each as {@code file:line: what}, in the order of the files. */
    public List<String> lines() {
        return worded.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(mistake -> mistake.getKey() + ": " + mistake.getValue())
                .toList();
    }

    public void requireNone() {
        if (count > 0) {
            throw new GalaxyException(
                    "The canon has " + Numbers.grouped(count) + (count == 1 ? " mistake:" : " mistakes:"), lines());
        }
    }

    /** "did you mean ...? " if one of the known words is near enough, and else nothing. */
    public static String suggestion(String written, Collection<String> known, UnaryOperator<String> shown) {
        return Spelling.near(written, known).stream()
                .findFirst()
                .map(meant -> "did you mean " + shown.apply(meant) + "? ")
                .orElse("");
    }

    public static String quote(String text) {
        return "\""
                + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text).replace("\n", "\\n")
                + "\"";
    }
}
