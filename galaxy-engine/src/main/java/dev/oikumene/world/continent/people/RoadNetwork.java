package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.GridSearch;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.kernel.StepCosts;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Joins neighbouring locations by their cheapest paths. A road is built unless a third seat is cheaper to reach from
 * both ends. That keeps every edge of the cheapest spanning tree, so each land mass is connected.
 */
final class RoadNetwork {
    /** Two land levels add up to less than the sea's, so a step's sum tells whether it touches the sea. */
    private static final int HARDEST = 126;

    private static final int SEA = 255;
    private static final double COST_PER_LEVEL = 0.25;
    private static final double SEA_COST = 1e5;
    private static final double LEVELS_PER_SLOPE = 130;
    private static final int RIVER_LEVELS = 16;

    /** Unseen obstacles keep roads on a plain from running dead straight. */
    private static final int OBSTACLE_LEVELS = 7;

    /** A highway is a road without which at least this many locations, or a twelfth of all, would be cut off. */
    private static final int HIGHWAY_LOCATIONS = 40;

    private record Link(int from, int to, GridSearch.Trail trail) {}

    private RoadNetwork() {}

    /** {@code affordable} gives the kind that is built where the traffic calls for another. */
    static List<Road> build(Land land, Politics politics, UnaryOperator<Road.Kind> affordable) {
        long towns = politics.locations().stream()
                .filter(place -> politics.settled(place.id()))
                .count();
        if (towns < 2) {
            return List.of();
        }
        List<List<Link>> links = links(land, politics);
        List<Link> possible = links.stream()
                .flatMap(List::stream)
                .filter(link -> link.from() < link.to() && !hasBypass(link, links))
                .toList();
        int[] dependants = dependants(possible, politics);
        // A road crosses the wilderness only if some town depends on it.
        int[] built = IntStream.range(0, possible.size())
                .filter(index -> dependants[index] > 0
                        || (politics.settled(possible.get(index).from())
                                && politics.settled(possible.get(index).to())))
                .toArray();
        long highway = Math.max(2, Math.min(HIGHWAY_LOCATIONS, towns / 12));
        Crossings crossings = new Crossings(land);
        ContinentPlan plan = land.plan();
        return Parallel.map(built.length, index -> {
            Link link = possible.get(built[index]);
            int[] cells =
                    cells(plan.cellAt(politics.locations().get(link.from() - 1).seat()), link.trail(), plan.size());
            Road.Kind kind = dependants[built[index]] >= highway
                    ? Road.Kind.HIGHWAY
                    : dependants[built[index]] > 0 ? Road.Kind.ROAD : Road.Kind.TRACK;
            return new Road(
                    index + 1,
                    link.from(),
                    link.to(),
                    affordable.apply(kind),
                    plan.cellKm() * link.trail().cost() / StepCosts.UNITS_PER_COST,
                    Shapes.line(Arrays.stream(cells).mapToObj(plan::centre).toList()),
                    crossings.along(cells));
        });
    }

    /** For each location, a path to each neighbour on its land mass. */
    private static List<List<Link>> links(Land land, Politics politics) {
        GridSearch search = new GridSearch(
                hardship(land), new StepCosts(sum -> sum >= SEA ? SEA_COST : 1 + COST_PER_LEVEL * sum / 2));
        List<Territory> locations = politics.locations();
        return Parallel.map(locations.size(), index -> {
            Territory from = locations.get(index);
            List<Territory> ends = politics.neighbours().get(index).stream()
                    .map(id -> locations.get(id - 1))
                    .filter(to -> to.mass() == from.mass())
                    .toList();
            List<GridSearch.Trail> trails = search.paths(
                    land.plan().cellAt(from.seat()),
                    ends.stream().mapToInt(to -> land.plan().cellAt(to.seat())).toArray());
            return IntStream.range(0, ends.size())
                    .mapToObj(end -> new Link(from.id(), ends.get(end).id(), trails.get(end)))
                    .toList();
        });
    }

    private static ByteGrid hardship(Land land) {
        int size = land.plan().size();
        ByteGrid levels = new ByteGrid(size, size);
        Seed obstacles = land.plan().seed().derive("obstacles");
        for (int cell = 0; cell < size * size; cell++) {
            int ground = switch (land.cover().ground(cell)) {
                case PLAINS -> 0;
                case SNOW, WETLAND, FRESHWATER, SEA, ACID, TAR -> 8;
                default -> 2;
            };
            int level = ground
                    + (int) (OBSTACLE_LEVELS * obstacles.derive(cell).unit()
                            + LEVELS_PER_SLOPE * land.heights().slope().cells()[cell]);
            levels.cells()[cell] = (byte)
                    switch (land.waters().mask().cells()[cell]) {
                        case Waters.SEA -> SEA;
                        case Waters.LAKE -> HARDEST;
                        case Waters.RIVER -> Math.min(HARDEST, level + RIVER_LEVELS);
                        default -> Math.min(HARDEST, level);
                    };
        }
        return levels;
    }

    private static boolean hasBypass(Link link, List<List<Link>> links) {
        long cost = link.trail().cost();
        return links.get(link.from() - 1).stream()
                .filter(first -> first.trail().cost() < cost)
                .anyMatch(first -> links.get(first.to() - 1).stream()
                        .anyMatch(second ->
                                second.to() == link.to() && second.trail().cost() < cost));
    }

    /** For each link of the cheapest spanning forest, the towns on its smaller side; 0 for the other links. */
    private static int[] dependants(List<Link> links, Politics politics) {
        int locations = politics.locations().size();
        DisjointSets joined = new DisjointSets(locations + 1);
        int[] degrees = new int[locations + 1];
        int[] remaining = new int[locations + 1];
        IntStream.range(0, links.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        index -> links.get(index).trail().cost()))
                .forEachOrdered(index -> {
                    Link link = links.get(index);
                    if (!joined.together(link.from(), link.to())) {
                        joined.merge(link.from(), link.to());
                        for (int end : new int[] {link.from(), link.to()}) {
                            degrees[end]++;
                            remaining[end] ^= index;
                        }
                    }
                });
        // Leaves are pruned one by one. A leaf's exclusive or of its links' indexes is the one that it has left.
        int[] dependants = new int[links.size()];
        int[] behind = new int[locations + 1];
        int[] townsOfMass = new int[locations + 1];
        for (Territory location : politics.locations()) {
            behind[location.id()] = politics.settled(location.id()) ? 1 : 0;
            townsOfMass[joined.root(location.id())] += behind[location.id()];
        }
        for (int start = 1; start <= locations; start++) {
            for (int leaf = start; degrees[leaf] == 1; ) {
                int index = remaining[leaf];
                int next = links.get(index).from() + links.get(index).to() - leaf;
                dependants[index] = Math.min(behind[leaf], townsOfMass[joined.root(leaf)] - behind[leaf]);
                behind[next] += behind[leaf];
                remaining[next] ^= index;
                degrees[leaf]--;
                degrees[next]--;
                leaf = next;
            }
        }
        return dependants;
    }

    private static int[] cells(int start, GridSearch.Trail trail, int size) {
        int[] offsets = Compass.offsets(size);
        int[] cells = new int[trail.directions().length + 1];
        Arrays.setAll(cells, step -> step == 0 ? start : cells[step - 1] + offsets[trail.directions()[step - 1]]);
        return cells;
    }
}
