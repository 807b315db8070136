package dev.oikumene.galaxy.naming;

import dev.oikumene.config.NamesConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first words that systems have taken, and the rules of which others they rule out. */
public final class FirstWords {
    private final NamesConfig config;
    private final Set<String> taken;
    /** Each Oikumene word with a wildcard in every place. Two words are a letter apart if they share such a pattern. */
    private final Set<String> patterns = new HashSet<>();

    public FirstWords(NamesConfig config, int expected) {
        this.config = config;
        taken = new HashSet<>(2 * expected);
    }

    public static String of(String name) {
        int space = name.indexOf(' ');
        return space < 0 ? name : name.substring(0, space);
    }

    /** Why a system may not have this word; null if it may. */
    public @Nullable String objection(String word, boolean inOikumene) {
        if (taken.contains(comparable(word, config))) {
            return "is another system's";
        }
        if (config.screenFamiliar() && FamiliarNames.has(word)) {
            return "is a given name, or known from fiction";
        }
        return inOikumene && config.distinctInOikumene() && !Collections.disjoint(patterns, patternsOf(word))
                ? "is one letter from another in the Oikumene"
                : null;
    }

    public void take(String word, boolean inOikumene) {
        taken.add(comparable(word, config));
        if (inOikumene && config.distinctInOikumene()) {
            patterns.addAll(patternsOf(word));
        }
    }

    private static List<String> patternsOf(String word) {
        List<String> patterns = new ArrayList<>();
        // Both spellings count, since one letter as written may be two as typed.
        for (String spelling : new HashSet<>(List.of(Letters.fold(word), Letters.typed(word)))) {
            int[] letters = Letters.codePoints(spelling);
            for (int at = 0; at <= letters.length; at++) {
                String head = new String(letters, 0, at) + "*";
                patterns.add(head + new String(letters, at, letters.length - at));
                if (at < letters.length) {
                    patterns.add(head + new String(letters, at + 1, letters.length - at - 1));
                }
            }
        }
        return patterns;
    }

    /** One spelling for all the names that count as the same. */
    public static String comparable(String name, NamesConfig config) {
        return config.uniqueIgnoringAccents() ? Letters.typed(name) : Letters.fold(name);
    }
}
