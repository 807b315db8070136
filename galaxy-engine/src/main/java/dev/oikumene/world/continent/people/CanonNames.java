package dev.oikumene.world.continent.people;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.canon.Mistakes;
import dev.oikumene.config.canon.ParsedCanon.WorldName;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Decides which places canon renames: those that it names, and those whose own name it forbids. */
final class CanonNames {
    private static final Map<String, Label.Kind> KINDS = Map.of(
            "realms",
            Label.Kind.REALM,
            "provinces",
            Label.Kind.PROVINCE,
            "towns",
            Label.Kind.LOCATION,
            "rivers",
            Label.Kind.RIVER);

    private final Continent continent;
    private final Map<Label.Kind, SortedMap<Integer, String>> chosen = new EnumMap<>(Label.Kind.class);
    private final Mistakes mistakes = new Mistakes();

    private CanonNames(Continent continent) {
        this.continent = continent;
    }

    /**
     * The new names, by kind and id. {@code generated} must be what named the continent.
     *
     * @throws dev.oikumene.model.GalaxyException that lists each unknown id, and each name that is in use
     */
    static Map<Label.Kind, SortedMap<Integer, String>> choose(Continent continent, World world, PlaceNames generated) {
        CanonNames names = new CanonNames(continent);
        List<WorldName> authored = new ArrayList<>();
        for (WorldName name : world.names()) {
            if (names.exists(name)) {
                names.of(kind(name)).put(name.id(), name.name());
                authored.add(name);
            }
        }
        names.redraw(world, generated);
        names.findTwins(authored);
        names.mistakes.requireNone();
        return names.chosen;
    }

    private boolean exists(WorldName name) {
        int count = kind(name) == Label.Kind.RIVER
                ? continent.land().waters().rivers().size()
                : continent.politics().territories(kind(name)).size();
        boolean exists = name.id() >= 1 && name.id() <= count;
        if (!exists) {
            mistakes.add(
                    name.origin(),
                    name.id() + " is not an id among the " + name.kind() + " of " + Mistakes.quote(name.world())
                            + (count == 0 ? ", which has none" : "; expected 1 to " + count));
        }
        return exists;
    }

    private void redraw(World world, PlaceNames generated) {
        Predicate<String> barred = name -> world.forbidden().bar(name)
                || world.names().stream().anyMatch(authored -> authored.name().equalsIgnoreCase(name));
        for (Label.Kind kind : Label.Kind.values()) {
            namesOf(kind).forEach((id, name) -> {
                if (world.forbidden().bar(name)) {
                    of(kind).computeIfAbsent(id, unnamed -> generated.instead(name, barred));
                }
            });
        }
    }

    /** What is no territory has its name only in its label. */
    private SortedMap<Integer, String> namesOf(Label.Kind kind) {
        SortedMap<Integer, String> names = new TreeMap<>();
        continent.labels().stream()
                .filter(label -> label.kind() == kind)
                .forEach(label -> names.put(label.subject(), label.text()));
        continent.politics().territories(kind).forEach(place -> names.put(place.id(), place.name()));
        return names;
    }

    /** A river may share its name. */
    private void findTwins(List<WorldName> authored) {
        Map<String, String> holders = new HashMap<>();
        for (Label.Kind kind : Label.Kind.values()) {
            continent.politics().territories(kind).stream()
                    .filter(place -> !of(kind).containsKey(place.id()))
                    .forEach(place -> holders.put(place.name().toLowerCase(Locale.ROOT), describe(kind, place.id())));
        }
        authored.stream()
                .filter(name -> kind(name) != Label.Kind.RIVER)
                .sorted(Comparator.comparing(CanonNames::kind).thenComparingInt(WorldName::id))
                .forEach(name -> {
                    String holder =
                            holders.putIfAbsent(name.name().toLowerCase(Locale.ROOT), describe(kind(name), name.id()));
                    if (holder != null) {
                        mistakes.add(
                                name.origin(),
                                Mistakes.quote(name.name()) + " is already the name of " + holder
                                        + "; choose another, or rename that too");
                    }
                });
    }

    private static String describe(Label.Kind kind, int id) {
        return (kind == Label.Kind.LOCATION ? "town" : EnumText.of(kind)) + " " + id;
    }

    private static Label.Kind kind(WorldName name) {
        return requireNonNull(KINDS.get(name.kind()));
    }

    private SortedMap<Integer, String> of(Label.Kind kind) {
        return chosen.computeIfAbsent(kind, absent -> new TreeMap<>());
    }
}
