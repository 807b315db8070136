package dev.oikumene.export.chart;

import dev.oikumene.model.Bodies;
import dev.oikumene.model.Chart;
import java.util.List;
import java.util.stream.IntStream;

/** A system's bodies under its id: a line of {@code bodies.jsonl}, and a row of {@code bodies}. */
public record Holding(String systemId, Bodies bodies) {
    static List<Holding> all(Chart chart) {
        return IntStream.range(0, chart.bodies().size())
                .mapToObj(index -> new Holding(
                        chart.systems().get(index).id(), chart.bodies().get(index)))
                .toList();
    }
}
