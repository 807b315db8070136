package dev.oikumene.galaxy.naming;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.Corpus;
import dev.oikumene.kernel.Dice;
import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Invents words in the manner of a corpus. It never changes once built, so threads may share one. */
public final class Namer {
    /** After each so many refused drafts, the chain strays further from the corpus and may aim a letter longer. */
    private static final int DRAFTS_PER_DARING = 4;

    /** Words stretched further than this beyond their model seldom flow. */
    private static final int MOST_STRETCH_LETTERS = 2;

    /** From this draft on a word need not flow: a small or harsh corpus may have no other words left. */
    private static final int FUSSY_DRAFTS = 100;

    /** The search gives up after this many drafts and one more for each word of the corpus, up to the most. */
    private static final int FEWEST_DRAFTS = 300;

    private static final int MOST_DRAFTS = 1500;

    /** For each word of the corpus, the chain of its script and its length. */
    final SoundChain[] chains;

    final int[] lengths;

    /** Words that would be no invention: those of the corpus, and everyday English. */
    final Set<String> known = new HashSet<>(WordList.read("plain-words.txt"));

    private static final class BuiltIn {
        static final Namer NAMER = new Namer(WordList.read("corpus.txt"));
    }

    private Namer(List<String> lines) {
        // Sorted after folding, so that neither the case nor the order of a corpus matters.
        Map<String, CorpusWord> examples = new TreeMap<>();
        for (String line : lines) {
            for (CorpusWord example : CorpusWord.in(line)) {
                examples.put(example.text(), example);
            }
        }
        if (examples.isEmpty()) {
            throw new GalaxyException("names.corpus has no word to learn from; write names of letters, vowels among"
                    + " them, one a line");
        }
        Map<String, List<CorpusWord>> scripts = new TreeMap<>();
        for (CorpusWord example : examples.values()) {
            scripts.putIfAbsent(example.script(), new ArrayList<>());
            requireNonNull(scripts.get(example.script())).add(example);
        }
        chains = new SoundChain[examples.size()];
        lengths = new int[examples.size()];
        int at = 0;
        for (Map.Entry<String, List<CorpusWord>> script : scripts.entrySet()) {
            SoundChain chain = new SoundChain(script.getKey(), script.getValue());
            for (CorpusWord example : script.getValue()) {
                int[] letters = Letters.codePoints(example.text());
                known.add(Letters.capitalise(letters, letters.length));
                chains[at] = chain;
                lengths[at++] = letters.length;
            }
        }
    }

    /** The namer of the corpus that ships with the engine. */
    public static Namer builtIn() {
        return BuiltIn.NAMER;
    }

    /** A namer trained on this corpus, or the built-in one for null. */
    public static Namer of(@Nullable Corpus corpus) {
        return corpus == null ? builtIn() : new Namer(corpus.names());
    }

    /**
     * One capitalised word that the {@link NameScreen} allows and that is not in the corpus. Two words that are equal
     * ignoring case are equal.
     *
     * @throws GalaxyException if the corpus yields no word of such a length
     */
    public String word(Dice dice, int minLength, int maxLength) {
        return wanted(dice, minLength, maxLength, word -> true);
    }

    /** The first such word that is {@code wanted}. */
    public String wanted(Dice dice, int minLength, int maxLength, Predicate<String> wanted) {
        return word(dice, minLength, maxLength, wanted)
                .orElseThrow(() -> new GalaxyException("names.corpus yields no new word of " + minLength + " to "
                        + maxLength + " letters; add more, and more varied, names to it"));
    }

    /**
     * The first such word that is {@code wanted}: one not yet taken, say. Refusals make the words bolder and longer.
     * Empty if the corpus seems to have none left.
     */
    public Optional<String> word(Dice dice, int minLength, int maxLength, Predicate<String> wanted) {
        WordDraft draft = new WordDraft(maxLength);
        int patience = Math.min(FEWEST_DRAFTS + chains.length, MOST_DRAFTS);
        for (int drafts = 0; drafts < patience; drafts++) {
            int daring = drafts / DRAFTS_PER_DARING;
            boolean fussy = drafts < FUSSY_DRAFTS;
            int model = dice.below(chains.length);
            int aim = Math.max(minLength, Math.min(lengths[model], maxLength));
            int stretch = fussy ? Math.min(daring, MOST_STRETCH_LETTERS) : daring;
            aim += dice.below(Math.min(stretch, maxLength - aim) + 1);
            draft.clear();
            if (chains[model].write(draft, dice, aim, daring)
                    && draft.reaches(minLength)
                    && (fussy ? draft.flows() : !draft.stutters())) {
                String word = draft.name();
                if (!known.contains(word) && NameScreen.allows(word) && wanted.test(word)) {
                    return Optional.of(word);
                }
            }
        }
        return Optional.empty();
    }
}
