package dev.oikumene.galaxy.routing;

import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which points are within range of each other.
 *
 * @param later for each point, the indexes of those after it that are in range
 * @param islands the groups that those pairs join
 */
public record RangeGraph(List<int[]> later, DisjointSets islands) {
    public static RangeGraph of(List<Point> points, double maxRange) {
        List<int[]> later = Parallel.map(
                points.size(),
                from -> IntStream.range(from + 1, points.size())
                        .filter(to -> points.get(from).distanceTo(points.get(to)) <= maxRange)
                        .toArray());
        DisjointSets islands = new DisjointSets(points.size());
        for (int from = 0; from < points.size(); from++) {
            for (int to : later.get(from)) {
                islands.merge(from, to);
            }
        }
        return new RangeGraph(later, islands);
    }

    public int pairs() {
        return later.stream().mapToInt(partners -> partners.length).sum();
    }
}
