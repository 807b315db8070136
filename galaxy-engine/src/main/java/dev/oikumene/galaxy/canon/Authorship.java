package dev.oikumene.galaxy.canon;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.NamesConfig;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.config.canon.Mistakes;
import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.config.canon.Place;
import dev.oikumene.galaxy.naming.FirstWords;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A canon with its places looked up among a galaxy's stars. What cannot be followed is noted, and left out. */
public final class Authorship {
    private static final int NEAREST_NAMED = 3;

    private final ParsedCanon canon;
    private final Mistakes mistakes;
    private final Substrate stars;
    private final SortedMap<Point, CanonEntry> entries = new TreeMap<>();
    private final Map<String, Point> byName = new HashMap<>();
    private final NamesConfig names;
    private final Lazy<Map<String, Point>> byId;
    /** Mistakes that name the nearest systems wait until those have names. */
    private final List<Place> vacant = new ArrayList<>();

    /**
     * What canon is laid over.
     *
     * @param id of the system that is, or would be, in a place
     * @param settled the places that an earlier release has, so that canon may have added them then
     * @param gone the ids of the systems that it had removed
     */
    public record Substrate(
            PointSet places, Function<Point, String> id, Predicate<Point> settled, Map<Point, String> gone) {
        boolean has(Point place) {
            return places.indexOf(place.x(), place.y()) >= 0;
        }
    }

    public Authorship(GalaxyConfig config, Substrate stars) {
        canon = ParsedCanon.of(config.canon());
        mistakes = canon.mistakes();
        names = config.names();
        this.stars = stars;
        byId = new Lazy<>(this::ids);
        canon.entries().stream()
                .sorted(Comparator.comparing(entry -> entry.place().origin()))
                .forEach(entry -> {
                    Point place = locate(entry.place());
                    if (place != null) {
                        entries.merge(place, entry, (earlier, later) -> earlier.merge(later, mistakes));
                    }
                });
        entries.entrySet().removeIf(entry -> !applies(entry.getKey(), entry.getValue()));
        entries.entrySet().stream()
                .filter(entry -> entry.getValue().name() != null)
                .sorted(Comparator.comparing(entry -> entry.getValue().origin(SystemField.NAME)))
                .forEach(entry -> claimName(entry.getKey(), entry.getValue()));
    }

    /** The canon of a galaxy that it has been laid over already. */
    public static Authorship of(GalaxyConfig config, Chart chart, Provenance provenance) {
        Map<Point, String> ids = new HashMap<>(provenance.removed());
        if (config.canon() != null) {
            chart.systems().forEach(system -> ids.put(system.position(), system.id()));
        }
        return new Authorship(
                config,
                new Substrate(
                        Places.of(ids.keySet()),
                        place -> ids.getOrDefault(place, ""),
                        place -> true,
                        provenance.removedEarlier()));
    }

    public ParsedCanon canon() {
        return canon;
    }

    public Mistakes mistakes() {
        return mistakes;
    }

    /** In coordinate order. */
    public SortedMap<Point, CanonEntry> entries() {
        return entries;
    }

    public boolean decides(Point place, SystemField field) {
        CanonEntry entry = entries.get(place);
        return entry != null && entry.has(field);
    }

    public boolean adds(Point place) {
        CanonEntry entry = entries.get(place);
        return entry != null && entry.add();
    }

    /** Whether a system has this as its authored name. */
    boolean hasName(String name) {
        return !byName.isEmpty() && byName.containsKey(FirstWords.comparable(name, names));
    }

    /** The place of the system that a route's end or the capital means; null if there is none, which is a mistake. */
    public @Nullable Point find(Place place) {
        Point at = place.name() == null ? locate(place) : byName.get(FirstWords.comparable(place.name(), names));
        CanonEntry entry = at == null ? null : entries.get(at);
        if (at == null && place.name() != null) {
            mistakes.add(place.origin(), () -> unknownName(place));
        } else if (entry != null && entry.remove()) {
            mistakes.add(
                    place.origin(), place + " is removed at " + entry.place().origin());
        } else if (at != null && entry == null && !stars.has(at)) {
            vacant.add(place);
        } else {
            return at;
        }
        return null;
    }

    private String unknownName(Place place) {
        List<String> authored = entries.values().stream()
                .map(CanonEntry::name)
                .filter(Objects::nonNull)
                .toList();
        return place + " is not an authored name; "
                + Mistakes.suggestion(requireNonNull(place.name()), authored, Mistakes::quote)
                + "Allowed: a position, an id, or a name that the canon gives";
    }

    /** Throws every mistake so far. {@code systems} are the galaxy's, of which the nearest are named. */
    public void requireNoMistakes(List<StarSystem> systems) {
        for (Place place : vacant) {
            Point at = requireNonNull(place.at());
            mistakes.add(
                    place.origin(),
                    () -> "there is no system at " + at + ". The nearest are " + nearest(systems, at)
                            + ". To make one there, give it an entry with add: true");
        }
        vacant.clear();
        mistakes.requireNone();
    }

    private static String nearest(List<StarSystem> systems, Point at) {
        Comparator<StarSystem> order =
                Comparator.comparingDouble(system -> system.position().distanceTo(at));
        List<StarSystem> left = new ArrayList<>(systems);
        StringJoiner nearest = new StringJoiner(", ");
        for (int count = 0; count < NEAREST_NAMED && !left.isEmpty(); count++) {
            StarSystem next = Collections.min(left, order);
            left.removeIf(system -> system.id().equals(next.id()));
            nearest.add(next.name() + " at " + next.position());
        }
        return nearest.toString();
    }

    private @Nullable Point locate(Place place) {
        Point at = place.at() != null ? place.at() : byId.get().get(place.id());
        if (at == null) {
            mistakes.add(
                    place.origin(),
                    "there is no system with the id " + place.id()
                            + "; ids change with the seed, and positions with the stars");
        } else if (place.at() != null
                && place.id() != null
                && stars.has(at)
                && !place.id().equals(stars.id().apply(at))) {
            mistakes.add(
                    place.origin(),
                    "the id and the position disagree: the system at " + at + " has the id "
                            + stars.id().apply(at));
        }
        return at;
    }

    private Map<String, Point> ids() {
        Map<String, Point> ids = new HashMap<>();
        stars.gone().forEach((place, id) -> ids.put(id, place));
        Stream.concat(
                        canon.entries().stream()
                                .filter(CanonEntry::add)
                                .map(entry -> requireNonNull(entry.place().at())),
                        Places.all(stars.places()).stream())
                .forEach(place -> ids.put(stars.id().apply(place), place));
        return ids;
    }

    private boolean applies(Point place, CanonEntry entry) {
        if (entry.add() && stars.has(place) && !stars.settled().test(place)) {
            mistakes.add(
                    entry.place().origin(),
                    "there is a system at " + place + " already; leave out add to change it, or choose an empty place");
        } else if (!entry.add()
                && !stars.has(place)
                && !(entry.remove() && stars.gone().containsKey(place))) {
            vacant.add(new Place(entry.place().origin(), place, null, null));
            return false;
        }
        return true;
    }

    private void claimName(Point place, CanonEntry entry) {
        String name = requireNonNull(entry.name());
        Point other = byName.putIfAbsent(FirstWords.comparable(name, names), place);
        if (other != null) {
            mistakes.add(
                    entry.origin(SystemField.NAME),
                    "the name " + Mistakes.quote(name) + " is given twice: " + other + " has it at "
                            + requireNonNull(entries.get(other)).origin(SystemField.NAME)
                            + ". Names must differ by more than letter case"
                            + (names.uniqueIgnoringAccents() ? " and accents" : ""));
        }
    }
}
