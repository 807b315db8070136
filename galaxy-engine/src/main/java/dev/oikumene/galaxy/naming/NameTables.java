package dev.oikumene.galaxy.naming;

import dev.oikumene.config.GalaxyConfig;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A trained namer and its screens as plain lists and maps, in the shape of {@code name-tables.d.mts}. With these,
 * JavaScript needs neither the time to learn a corpus nor the same version of Unicode.
 */
public final class NameTables {
    private final Numbering<Sound> sounds = new Numbering<>();
    private final Numbering<NextSounds> contexts = new Numbering<>();
    private final Set<Integer> letters = new TreeSet<>();
    private final Map<String, Object> tables = new LinkedHashMap<>();

    /** Numbers things in the order in which they are first met. */
    private static final class Numbering<T> {
        final List<T> met = new ArrayList<>();
        private final IdentityHashMap<T, Integer> numbers = new IdentityHashMap<>();

        int of(T thing) {
            return numbers.computeIfAbsent(thing, first -> {
                met.add(first);
                return met.size() - 1;
            });
        }

        List<Integer> of(List<T> things) {
            return things.stream().map(this::of).toList();
        }
    }

    private NameTables() {}

    public static Map<String, Object> of(GalaxyConfig config) {
        Namer namer = Namer.of(config.names().corpus());
        NameTables names = new NameTables();
        names.addChains(namer);
        names.addSounds();
        names.addLetters();
        names.addScreens(namer, config);
        return names.tables;
    }

    private void addChains(Namer namer) {
        List<Object> chains = new ArrayList<>();
        for (int model = 0; model < namer.chains.length; model++) {
            SoundChain chain = namer.chains[model];
            if (model == 0 || !chain.equals(namer.chains[model - 1])) {
                chains.add(new TreeMap<>(Map.of(
                        "alphabet", chain.alphabet, "firstModel", model, "openings", sounds.of(chain.openings))));
            }
        }
        tables.put("lengths", namer.lengths);
        tables.put("chains", chains);
    }

    /** Sounds lead to contexts and contexts to sounds, so each list grows while the other is written. */
    private void addSounds() {
        List<Object> soundRows = new ArrayList<>();
        List<Object> contextRows = new ArrayList<>();
        while (soundRows.size() < sounds.met.size()) {
            soundRows.add(row(sounds.met.get(soundRows.size())));
            while (contextRows.size() < contexts.met.size()) {
                contextRows.add(row(contexts.met.get(contextRows.size())));
            }
        }
        tables.put("sounds", soundRows);
        tables.put("contexts", contextRows);
    }

    private List<Object> row(Sound sound) {
        sound.text.codePoints().forEach(letters::add);
        Map<String, Integer> afterPair = new TreeMap<>();
        new TreeMap<>(sound.afterPair).forEach((previous, next) -> afterPair.put(previous, contexts.of(next)));
        return List.of(sound.text, sound.effort, sound.syllables, contexts.of(sound.followers), afterPair);
    }

    private List<Object> row(NextSounds next) {
        return List.of(
                next.shorter == null ? -1 : contexts.of(next.shorter),
                List.of(NextSounds.Context.values()).indexOf(next.context),
                sounds.of(next.inner),
                sounds.of(next.endings));
    }

    private void addLetters() {
        tables.put("joiners", letters(Letters::isJoiner));
        tables.put("consonants", letters(letter -> Letters.inAlphabet(letter) && !Letters.isVowel(letter)));
        tables.put("capitals", byLetter(letter -> Character.toString(Character.toTitleCase(letter))));
        letters.addAll(letters.stream().map(Character::toTitleCase).toList());
        letters.add((int) 'ς');
        tables.put("spellings", byLetter(letter -> new String(NameScreen.plain(Character.toString(letter)))));
    }

    private String letters(IntPredicate wanted) {
        return letters.stream().filter(wanted::test).map(Character::toString).collect(Collectors.joining());
    }

    private Map<String, String> byLetter(IntFunction<String> value) {
        Map<String, String> values = new TreeMap<>();
        letters.forEach(letter -> values.put(Character.toString(letter), value.apply(letter)));
        return values;
    }

    private void addScreens(Namer namer, GalaxyConfig config) {
        Stream<String> familiar = config.names().screenFamiliar() ? FamiliarNames.NAMES.stream() : Stream.of();
        addSorted("known", namer.known);
        addSorted(
                "familiar", familiar.map(name -> name.toLowerCase(Locale.ROOT)).toList());
        addSorted("forbidden", new ForbiddenNames(config).names);
        tables.put("ignoringAccents", config.names().uniqueIgnoringAccents());
        addSorted("barredParts", WordList.read("barred-parts.txt"));
        addSorted("barredWords", WordList.read("barred-words.txt"));
    }

    private void addSorted(String name, Collection<String> words) {
        tables.put(name, new TreeSet<>(words));
    }
}
