package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Territory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;

/** Gives places other names, by kind and id. It runs last, so that nothing else can depend on them. */
final class Renaming {
    private final Continent continent;
    private final Map<Label.Kind, SortedMap<Integer, String>> names;

    private Renaming(Continent continent, Map<Label.Kind, SortedMap<Integer, String>> names) {
        this.continent = continent;
        this.names = names;
    }

    static Continent apply(Continent continent, Map<Label.Kind, SortedMap<Integer, String>> names) {
        return names.values().stream().allMatch(Map::isEmpty) ? continent : new Renaming(continent, names).renamed();
    }

    private Continent renamed() {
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

    private List<Territory> named(Label.Kind kind) {
        List<Territory> places = new ArrayList<>(continent.politics().territories(kind));
        of(kind).forEach((id, name) -> places.set(id - 1, places.get(id - 1).named(name)));
        return places;
    }

    /** The other labels keep their room. A place that had no label, such as a brook, gets one. */
    private List<Label> labels() {
        List<Label> labels = new ArrayList<>(continent.labels());
        LabelRoom room = new LabelRoom(continent.plan().extentKm());
        labels.stream()
                .filter(label -> !of(label.kind()).containsKey(label.subject()))
                .forEach(room::take);
        for (Label.Kind kind : Label.Kind.values()) {
            SortedMap<Integer, String> unlabelled = new TreeMap<>(of(kind));
            labels.replaceAll(label -> {
                String name = label.kind() == kind ? unlabelled.remove(label.subject()) : null;
                return name == null ? label : room.takeNearest(label.saying(name));
            });
            unlabelled.forEach((id, name) -> labels.add(room.takeNearest(firstLabel(kind, id, name))));
        }
        return labels;
    }

    private Label firstLabel(Label.Kind kind, int id, String name) {
        Coordinate position = kind == Label.Kind.RIVER
                ? LabelPlacement.middle(
                        continent.land().waters().rivers().get(id - 1).course())
                : continent.politics().territories(kind).get(id - 1).seat();
        return new Label(
                kind, id, name, position, LabelRoom.offset(0), LabelPlacement.locationZoom(continent.politics()));
    }

    private SortedMap<Integer, String> of(Label.Kind kind) {
        return names.getOrDefault(kind, Collections.emptySortedMap());
    }
}
