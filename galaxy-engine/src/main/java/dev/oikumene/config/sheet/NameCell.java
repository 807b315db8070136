package dev.oikumene.config.sheet;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells a name from what people write around one. */
final class NameCell {
    /** Parts a name from its gloss. */
    static final Pattern GLOSS_MARK = Pattern.compile(" (?:--?|–|=>?|->|//) |[—→：=]|:(?!//)");

    private static final Pattern ASIDE = Pattern.compile("\\([^()]*+\\)|（[^（）]*+）|\\[[^\\[\\]]*+]|\\{[^{}]*+}");
    private static final Pattern MARKER =
            Pattern.compile("^(?:\\d++[.):]|[a-zA-Z][)]|[a-z][.]|[ivxl]++[.)]|[^\\p{L}\\p{N}(]++){1,4}");
    /** An aside that is never closed, a comment, or words in quotes. */
    private static final Pattern TAIL = Pattern.compile("(?s)(?:[(（#]| [\"“„«]).*");

    private static final Pattern NOT_A_NAME = Pattern.compile(
            "(?i)\\b(?:names|list of|name list|copyright)\\b|©|https?://|www\\.|^page \\d|^(?:grand )?total\\b[\\W\\d]*$|^sep=");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}'-]*+");
    private static final int DEEPEST_ASIDE = 3;

    private NameCell() {}

    static String withoutAsides(String text) {
        String left = text;
        for (int depth = 0; depth < DEEPEST_ASIDE; depth++) {
            left = ASIDE.matcher(left).replaceAll("");
        }
        return left;
    }

    /** The name in a cell, without its bullet, number, quotes or gloss. Empty if there is none. */
    static String name(String cell) {
        String text = withoutMarker(withoutAsides(cell).strip());
        String name = TAIL.matcher(GLOSS_MARK.split(text, 2)[0]).replaceFirst("");
        int end = name.length();
        while (end > 0 && " \t.,;!\"”“»'*_`†…".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        boolean heading = text.endsWith(":") || NOT_A_NAME.matcher(name).find();
        return heading || !WORD.matcher(name).find()
                ? ""
                : name.substring(0, end).replaceAll("\\s+", " ");
    }

    static String withoutMarker(String text) {
        return MARKER.matcher(text).replaceFirst("");
    }

    /** Whether it is written as a name is: its last word has a capital, or is in a script without case. */
    static boolean isCapitalised(String text) {
        List<String> words = words(text);
        return !words.isEmpty()
                && words.get(words.size() - 1)
                        .codePoints()
                        .anyMatch(letter -> Character.isLetter(letter) && !Character.isLowerCase(letter));
    }

    static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
