package dev.oikumene.galaxy;

import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.List;

/**
 * A galaxy without its slow parts, for comparing many. Its chart has no names, routes or trade; the figures are exactly
 * those that the whole galaxy would have.
 */
public record Sketch(Chart chart, int routes, int bridges) {
    public double openShare() {
        return (double) chart.openCells() / (double) chart.costMap().bounds().cells();
    }

    /** The distance between the two Oikumene systems that lie farthest apart. */
    public double oikumeneSpan() {
        List<Point> members = chart.systems().stream()
                .filter(StarSystem::isOikumene)
                .map(StarSystem::position)
                .toList();
        double span = 0;
        for (int one = 0; one < members.size(); one++) {
            for (int other = 0; other < one; other++) {
                span = Math.max(span, members.get(one).distanceTo(members.get(other)));
            }
        }
        return span;
    }

    /** The share of systems whose environment is 0 or better. */
    public double mildShare() {
        return (double) chart.systems().stream()
                        .filter(system -> system.attributes().environment() >= 0)
                        .count()
                / chart.systems().size();
    }
}
