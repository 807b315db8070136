package dev.oikumene.galaxy.naming;

import java.util.HashMap;
import java.util.Map;

/** A state of the chain: a run of consonants or of vowels, a sign, or a whole ending such as "esque". */
final class Sound {
    final int[] letters;

    /** How hard it is to say: one for each consonant that follows another, and for each vowel that does. */
    final int effort;

    /** Runs of vowels. */
    final int syllables;

    final String text;
    final NextSounds followers;
    final Map<String, NextSounds> afterPair = new HashMap<>();

    Sound(String text, NextSounds fallback) {
        this.text = text;
        letters = Letters.codePoints(text);
        effort = effort(letters);
        syllables = syllables(letters);
        followers = new NextSounds(fallback, NextSounds.Context.ONE_SOUND);
    }

    /** Notes what followed this sound where {@code previous} came before it. */
    void learn(Sound previous, Sound next, boolean ending) {
        NextSounds known = afterPair.get(previous.text);
        if (known == null) {
            known = new NextSounds(followers, NextSounds.Context.TWO_SOUNDS);
            afterPair.put(previous.text, known);
        }
        known.add(next, ending);
    }

    NextSounds after(Sound previous) {
        return afterPair.getOrDefault(previous.text, followers);
    }

    /** The last e of an ending such as "ane" is silent. */
    private static int syllables(int[] letters) {
        int syllables = 0;
        for (int at = 0; at < letters.length; at++) {
            boolean silent = letters[at] == 'e' && at == letters.length - 1 && syllables > 0;
            boolean opens = at == 0 || !Letters.isVowel(letters[at - 1]);
            if (Letters.isVowel(letters[at]) && opens && !silent && !followsQ(letters, at)) {
                syllables++;
            }
        }
        return syllables;
    }

    private static boolean followsQ(int[] letters, int at) {
        return at > 0 && letters[at - 1] == 'q';
    }

    /** A doubled letter, "th" and the like, "qu" and a softened letter each count as one. */
    private static int effort(int[] letters) {
        int effort = 0;
        for (int at = 1; at < letters.length; at++) {
            int before = letters[at - 1];
            int letter = letters[at];
            boolean judged = Letters.inAlphabet(before) && Letters.inAlphabet(letter);
            boolean single = letter == before
                    || letter == 'h'
                    || letter == 'ь'
                    || followsQ(letters, at)
                    || followsQ(letters, at - 1);
            if (judged && !single && Letters.isVowel(letter) == Letters.isVowel(before)) {
                effort++;
            }
        }
        return effort;
    }
}
