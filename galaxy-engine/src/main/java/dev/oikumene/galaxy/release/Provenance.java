package dev.oikumene.galaxy.release;

import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Where a galaxy's systems came from, as far as its chart and its canon do not say.
 *
 * @param founder the system that the Oikumene grew from, which is the capital unless canon moved the title
 * @param kept the places whose systems, or only their names, are those of a kept release
 * @param removed the ids of the systems that canon took out. They still count as neighbours
 * @param removedEarlier those that the kept release had lost already, so that the same canon still applies
 * @param habitable the system that "habitable" meant in the kept release, so that no new one takes its world
 */
public record Provenance(
        Point founder,
        SortedSet<Point> kept,
        SortedMap<Point, String> removed,
        SortedMap<Point, String> removedEarlier,
        Optional<Point> habitable) {
    /** Of a galaxy that was only generated. */
    public static Provenance of(Chart chart) {
        Point capital = chart.systems().stream()
                .filter(system -> system.id().equals(chart.capitalId()))
                .map(StarSystem::position)
                .findFirst()
                .orElse(new Point(0, 0));
        return new Provenance(capital, new TreeSet<>(), new TreeMap<>(), new TreeMap<>(), Optional.empty());
    }

    public SortedMap<Point, String> gone() {
        SortedMap<Point, String> gone = new TreeMap<>(removedEarlier);
        gone.putAll(removed);
        return gone;
    }
}
