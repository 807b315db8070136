package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Measures how much of an area its parts leave bare, by a sweep from north to south. An edge that two outlines share
 * cancels out first, which leaves very few, and so is far quicker than an overlay. All shapes must be valid.
 */
final class Uncovered {
    /** For each edge, how the count of wholes less parts changes across it from west to east. */
    private final Map<Edge, Integer> changes = new LinkedHashMap<>();

    private record Edge(double northX, double northY, double southX, double southY) {
        double at(double y) {
            return northX + (southX - northX) * (y - northY) / (southY - northY);
        }
    }

    private Uncovered() {}

    static double area(Geometry whole, List<Geometry> parts) {
        Uncovered uncovered = new Uncovered();
        uncovered.add(whole, 1);
        for (Geometry part : parts) {
            uncovered.add(part, -1);
        }
        return uncovered.sweep();
    }

    private void add(Geometry shape, int count) {
        for (Polygon polygon : Shapes.polygons(shape)) {
            addRing(polygon.getExteriorRing(), count);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                addRing(polygon.getInteriorRingN(hole), -count);
            }
        }
    }

    private void addRing(LinearRing ring, int count) {
        Coordinate[] points = ring.getCoordinates();
        int southward = Orientation.isCCWArea(points) ? -count : count;
        for (int at = 1; at < points.length; at++) {
            Coordinate from = points[at - 1];
            Coordinate to = points[at];
            if (from.y < to.y) {
                changes.merge(new Edge(from.x, from.y, to.x, to.y), southward, Uncovered::sum);
            } else if (from.y > to.y) {
                changes.merge(new Edge(to.x, to.y, from.x, from.y), -southward, Uncovered::sum);
            }
        }
    }

    private static @Nullable Integer sum(int one, int other) {
        return one + other == 0 ? null : one + other;
    }

    /** Between two corners' latitudes the bare ground is trapezoids, each as wide as at its middle. */
    private double sweep() {
        List<Edge> waiting = new ArrayList<>(changes.keySet());
        waiting.sort(Comparator.comparingDouble(Edge::northY));
        double[] corners = new double[2 * waiting.size()];
        Arrays.setAll(
                corners,
                at -> at % 2 == 0
                        ? waiting.get(at / 2).northY()
                        : waiting.get(at / 2).southY());
        Arrays.sort(corners);
        List<Edge> crossed = new ArrayList<>();
        double area = 0;
        for (int at = 1, next = 0; at < corners.length; at++) {
            double north = corners[at - 1];
            if (north < corners[at]) {
                while (next < waiting.size() && waiting.get(next).northY() <= north) {
                    crossed.add(waiting.get(next++));
                }
                crossed.removeIf(edge -> edge.southY() <= north);
                area += (corners[at] - north) * bareWidth(crossed, (north + corners[at]) / 2);
            }
        }
        return area;
    }

    private double bareWidth(List<Edge> crossed, double y) {
        crossed.sort(Comparator.comparingDouble(edge -> edge.at(y)));
        double width = 0;
        int count = 0;
        for (int at = 0; at + 1 < crossed.size(); at++) {
            count += changes.getOrDefault(crossed.get(at), 0);
            width += count > 0 ? crossed.get(at + 1).at(y) - crossed.get(at).at(y) : 0;
        }
        return width;
    }
}
