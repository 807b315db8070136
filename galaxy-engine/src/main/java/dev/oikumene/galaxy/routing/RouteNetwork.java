package dev.oikumene.galaxy.routing;

import dev.oikumene.config.RoutesConfig;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Joins every pair of Oikumene systems within range, then bridges what is still apart. */
public final class RouteNetwork {
    public static final Comparator<Route> BY_IDS =
            Comparator.comparing(Route::originId).thenComparing(Route::destinationId);

    private final List<StarSystem> members;
    private final List<Point> positions;
    private final Pathfinder pathfinder;

    private RouteNetwork(List<StarSystem> members, CostMap map) {
        this.members = members;
        positions = members.stream().map(StarSystem::position).toList();
        pathfinder = new Pathfinder(map);
    }

    /** {@code members} must be in coordinate order. */
    public static List<Route> connect(List<StarSystem> members, CostMap map, RoutesConfig config) {
        RouteNetwork network = new RouteNetwork(members, map);
        RangeGraph reach = RangeGraph.of(network.positions, config.maxRange());
        DisjointSets islands = reach.islands();
        List<Route> routes = new ArrayList<>();
        Parallel.map(
                        members.size(),
                        from -> network.routesFrom(from, reach.later().get(from)))
                .forEach(routes::addAll);
        while (islands.groups() > 1) {
            routes.add(network.bridge(islands));
        }
        routes.sort(BY_IDS);
        return routes;
    }

    private List<Route> routesFrom(int from, int[] partners) {
        List<Passage> passages = pathfinder.onward(positions.get(from), positionsOf(partners));
        return IntStream.range(0, partners.length)
                .mapToObj(at -> route(from, partners[at], passages.get(at), false))
                .toList();
    }

    /** The cheapest way off any island belongs to a minimum spanning tree; the smallest island's is quickest to find. */
    private Route bridge(DisjointSets islands) {
        int smallest = IntStream.range(0, members.size())
                .reduce((best, next) -> islands.sizeOfGroup(next) < islands.sizeOfGroup(best) ? next : best)
                .orElseThrow();
        int[] inside = IntStream.range(0, members.size())
                .filter(member -> islands.together(member, smallest))
                .toArray();
        int[] outside = IntStream.range(0, members.size())
                .filter(member -> !islands.together(member, smallest))
                .toArray();
        int to = outside[pathfinder.nearest(positionsOf(inside), positionsOf(outside))];
        int from = inside[pathfinder.nearest(List.of(positions.get(to)), positionsOf(inside))];
        islands.merge(from, to);
        return route(from, to, pathfinder.between(positions.get(from), positions.get(to)), true);
    }

    private List<Point> positionsOf(int[] indexes) {
        return Arrays.stream(indexes).mapToObj(positions::get).toList();
    }

    private Route route(int from, int to, Passage passage, boolean bridge) {
        return route(members.get(from).id(), members.get(to).id(), passage, bridge);
    }

    /** The passage from one system to another, stored from the lesser id. */
    public static Route route(String fromId, String toId, Passage passage, boolean bridge) {
        return fromId.compareTo(toId) < 0
                ? new Route(fromId, toId, passage.cost(), passage.path(), bridge)
                : new Route(toId, fromId, passage.cost(), passage.path().reversed(), bridge);
    }
}
