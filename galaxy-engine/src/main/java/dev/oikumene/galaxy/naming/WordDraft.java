package dev.oikumene.galaxy.naming;

/** A word being written, and the ear that judges it. */
final class WordDraft {
    /** Letters that give a name its colour, and are too much the second time. */
    private static final String RARE_LETTERS = "jqwxyz";

    private static final String GREEK_STRESSED = "άέήίόύώΐΰ";

    /** In the units of {@link Sound#effort}. Each letter beyond earshot allows one more. */
    private static final int MOST_EFFORT = 2;

    private static final int EASY_SYLLABLES = 3;
    private static final int EFFORT_PER_EXTRA_SYLLABLE = 2;

    /** Up to this length a word is judged whole; in a longer one, only letters this near each other can clash. */
    private static final int EARSHOT_LETTERS = 11;

    private final int[] letters;
    private int length;
    private int effort;
    private int syllables;
    private int joiners;

    WordDraft(int maxLength) {
        letters = new int[maxLength];
    }

    void clear() {
        length = 0;
        effort = 0;
        syllables = 0;
        joiners = 0;
    }

    int length() {
        return length;
    }

    /** False if the sound does not fit. */
    boolean append(Sound sound) {
        if (length + sound.letters.length > letters.length) {
            return false;
        }
        for (int letter : sound.letters) {
            letters[length++] = letter;
            joiners += Letters.isJoiner(letter) ? 1 : 0;
        }
        effort += sound.effort;
        syllables += sound.syllables;
        return true;
    }

    /** Whether the word has enough letters, apart from the one hyphen or apostrophe that it may have. */
    boolean reaches(int minLength) {
        return joiners <= 1 && length - joiners >= minLength;
    }

    /** Whether a sound comes straight back, as in "lll", "anan" and "tortor". */
    boolean stutters() {
        for (int period = 1; period <= 4; period++) {
            int run = 0;
            for (int at = period; at < length; at++) {
                run = letters[at] == letters[at - period] ? run + 1 : 0;
                if (run >= Math.max(2, period)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the word is light on clusters and free of echoes, with at most one doubled letter and one stress mark. */
    boolean flows() {
        int strain = effort + EFFORT_PER_EXTRA_SYLLABLE * Math.max(0, syllables - EASY_SYLLABLES);
        if (strain > MOST_EFFORT + Math.max(0, length - EARSHOT_LETTERS)) {
            return false;
        }
        // One bit a letter, to skip most searches. Letters that share a bit only cost a search.
        long seen = 0;
        boolean doubledBefore = false;
        boolean stressedBefore = false;
        for (int at = 0; at < length; at++) {
            int letter = letters[at];
            boolean doubled = at > 0 && letters[at - 1] == letter;
            boolean stressed = letter > 'z' && GREEK_STRESSED.indexOf(letter) >= 0;
            if ((doubled && doubledBefore)
                    || (stressed && stressedBefore)
                    || ((seen >>> letter & 1) != 0 && echoes(at))) {
                return false;
            }
            seen |= 1L << letter;
            doubledBefore |= doubled;
            stressedBefore |= stressed;
        }
        return true;
    }

    String name() {
        return Letters.capitalise(letters, length);
    }

    private boolean echoes(int at) {
        for (int earlier = Math.max(0, at - EARSHOT_LETTERS); earlier < at - 1; earlier++) {
            if (letters[earlier] == letters[at] && clashes(earlier, at)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one letter in these two places is once too often: "Zarzo", "Marlar", "Drandor", "Vavel". */
    private boolean clashes(int earlier, int at) {
        int letter = letters[at];
        if (earlier > 0 && letters[earlier - 1] == letters[at - 1]) {
            return true;
        }
        if (!Letters.inAlphabet(letter) || Letters.isVowel(letter)) {
            return letter == 'y' || letter == 'u';
        }
        // The ear forgives n and s soonest, and r and l last.
        int nearest = letter == 'n' || letter == 's' ? 3 : letter == 'r' || letter == 'l' ? 5 : 4;
        return at - earlier < nearest || RARE_LETTERS.indexOf(letter) >= 0;
    }
}
