package dev.oikumene.world.continent.people;

import static java.util.Objects.requireNonNull;

import dev.oikumene.galaxy.naming.FamiliarNames;
import dev.oikumene.galaxy.naming.NameScreen;
import dev.oikumene.galaxy.naming.Namer;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Resources;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Territory;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Hands out names that suit a kind of place, no two alike in any letter case. For one thread. */
final class PlaceNames {
    private static final Map<String, List<String>> FORMS = Resources.text(PlaceNames.class, "place-names.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split("[:;] ", -1)))
            .collect(Collectors.toUnmodifiableMap(line -> line.get(0), line -> line.subList(1, line.size())));

    private static final Set<String> REAL_PLACES = Resources.text(PlaceNames.class, "real-places.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> List.of(line.split(" ", -1)).stream())
            .collect(Collectors.toUnmodifiableSet());

    private static final int SHORTEST_STEM = 4;
    private static final int LONGEST_STEM = 9;

    /** A stem that takes an ending is short, unless the short ones are running out. */
    private static final int LONGEST_JOINED_STEM = 5;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> kinds = new HashMap<>();
    private final Seed seed;
    private final boolean screenFamiliar;

    PlaceNames(Seed seed, boolean screenFamiliar) {
        this.seed = seed;
        this.screenFamiliar = screenFamiliar;
    }

    /** Each territory after the biome at its seat, as if a town stood there. */
    Politics name(Politics politics) {
        Function<Territory, String> biome = place -> place.ground().label();
        return politics.named(
                named(politics.realms(), realm -> "realm"),
                named(politics.provinces(), biome),
                named(politics.locations(), biome));
    }

    Politics name(Politics politics, NameKinds suited) {
        return politics.named(
                named(politics.realms(), suited::realm),
                named(politics.provinces(), suited::province),
                named(politics.locations(), suited::location));
    }

    private List<Territory> named(List<Territory> places, Function<Territory, String> kind) {
        return places.stream()
                .map(place -> place.named(next(kind.apply(place))))
                .toList();
    }

    /** {@code kind} starts a line of {@code place-names.txt}. One that has none takes its first word's, or the frontier's. */
    String next(String kind) {
        return draw(kind, forms(kind), seed.derive(taken.size()).dice(), name -> true);
    }

    /** Another of the same kind as a name that it has handed out. If every form has a barred word, it is a word alone. */
    String instead(String name, Predicate<String> barred) {
        String kind = requireNonNull(kinds.get(name));
        List<String> forms = forms(kind).stream().filter(barred.negate()).toList();
        return draw(
                kind,
                forms.isEmpty() ? List.of("*") : forms,
                seed.derive("instead").derive(name).dice(),
                barred.negate());
    }

    private static List<String> forms(String kind) {
        return requireNonNull(
                FORMS.getOrDefault(kind, FORMS.getOrDefault(kind.split("-", 2)[0], FORMS.get("frontier"))));
    }

    private String draw(String kind, List<String> forms, Dice dice, Predicate<String> wanted) {
        for (int attempt = 0; attempt < 2 * forms.size(); attempt++) {
            String form = forms.get(dice.below(forms.size()));
            boolean joined = form.matches("\\*\\w+");
            int longest = joined ? Math.min(LONGEST_STEM, LONGEST_JOINED_STEM + attempt) : LONGEST_STEM;
            Optional<String> stem = Namer.builtIn()
                    .word(
                            dice,
                            SHORTEST_STEM,
                            longest,
                            word -> fits(form, word, joined) && wanted.test(form.replace("*", word)));
            if (stem.isPresent()) {
                String name = form.replace("*", stem.get());
                taken.add(name.toLowerCase(Locale.ROOT));
                kinds.put(name, kind);
                return name;
            }
        }
        throw new GalaxyException("The continent ran out of names for " + kind + " after " + taken.size() + " places.");
    }

    private boolean fits(String form, String stem, boolean joined) {
        String name = form.replace("*", stem);
        return !(joined && stem.charAt(stem.length() - 1) == form.charAt(1))
                && !taken.contains(name.toLowerCase(Locale.ROOT))
                && !(screenFamiliar && (familiar(stem) || (joined && familiar(name))))
                && NameScreen.allows(name);
    }

    private static boolean familiar(String word) {
        return FamiliarNames.has(word) || REAL_PLACES.contains(word);
    }
}
