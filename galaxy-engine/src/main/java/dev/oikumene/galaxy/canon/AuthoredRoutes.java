package dev.oikumene.galaxy.canon;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.galaxy.routing.Pathfinder;
import dev.oikumene.galaxy.routing.RouteNetwork;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The routes that canon closes and opens. */
public final class AuthoredRoutes {
    private final Authorship authorship;
    private final Map<Ends, ParsedCanon.Link> closed;
    private final Map<Ends, ParsedCanon.Link> opened;

    /** Two places, in coordinate order. */
    private record Ends(Point first, Point second) {
        static Ends of(Point one, Point other) {
            return one.compareTo(other) < 0 ? new Ends(one, other) : new Ends(other, one);
        }
    }

    public AuthoredRoutes(Authorship authorship) {
        this.authorship = authorship;
        closed = resolve(authorship.canon().closed());
        opened = resolve(authorship.canon().opened());
        opened.forEach((ends, link) -> {
            ParsedCanon.Link other = closed.get(ends);
            if (other != null) {
                mistake(
                        link,
                        "the route " + link + " is opened here, which disagrees with closing it at " + other.origin());
            }
        });
    }

    public boolean closes(Point one, Point other) {
        return closed.containsKey(Ends.of(one, other));
    }

    public boolean opens(Point one, Point other) {
        return opened.containsKey(Ends.of(one, other));
    }

    /** Whether an opened route ends here. */
    public boolean reaches(Point place) {
        return opened.keySet().stream()
                .anyMatch(ends -> ends.first().equals(place) || ends.second().equals(place));
    }

    public int openedCount() {
        return opened.size();
    }

    public List<Route> apply(List<Route> generated, List<StarSystem> systems, CostMap map) {
        if (closed.isEmpty() && opened.isEmpty()) {
            return generated;
        }
        Map<String, Point> places = systems.stream().collect(Collectors.toMap(StarSystem::id, StarSystem::position));
        Map<Point, String> ids = systems.stream().collect(Collectors.toMap(StarSystem::position, StarSystem::id));
        Map<Ends, Route> routes = new HashMap<>();
        generated.forEach(route -> routes.put(
                Ends.of(
                        requireNonNull(places.get(route.originId())),
                        requireNonNull(places.get(route.destinationId()))),
                route));
        closed.forEach((ends, link) -> {
            if (routes.remove(ends) == null) {
                mistake(
                        link,
                        "there is no route " + link
                                + " to close; routes join systems of the Oikumene within routes.maxRange");
            }
        });
        List<Ends> missing = opened.keySet().stream()
                .filter(ends -> !routes.containsKey(ends))
                .toList();
        Pathfinder pathfinder = new Pathfinder(map);
        List<Passage> passages = Parallel.map(
                missing.size(),
                at -> pathfinder.between(
                        missing.get(at).first(), missing.get(at).second()));
        for (int at = 0; at < missing.size(); at++) {
            Ends ends = missing.get(at);
            routes.put(
                    ends,
                    RouteNetwork.route(
                            requireNonNull(ids.get(ends.first())),
                            requireNonNull(ids.get(ends.second())),
                            passages.get(at),
                            false));
        }
        requireConnected(routes.keySet(), systems);
        return routes.values().stream().sorted(RouteNetwork.BY_IDS).toList();
    }

    /** Blames the closings that, in the order in which they are written, cut the last way between two parts. */
    private void requireConnected(Set<Ends> routes, List<StarSystem> systems) {
        Map<Point, Integer> indexes = new HashMap<>();
        systems.forEach(system -> indexes.put(system.position(), indexes.size()));
        ToIntFunction<Point> index = place -> requireNonNull(indexes.get(place));
        DisjointSets parts = new DisjointSets(systems.size());
        routes.forEach(ends -> parts.merge(index.applyAsInt(ends.first()), index.applyAsInt(ends.second())));
        List<Ends> lastFirst = new ArrayList<>(closed.keySet());
        Collections.reverse(lastFirst);
        for (Ends ends : lastFirst) {
            int first = index.applyAsInt(ends.first());
            int second = index.applyAsInt(ends.second());
            if (systems.get(first).isOikumene() && systems.get(second).isOikumene() && !parts.together(first, second)) {
                int lesser = parts.sizeOfGroup(first) < parts.sizeOfGroup(second) ? first : second;
                ParsedCanon.Link link = requireNonNull(closed.get(ends));
                mistake(
                        link,
                        "closing the route " + link + " makes the Oikumene fall apart: "
                                + systems.get(lesser).name() + " and " + (parts.sizeOfGroup(lesser) - 1)
                                + " more are cut off. It must stay connected, so leave a route or open another");
                parts.merge(first, second);
            }
        }
    }

    private Map<Ends, ParsedCanon.Link> resolve(List<ParsedCanon.Link> links) {
        Map<Ends, ParsedCanon.Link> resolved = new LinkedHashMap<>();
        for (ParsedCanon.Link link : links) {
            Point from = authorship.find(link.from());
            Point to = authorship.find(link.to());
            if (from != null && from.equals(to)) {
                mistake(link, "both ends of the route are " + from + "; it needs two systems");
            } else if (from != null && to != null) {
                resolved.putIfAbsent(Ends.of(from, to), link);
            }
        }
        return resolved;
    }

    private void mistake(ParsedCanon.Link link, String mistake) {
        authorship.mistakes().add(link.origin(), mistake);
    }
}
