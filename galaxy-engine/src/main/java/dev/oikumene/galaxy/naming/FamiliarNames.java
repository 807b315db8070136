package dev.oikumene.galaxy.naming;

import java.util.HashSet;
import java.util.Set;

/** Given names, and names from fiction: an invented word that is one of them does not read as invented. */
public final class FamiliarNames {
    static final Set<String> NAMES = new HashSet<>(1 << 14);

    static {
        NAMES.addAll(WordList.read("given-names.txt"));
        NAMES.addAll(WordList.read("fiction-names.txt"));
    }

    private FamiliarNames() {}

    /** Accents and letter case hide nothing. */
    public static boolean has(String word) {
        String typed = Letters.typed(word);
        return !typed.isEmpty() && NAMES.contains(Character.toUpperCase(typed.charAt(0)) + typed.substring(1));
    }
}
