package dev.oikumene.galaxy.naming;

import dev.oikumene.config.NamesConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Point;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gives every star system a name of its own. */
public final class SystemNames {
    private final NamesConfig config;
    private final Namer namer;
    private final List<String> secondWords;
    private final FirstWords taken;
    private final Seed seed;

    public SystemNames(NamesConfig config, Seed seed, int expected) {
        this.config = config;
        this.seed = seed;
        namer = Namer.of(config.corpus());
        secondWords = secondWords(config);
        taken = new FirstWords(config, expected);
    }

    /**
     * One name for each system, in the same order. A name derives from the seed and the system's coordinates; where two
     * would share a first word, the later system draws again.
     *
     * @param kept names that stay in their places, and are given to no other system even if their own is gone
     */
    public static List<String> assign(
            PointSet systems, BitSet oikumene, Map<Point, String> kept, NamesConfig config, Seed seed) {
        SystemNames drawer = new SystemNames(config, seed, systems.size());
        kept.forEach((place, name) -> {
            int system = systems.indexOf(place.x(), place.y());
            drawer.reserve(name, system >= 0 && oikumene.get(system));
        });
        List<String> names = new ArrayList<>(systems.size());
        for (int system = 0; system < systems.size(); system++) {
            Point place = new Point(systems.x(system), systems.y(system));
            String name = kept.isEmpty() ? null : kept.get(place);
            names.add(
                    name != null
                            ? name
                            : drawer.draw(place, oikumene.get(system), word -> true, system, systems.size()));
        }
        return Collections.unmodifiableList(names);
    }

    public void reserve(String name, boolean inOikumene) {
        taken.take(FirstWords.of(name), inOikumene);
    }

    /**
     * A name whose first word is free, and which is {@code allowed}. A second word that is not allowed is left off.
     *
     * @param named how many of the {@code wanted} have a name so far, for the message if there are no more
     */
    public String draw(Point place, boolean inOikumene, Predicate<String> allowed, int named, int wanted) {
        Dice dice = seed.at(place.x(), place.y()).dice();
        // Both are drawn once and for all, so that neither crowding nor the share shifts any other draw.
        boolean paired = dice.unit() < config.secondWordShare();
        String second = secondWords.get(dice.below(secondWords.size()));
        String tail = paired && allowed.test(second) ? " " + second : "";
        Predicate<String> fits = word -> taken.objection(word, inOikumene) == null
                && (tail.isEmpty() || sitsWell(word, second))
                && allowed.test(word.concat(tail));
        String first = namer.word(dice, config.minLength(), config.maxLength(), fits)
                .orElseThrow(() -> exhausted(config, named, wanted));
        taken.take(first, inOikumene);
        return first.concat(tail);
    }

    private static boolean sitsWell(String first, String second) {
        return !first.equalsIgnoreCase(second) && NameScreen.allowsBefore(first, second);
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
