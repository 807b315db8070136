package dev.oikumene;

import dev.oikumene.model.Bodies;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.Site;
import dev.oikumene.model.SystemState;
import dev.oikumene.system.cycles.EventReplay;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A game's stored events, to be laid over generated systems. Immutable. */
public final class Overlay {
    private final Map<Site, List<GameEvent>> histories;

    private Overlay(Map<Site, List<GameEvent>> histories) {
        this.histories = histories;
    }

    /** The events may come in any order, and from any number of systems. Their ids must differ. */
    public static Overlay of(Collection<GameEvent> events) {
        Set<Long> ids = new HashSet<>();
        for (GameEvent event : events) {
            if (!ids.add(event.id())) {
                throw new GalaxyException("Two events have the id " + event.id() + "; give each its own");
            }
        }
        return new Overlay(events.stream()
                .sorted(Comparator.comparingLong(GameEvent::time).thenComparingLong(GameEvent::id))
                .collect(Collectors.groupingBy(GameEvent::site)));
    }

    /** The system at a site after its events up to and including {@code time}. */
    public SystemState apply(Site site, String name, Bodies bodies, long time) {
        return EventReplay.of(
                name,
                bodies,
                histories.getOrDefault(site, List.of()).stream()
                        .takeWhile(event -> event.time() <= time)
                        .toList());
    }
}
