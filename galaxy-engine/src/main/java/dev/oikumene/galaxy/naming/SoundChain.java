package dev.oikumene.galaxy.naming;

import dev.oikumene.kernel.Dice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A Markov chain of order two over the sounds of one script. It only ever joins consonants to vowels, so every cluster
 * in a word is one that the corpus has; and it takes endings whole, since they carry most of a name's flavour.
 */
final class SoundChain {
    /** With fewer clusters between vowels than this, as in a corpus of single syllables, opening ones help out. */
    private static final int FEWEST_MEDIALS = 12;

    /** An ending is taken if it leaves the word no more than this many letters short of its aim. */
    private static final int SHORTFALL_LETTERS = 1;

    private static final int USUAL_ENDING_LETTERS = 4;

    /** Only a word this short is at first made of an opening and an ending alone: there are few such, and they recur. */
    private static final int SHORT_WORD_LETTERS = 4;

    final boolean alphabet;
    private final NextSounds afterConsonants = new NextSounds(null, NextSounds.Context.NOTHING);
    private final NextSounds afterVowels = new NextSounds(null, NextSounds.Context.NOTHING);
    private final Sound start = new Sound("^", afterVowels);
    final List<Sound> openings = new ArrayList<>();
    private final Map<String, Sound> sounds = new HashMap<>();
    private final Map<String, Sound> endings = new HashMap<>();
    private final Map<Integer, NextSounds> afterLetter = new HashMap<>();

    SoundChain(String script, List<CorpusWord> examples) {
        alphabet = Letters.isAlphabet(script);
        Set<String> medials = new HashSet<>();
        for (CorpusWord example : examples) {
            List<String> parts = example.sounds();
            learn(parts);
            for (int at = 2; at < parts.size() - 1; at += 2) {
                medials.add(parts.get(at));
            }
        }
        if (!alphabet || medials.size() < FEWEST_MEDIALS) {
            for (CorpusWord example : examples) {
                reuseOpening(example.sounds());
            }
        }
    }

    /** Writes a word of about {@code aim} letters. False if it came to nothing or did not fit the draft. */
    boolean write(WordDraft draft, Dice dice, int aim, int daring) {
        Sound previous = start;
        Sound current = openings.get(dice.below(openings.size()));
        boolean vowel = false;
        for (int written = 1; draft.append(current); written++) {
            if (!alphabet && aim == 1) {
                return true;
            }
            NextSounds followers = current.after(previous);
            boolean mayEnd = !vowel && (written > 1 || !alphabet || aim <= SHORT_WORD_LETTERS || daring > 0);
            Sound ending = mayEnd ? followers.draw(dice, true, daring) : null;
            if (ending != null && draft.length() + worth(ending) >= aim) {
                return draft.append(ending);
            }
            previous = current;
            current = followers.draw(dice, false, daring);
            if (current == null) {
                return false;
            }
            vowel = alphabet && !vowel;
        }
        return false;
    }

    /** Long endings count for no more than usual ones, or the same few would close every short stem. */
    private int worth(Sound ending) {
        return alphabet
                ? Math.min(ending.letters.length, USUAL_ENDING_LETTERS) + SHORTFALL_LETTERS
                : ending.letters.length;
    }

    private void learn(List<String> parts) {
        int ending = endingStart(parts);
        Sound previous = start;
        Sound current = sound(parts, 0);
        openings.add(current);
        for (int at = 1; at < ending; at++) {
            Sound next = sound(parts, at);
            current.learn(previous, next, false);
            previous = current;
            current = next;
        }
        String text = String.join("", parts.subList(ending, parts.size()));
        Sound last = endings.get(text);
        if (last == null) {
            last = new Sound(text, afterVowels);
            endings.put(text, last);
        }
        current.learn(previous, last, true);
    }

    /** The ending starts at the last vowel; at the one before if a long word ends in one vowel letter, as in "-ella". */
    private int endingStart(List<String> parts) {
        int last = parts.size() - 1;
        if (!alphabet) {
            return last;
        }
        if (last % 2 == 0) {
            return last - 1;
        }
        return last >= 5 && parts.get(last).length() == 1 ? last - 2 : last;
    }

    private void reuseOpening(List<String> parts) {
        if (!parts.get(0).isEmpty()) {
            (alphabet ? afterVowels : afterConsonants).add(sound(parts, 0), false);
        }
        if (alphabet) {
            afterConsonants.add(sound(parts, 1), false);
        }
    }

    private Sound sound(List<String> parts, int at) {
        String text = parts.get(at);
        boolean vowel = alphabet && at % 2 == 1;
        // The letter y can be either.
        String key = vowel ? text.concat("*") : text;
        Sound sound = sounds.get(key);
        if (sound == null) {
            sound = new Sound(text, afterLastLetter(text, vowel));
            sounds.put(key, sound);
        }
        return sound;
    }

    private NextSounds afterLastLetter(String text, boolean vowel) {
        int letter = text.isEmpty() ? 0 : text.codePointBefore(text.length());
        int key = vowel ? -letter : letter;
        NextSounds followers = afterLetter.get(key);
        if (followers == null) {
            followers = new NextSounds(vowel ? afterVowels : afterConsonants, NextSounds.Context.LAST_LETTER);
            afterLetter.put(key, followers);
        }
        return followers;
    }
}
