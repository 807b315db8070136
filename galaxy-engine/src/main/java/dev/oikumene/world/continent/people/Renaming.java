package dev.oikumene.world.continent.people;

import dev.oikumene.config.canon.Mistakes;
import dev.oikumene.config.canon.ParsedCanon.WorldName;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Territory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gives places the names that canon has for them. It runs last, so that nothing else can depend on them. */
final class Renaming {
    private static final Map<String, Label.Kind> KINDS = Map.of(
            "realms", Label.Kind.REALM,
            "provinces", Label.Kind.PROVINCE,
            "towns", Label.Kind.LOCATION,
            "rivers", Label.Kind.RIVER);

    private final Continent continent;
    private final Map<Label.Kind, SortedMap<Integer, WorldName>> authored = new EnumMap<>(Label.Kind.class);
    private final Mistakes mistakes = new Mistakes();

    /** By a name in lower case, the territory that has it. */
    private final Map<String, String> holders = new HashMap<>();

    private Renaming(Continent continent) {
        this.continent = continent;
    }

    /** @throws dev.oikumene.model.GalaxyException that lists each unknown id, and each name that is in use */
    static Continent apply(Continent continent, List<WorldName> names) {
        if (names.isEmpty()) {
            return continent;
        }
        Renaming renaming = new Renaming(continent);
        names.forEach(renaming::accept);
        return renaming.renamed();
    }

    private void accept(WorldName name) {
        Label.Kind kind = KINDS.getOrDefault(name.kind(), Label.Kind.RIVER);
        int count = kind == Label.Kind.RIVER
                ? continent.land().waters().rivers().size()
                : territories(kind).size();
        if (name.id() >= 1 && name.id() <= count) {
            of(kind).put(name.id(), name);
        } else {
            mistakes.add(
                    name.origin(),
                    name.id() + " is not an id among the " + name.kind() + " of " + Mistakes.quote(name.world())
                            + (count == 0 ? ", which has none" : "; expected 1 to " + count));
        }
    }

    private Continent renamed() {
        List<Label.Kind> ranks = List.of(Label.Kind.REALM, Label.Kind.PROVINCE, Label.Kind.LOCATION);
        for (Label.Kind kind : ranks) {
            territories(kind).stream()
                    .filter(place -> !of(kind).containsKey(place.id()))
                    .forEach(place -> hold(kind, place.id(), place.name()));
        }
        for (Label.Kind kind : ranks) {
            of(kind).values().forEach(name -> {
                String holder = holders.get(name.name().toLowerCase(Locale.ROOT));
                if (holder != null) {
                    mistakes.add(
                            name.origin(),
                            Mistakes.quote(name.name()) + " is already the name of " + holder
                                    + "; choose another, or rename that too");
                }
                hold(kind, name.id(), name.name());
            });
        }
        mistakes.requireNone();
        return new Continent(
                continent.land(),
                continent
                        .politics()
                        .named(named(Label.Kind.REALM), named(Label.Kind.PROVINCE), named(Label.Kind.LOCATION)),
                continent.roads(),
                continent.features(),
                labels(),
                continent.influences(),
                continent.effective());
    }

    private void hold(Label.Kind kind, int id, String name) {
        String word = kind == Label.Kind.LOCATION ? "town" : kind.name().toLowerCase(Locale.ROOT);
        holders.putIfAbsent(name.toLowerCase(Locale.ROOT), word + " " + id);
    }

    private List<Territory> named(Label.Kind kind) {
        List<Territory> places = new ArrayList<>(territories(kind));
        of(kind).forEach((id, name) -> places.set(id - 1, places.get(id - 1).named(name.name())));
        return places;
    }

    /** The other labels keep their room. A place that had no label, such as a brook, gets one. */
    private List<Label> labels() {
        List<Label> labels = new ArrayList<>(continent.labels());
        LabelRoom room = new LabelRoom(continent.plan().extentKm());
        labels.stream()
                .filter(label -> !of(label.kind()).containsKey(label.subject()))
                .forEach(room::take);
        authored.forEach((kind, names) -> {
            SortedMap<Integer, WorldName> unlabelled = new TreeMap<>(names);
            labels.replaceAll(label -> {
                WorldName name = label.kind() == kind ? unlabelled.remove(label.subject()) : null;
                return name == null ? label : room.takeNearest(label.saying(name.name()));
            });
            unlabelled.forEach((id, name) -> labels.add(room.takeNearest(new Label(
                    kind,
                    id,
                    name.name(),
                    kind == Label.Kind.RIVER
                            ? LabelPlacement.middle(continent
                                    .land()
                                    .waters()
                                    .rivers()
                                    .get(id - 1)
                                    .course())
                            : territories(kind).get(id - 1).seat(),
                    LabelRoom.offset(0),
                    LabelPlacement.locationZoom(continent.politics())))));
        });
        return labels;
    }

    private SortedMap<Integer, WorldName> of(Label.Kind kind) {
        return authored.computeIfAbsent(kind, absent -> new TreeMap<>());
    }

    private List<Territory> territories(Label.Kind kind) {
        Politics politics = continent.politics();
        return kind == Label.Kind.REALM
                ? politics.realms()
                : kind == Label.Kind.PROVINCE ? politics.provinces() : politics.locations();
    }
}
