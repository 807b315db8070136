package dev.oikumene.config.canon;

import dev.oikumene.model.Point;
import dev.oikumene.model.fields.SystemField;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers what the documents of a canon decide. What is wrong is noted and left out. */
final class CanonParser {
    private static final List<String> SECTIONS = List.of("capital", "forbiddenNames", "systems", "routes", "worlds");
    private static final List<String> WORLD_PLACES = List.of("realms", "provinces", "towns", "rivers");
    private static final int GREATEST_PLACE_ID = 999_999;

    final Mistakes mistakes = new Mistakes();
    private final CanonValues values = new CanonValues(mistakes);
    private final List<Place> capitals = new ArrayList<>();
    private final NavigableSet<String> forbidden = new TreeSet<>();
    private final List<CanonEntry> entries = new ArrayList<>();
    private final List<ParsedCanon.Link> closed = new ArrayList<>();
    private final List<ParsedCanon.Link> opened = new ArrayList<>();
    private final SortedMap<String, ParsedCanon.WorldName> worldNames = new TreeMap<>();

    ParsedCanon canon() {
        return new ParsedCanon(
                capitals, List.copyOf(forbidden), entries, closed, opened, List.copyOf(worldNames.values()), mistakes);
    }

    int entries() {
        return entries.size();
    }

    /** A bare list is one of systems. */
    void document(Written document) {
        if (document instanceof Written.Items list) {
            list.items().forEach(this::entry);
            return;
        }
        for (Written.Field section : fields("the canon", document)) {
            Written value = section.value();
            switch (section.key().equals("$schema") ? "" : known(section, SECTIONS)) {
                case "capital" ->
                    Optional.ofNullable(isEmpty(value) ? null : values.place("capital", value))
                            .ifPresent(capitals::add);
                case "forbiddenNames" ->
                    items(value)
                            .forEach(name -> Optional.ofNullable(values.line("forbiddenNames", name, CanonLimits.NAME))
                                    .ifPresent(forbidden::add));
                case "systems" -> items(value).forEach(this::entry);
                case "routes" -> fields("routes", value).forEach(this::routes);
                case "worlds" -> fields("worlds", value).forEach(this::world);
                default -> {}
            }
        }
    }

    void entry(Written written) {
        CanonLimits.require(written.origin(), entries.size() + 1, CanonLimits.ENTRIES, "entries");
        Map<String, Written> own = new HashMap<>();
        Map<SystemField, Object> decided = new EnumMap<>(SystemField.class);
        Map<SystemField, Origin> origins = new EnumMap<>(SystemField.class);
        for (Written.Field given : fields("a system's entry", written)) {
            String key = EntryKeys.match(given.key());
            SystemField field = key == null ? null : EntryKeys.field(key);
            if (key == null) {
                mistakes.add(given.origin(), () -> EntryKeys.unknown(given.key()));
                continue;
            }
            if (isEmpty(given.value()) && field != SystemField.NOTES && field != SystemField.NAME) {
                continue;
            }
            if (own.put(key, given.value()) != null) {
                mistakes.add(given.origin(), key + " stands twice in one entry; a new entry starts with a dash");
            } else if (field != null) {
                Object value = values.of(field, given.value());
                if (value != null) {
                    decided.put(field, value);
                    origins.put(field, given.origin());
                }
            }
        }
        Place place = written instanceof Written.Fields ? place(written.origin(), own) : null;
        boolean add = own.containsKey("add") && values.flag("add", own.get("add"));
        boolean remove = own.containsKey("remove") && values.flag("remove", own.get("remove"));
        if (add && (remove || (place != null && place.at() == null))) {
            mistakes.add(
                    written.origin(),
                    remove ? "add and remove disagree; keep one" : "a system that is added needs a position");
        } else if (place != null) {
            // A row of a whole sheet is removed by one more cell, so its other cells are no mistake.
            entries.add(new CanonEntry(place, add, remove, remove ? Map.of() : decided, origins));
        }
    }

    private @Nullable Place place(Origin origin, Map<String, Written> own) {
        boolean axes = own.containsKey("x") || own.containsKey("y");
        Written pair = own.get("at");
        Written id = own.get("id");
        if (pair != null ? axes : !axes && id == null) {
            mistakes.add(origin, "an entry says once which system it is for: by at: [x, y], by x and y, or by id");
            return null;
        }
        Point at = pair != null
                ? values.point("at", pair)
                : axes ? values.point(own.get("x"), own.get("y"), origin) : null;
        String checked = id == null ? null : values.id(id);
        return at == null && checked == null ? null : new Place(origin, at, checked, null);
    }

    private void routes(Written.Field list) {
        String key = known(list, List.of("close", "open"));
        for (Written route : key.isEmpty() ? List.<Written>of() : items(list.value())) {
            if (route instanceof Written.Items ends && ends.items().size() == 2) {
                Place from = values.place("a route's end", ends.items().get(0));
                Place to = values.place("a route's end", ends.items().get(1));
                if (from != null && to != null) {
                    (key.equals("open") ? opened : closed).add(new ParsedCanon.Link(route.origin(), from, to));
                }
                CanonLimits.require(route.origin(), opened.size(), CanonLimits.OPENED_ROUTES, "opened routes");
                CanonLimits.require(route.origin(), closed.size(), CanonLimits.ENTRIES, "closed routes");
            } else {
                values.refuse("a route", route, "a list of two ends, such as [[212, -40], Last Tavern]");
            }
        }
    }

    private void world(Written.Field world) {
        for (Written.Field kind : fields("the world " + world.key(), world.value())) {
            String key = known(kind, WORLD_PLACES);
            for (Written.Field place : key.isEmpty() ? List.<Written.Field>of() : fields(key, kind.value())) {
                Integer id = values.whole(
                        "an id among " + key,
                        new Written.Scalar(place.origin(), place.key()),
                        0,
                        GREATEST_PLACE_ID,
                        "");
                String name = values.line("name", place.value(), CanonLimits.NAME);
                if (id != null && name != null) {
                    ParsedCanon.WorldName earlier = worldNames.putIfAbsent(
                            world.key() + " " + key + " " + id,
                            new ParsedCanon.WorldName(place.origin(), world.key(), key, id, name));
                    if (earlier != null && !earlier.name().equals(name)) {
                        mistakes.add(
                                place.origin(),
                                Mistakes.quote(name) + " disagrees with " + Mistakes.quote(earlier.name()) + " at "
                                        + earlier.origin());
                    }
                }
            }
        }
    }

    /** The key in its own spelling; empty if it is unknown. */
    private String known(Written.Field field, List<String> keys) {
        for (String key : keys) {
            if (EntryKeys.plain(key).equals(EntryKeys.plain(field.key()))) {
                return key;
            }
        }
        mistakes.add(field.origin(), () -> EntryKeys.unknown(field.key(), keys));
        return "";
    }

    private List<Written.Field> fields(String what, Written value) {
        if (value instanceof Written.Fields map) {
            return map.fields();
        }
        if (!isEmpty(value)) {
            values.refuse(what, value, "fields, each as key: value");
        }
        return List.of();
    }

    /** One value stands for a list of one. */
    private static List<Written> items(Written value) {
        return value instanceof Written.Items list ? list.items() : isEmpty(value) ? List.of() : List.of(value);
    }

    private static boolean isEmpty(Written value) {
        return value instanceof Written.Scalar scalar && scalar.text().isEmpty();
    }
}
