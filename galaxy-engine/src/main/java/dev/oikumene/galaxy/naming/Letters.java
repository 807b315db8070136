package dev.oikumene.galaxy.naming;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** What the namer knows of writing systems. ASCII takes short cuts, since Unicode's tables are slow to load. */
final class Letters {
    private static final String VOWELS = "aeiouyæøœəɛɔаеиоуыэюяієәөүұαεηιουω";
    private static final String APOSTROPHES = "'’ʼʻ";
    private static final int END_OF_CYRILLIC = 0x530;

    private static final int FIRST_ACCENT = 0x300;
    private static final int LAST_ACCENT = 0x36F;
    /** Letters that Unicode does not take apart, though a keyboard does. */
    private static final String UNUSUAL = "øłđħðþæœ’ʼʻ";

    private static final List<String> TYPED_AS = List.of("o", "l", "d", "h", "d", "th", "ae", "oe", "'", "'", "'");

    private Letters() {}

    /** One lower-case spelling for every way to capitalise the text. The round trip unites ß with SS and ς with Σ. */
    static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (isAscii(text)) {
            return lower;
        }
        String upper = Normalizer.normalize(lower.toUpperCase(Locale.ROOT), Normalizer.Form.NFC);
        StringBuilder folded = new StringBuilder();
        for (int letter : codePoints(upper)) {
            folded.appendCodePoint(Character.toLowerCase(letter));
        }
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /** A folded word as a name: capitals at the start and after a hyphen, and Greek's final sigma. */
    static String capitalise(int[] letters, int length) {
        int[] name = letters.clone();
        for (int at = 0; at < length; at++) {
            if (at == 0 || name[at - 1] == '-') {
                name[at] = Character.toTitleCase(name[at]);
            } else if (name[at] == 'σ' && (at == length - 1 || name[at + 1] == '-')) {
                name[at] = 'ς';
            }
        }
        return new String(name, 0, length);
    }

    static int[] codePoints(String text) {
        int[] letters = new int[text.codePointCount(0, text.length())];
        int offset = 0;
        for (int at = 0; at < letters.length; at++) {
            letters[at] = text.codePointAt(offset);
            offset += Character.charCount(letters[at]);
        }
        return letters;
    }

    /** The letter without its accents. */
    static int base(int letter) {
        return letter < 0x80
                ? letter
                : Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                        .codePointAt(0);
    }

    static boolean isVowel(int letter) {
        if (letter < 0x80) {
            return letter == 'a' || letter == 'e' || letter == 'i' || letter == 'o' || letter == 'u' || letter == 'y';
        }
        return letter != 'й' && letter != 'ў' && VOWELS.indexOf(base(letter)) >= 0;
    }

    /** Whether this is a folded letter of the Latin, Greek or Cyrillic alphabet. */
    static boolean inAlphabet(int letter) {
        return letter < 0x80 ? letter >= 'a' : letter < END_OF_CYRILLIC && !isMark(letter) && !isJoiner(letter);
    }

    /** Whether this is a hyphen or an apostrophe, which may stand inside a word. */
    static boolean isJoiner(int letter) {
        return letter == '-' || letter == '\'' || (letter >= 0x80 && APOSTROPHES.indexOf(letter) >= 0);
    }

    /** Whether this is an accent or a vowel sign, written on the letter before it. */
    static boolean isMark(int letter) {
        if (letter < 0x80) {
            return false;
        }
        int type = Character.getType(letter);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** The name of the letter's script, such as "LATIN". */
    static String script(int letter) {
        return letter < 0x80 ? "LATIN" : UnicodeScript.of(letter).name();
    }

    /** Whether {@link #isVowel} knows the vowels of this script. */
    static boolean isAlphabet(String script) {
        return script.equals("LATIN") || script.equals("CYRILLIC") || script.equals("GREEK");
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** A word as a player would type it: in lower case, and without accents. */
    static String typed(String word) {
        if (isAscii(word)) {
            return word.toLowerCase(Locale.ROOT);
        }
        StringBuilder typed = new StringBuilder();
        for (int letter : codePoints(Normalizer.normalize(fold(word), Normalizer.Form.NFD))) {
            int unusual = UNUSUAL.indexOf(letter);
            if (unusual >= 0) {
                typed.append(TYPED_AS.get(unusual));
            } else if (letter < FIRST_ACCENT || letter > LAST_ACCENT) {
                typed.appendCodePoint(letter);
            }
        }
        return typed.toString();
    }
}
