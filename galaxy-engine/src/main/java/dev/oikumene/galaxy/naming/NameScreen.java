package dev.oikumene.galaxy.naming;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Keeps slurs and obscenities out of names. Case, accents, spaces and punctuation hide nothing, and Cyrillic and Greek
 * are read as their Latin spelling. It errs towards refusing: another name costs nothing.
 */
public final class NameScreen {
    private static final String FOREIGN = "абвгдежзиклмнопрстуфхцчшщыэюяіαβγδεζηθικλμνξοπρσςτυφχψωøłđæœß";
    private static final String[] IN_LATIN = ("a b v g d e zh z i k l m n o p r s t u f h ts ch sh sch y e yu ya i"
                    + " a v g d e z i th i k l m n x o p r s s t u f ch ps o o l d ae oe ss")
            .split(" ", -1);

    private static final int LETTERS = 26;

    /** The root of a trie of both lists. */
    private static final Node BARRED = new Node();

    static {
        for (String part : WordList.read("barred-parts.txt")) {
            add(part).barredPart = true;
        }
        for (String word : WordList.read("barred-words.txt")) {
            if (word.endsWith("*")) {
                add(word.substring(0, word.length() - 1)).barredStart = true;
            } else {
                add(word).barredWord = true;
            }
        }
    }

    private static final class Node {
        final @Nullable Node[] next = new Node[LETTERS];
        boolean barredPart;
        boolean barredStart;
        boolean barredWord;
    }

    private NameScreen() {}

    /** Whether a name of one word or several is fit to show, read word by word and run together. */
    public static boolean allows(String name) {
        char[] plain = plain(name);
        return isClean(plain, plain.length);
    }

    /**
     * Whether {@code head} is fit to show and forms nothing barred with the {@code tail} that follows it, with or
     * without a gap. What lies wholly inside the tail is not judged: no other head could mend it.
     */
    static boolean allowsBefore(String head, String tail) {
        return isClean(plain(head + " " + tail), plain(head).length);
    }

    /** Whether nothing barred starts before {@code end}. */
    private static boolean isClean(char[] plain, int end) {
        for (int from = 0; from < end; from++) {
            boolean startsWord = from == 0 || plain[from - 1] == ' ';
            Node node = plain[from] == ' ' ? null : BARRED;
            for (int at = from; node != null && at < plain.length; at++) {
                if (plain[at] != ' ') {
                    node = plain[at] == '?' ? null : node.next[plain[at] - 'a'];
                    boolean endsWord = at + 1 == plain.length || plain[at + 1] == ' ';
                    if (node != null
                            && (node.barredPart
                                    || (startsWord && (node.barredStart || (endsWord && node.barredWord))))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** The text in a to z, with a space for each gap and a question mark for each letter that has no such spelling. */
    static char[] plain(String text) {
        char[] ascii = text.toLowerCase(Locale.ROOT).toCharArray();
        for (char letter : ascii) {
            if (letter != ' ' && (letter < 'a' || letter > 'z')) {
                return respell(text);
            }
        }
        return ascii;
    }

    private static char[] respell(String text) {
        StringBuilder plain = new StringBuilder();
        for (int written : Letters.codePoints(text)) {
            int letter = Letters.base(Character.toLowerCase(written));
            if (letter >= 'a' && letter <= 'z') {
                plain.append((char) letter);
            } else if (FOREIGN.indexOf(letter) >= 0) {
                plain.append(IN_LATIN[FOREIGN.indexOf(letter)]);
            } else if (!Letters.isMark(letter)) {
                plain.append(Character.isLetter(letter) && !Letters.isJoiner(letter) ? '?' : ' ');
            }
        }
        return plain.toString().toCharArray();
    }

    private static Node add(String rot13) {
        Node node = BARRED;
        for (int at = 0; at < rot13.length(); at++) {
            int letter = (rot13.charAt(at) - 'a' + 13) % LETTERS;
            Node next = node.next[letter];
            if (next == null) {
                next = new Node();
                node.next[letter] = next;
            }
            node = next;
        }
        return node;
    }
}
