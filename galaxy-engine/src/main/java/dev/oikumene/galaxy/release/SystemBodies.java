package dev.oikumene.galaxy.release;

import dev.oikumene.model.Bodies;
import dev.oikumene.model.Chart;
import java.util.List;
import java.util.stream.IntStream;

/** A system's bodies under its id: a line of {@code bodies.jsonl}, and a row of {@code bodies}. */
public record SystemBodies(String systemId, Bodies bodies) {
    public static List<SystemBodies> all(Chart chart) {
        return IntStream.range(0, chart.bodies().size())
                .mapToObj(index -> new SystemBodies(
                        chart.systems().get(index).id(), chart.bodies().get(index)))
                .toList();
    }
}
