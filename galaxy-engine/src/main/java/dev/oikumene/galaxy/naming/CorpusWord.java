package dev.oikumene.galaxy.naming;

import java.util.ArrayList;
import java.util.List;

/**
 * A word of a corpus, folded and cut into sounds. In an alphabet the sounds are runs of consonants and of vowels by
 * turns, and the first run of consonants may be empty: "", "a", "mbr", "ay". In other scripts each sign is a sound.
 */
record CorpusWord(String text, String script, List<String> sounds) {
    /** Signs that cannot start a syllable, and so stay with the sign before. */
    private static final String TRAILING_SIGNS = "ぁぃぅぇぉゃゅょゎんァィゥェォャュョヮンー々ะาำ";

    /** Signs that cannot end a syllable, and so stay with the sign after. */
    private static final String LEADING_SIGNS = "っッเแโใไ";

    private static final int LONGEST_PARTICLE = 2;

    /** The words of one line that have something to teach. Digits and punctuation part words as spaces do. */
    static List<CorpusWord> in(String line) {
        List<String> words = words(Letters.codePoints(Letters.fold(line)));
        List<CorpusWord> examples = new ArrayList<>();
        for (String word : words) {
            int[] letters = Letters.codePoints(word);
            String script = Letters.script(letters[0]);
            if (!Letters.isAlphabet(script)) {
                examples.add(new CorpusWord(word, script, signs(letters)));
            } else if (words.size() == 1 || !isParticle(word)) {
                List<String> runs = runs(letters);
                if (runs.size() > 1) {
                    examples.add(new CorpusWord(word, script, runs));
                }
            }
        }
        return examples;
    }

    int length() {
        return text.codePointCount(0, text.length());
    }

    private static List<String> words(int[] line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= line.length; at++) {
            boolean inWord = at < line.length
                    && (isLetter(line, at)
                            || (at > start && Letters.isMark(line[at]))
                            || (at > start && Letters.isJoiner(line[at]) && isLetter(line, at + 1)));
            if (!inWord) {
                if (at > start) {
                    words.add(new String(line, start, at - start));
                }
                start = at + 1;
            }
        }
        return words;
    }

    private static boolean isLetter(int[] line, int at) {
        return at < line.length && Character.isLetter(line[at]) && !Letters.isJoiner(line[at]);
    }

    /** Whether the word is like the "de" or the "VIII" of a longer name. */
    private static boolean isParticle(String word) {
        return word.length() <= LONGEST_PARTICLE || word.equals("the") || word.matches("x*(ix|iv|v?i*)");
    }

    private static List<String> runs(int[] letters) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        boolean inVowels = false;
        for (int at = 0; at < letters.length; at++) {
            if (!Letters.isMark(letters[at]) && soundsAsVowel(letters, at) != inVowels) {
                runs.add(new String(letters, start, at - start));
                start = at;
                inVowels = !inVowels;
            }
        }
        runs.add(new String(letters, start, letters.length - start));
        return runs;
    }

    /** The u of "quen" and the y of "yar" and "maya" are consonants. */
    private static boolean soundsAsVowel(int[] letters, int at) {
        if (at + 1 < letters.length && (letters[at] == 'u' || letters[at] == 'y') && Letters.isVowel(letters[at + 1])) {
            return letters[at] == 'u' ? at == 0 || letters[at - 1] != 'q' : at > 0 && !Letters.isVowel(letters[at - 1]);
        }
        return Letters.isVowel(letters[at]);
    }

    private static List<String> signs(int[] letters) {
        List<String> signs = new ArrayList<>();
        int start = 0;
        for (int at = 1; at <= letters.length; at++) {
            if (at == letters.length || !belongTogether(letters[at - 1], letters[at])) {
                signs.add(new String(letters, start, at - start));
                start = at;
            }
        }
        return signs;
    }

    private static boolean belongTogether(int before, int sign) {
        return Letters.isMark(sign)
                || TRAILING_SIGNS.indexOf(sign) >= 0
                || Letters.isJoiner(before)
                || LEADING_SIGNS.indexOf(before) >= 0;
    }
}
