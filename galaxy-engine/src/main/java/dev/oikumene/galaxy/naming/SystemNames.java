package dev.oikumene.galaxy.naming;

import dev.oikumene.config.NamesConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives every star system a name of its own. */
public final class SystemNames {
    private SystemNames() {}

    /**
     * One name for each system, in the same order. A name derives from the seed and the system's coordinates; where two
     * would share a first word, the later system draws again.
     */
    public static List<String> assign(PointSet systems, BitSet oikumene, NamesConfig config, Seed seed) {
        Namer namer = Namer.of(config.corpus());
        List<String> secondWords = secondWords(config);
        FirstWords taken = new FirstWords(config, systems.size());
        List<String> names = new ArrayList<>(systems.size());
        for (int system = 0; system < systems.size(); system++) {
            Dice dice = seed.at(systems.x(system), systems.y(system)).dice();
            // Both are drawn once and for all, so that neither crowding nor the share shifts any other draw.
            boolean paired = dice.unit() < config.secondWordShare();
            String second = secondWords.get(dice.below(secondWords.size()));
            Optional<String> first = namer.word(
                    dice,
                    config.minLength(),
                    config.maxLength(),
                    new Free(taken, oikumene.get(system), paired ? second : null));
            if (first.isEmpty()) {
                throw exhausted(config, system, systems.size());
            }
            taken.take(first.get(), oikumene.get(system));
            names.add(paired ? first.get() + " " + second : first.get());
        }
        return Collections.unmodifiableList(names);
    }

    /** Accepts a first word that no system has, and that sits well before the second word. */
    private record Free(
            FirstWords taken, boolean inOikumene, @Nullable String second) implements Predicate<String> {
        @Override
        public boolean test(String word) {
            return taken.objection(word, inOikumene) == null
                    && (second == null || (!word.equalsIgnoreCase(second) && NameScreen.allowsBefore(word, second)));
        }
    }

    private static List<String> secondWords(NamesConfig config) {
        String written = config.secondWords();
        if (written == null || config.secondWordShare() == 0) {
            return WordList.read("second-words.txt");
        }
        List<String> words = new ArrayList<>();
        for (String word : written.split(",", -1)) {
            if (!word.isBlank()) {
                words.add(Normalizer.normalize(word.strip(), Normalizer.Form.NFC));
            }
        }
        if (words.isEmpty()) {
            throw new GalaxyException("names.secondWords has no words; write some with commas between them, or set"
                    + " names.secondWordShare to 0");
        }
        return words;
    }

    private static GalaxyException exhausted(NamesConfig config, int named, int wanted) {
        String shortage = " ran out of names of " + config.minLength() + " to " + config.maxLength() + " letters after "
                + named + " of " + wanted + " systems; ";
        String widen = "widen the range from names.minLength to names.maxLength";
        return new GalaxyException(
                config.corpus() == null
                        ? "The built-in corpus" + shortage + widen + ", or supply your own as names.corpus"
                        : "names.corpus" + shortage + "add more, and more varied, names to it, or " + widen);
    }
}
