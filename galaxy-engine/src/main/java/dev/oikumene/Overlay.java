package dev.oikumene;

import dev.oikumene.model.Bodies;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.model.SystemState;
import dev.oikumene.system.cycles.EventReplay;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The system at a site after its events up to and including {@code time}. With no profile, it cannot be colonised. */
    public SystemState apply(Site site, String name, Bodies bodies, long time) {
        return EventReplay.of(name, bodies, Optional.empty(), history(site, time));
    }

    /** The same for a charted system, with its profile as the events leave it. */
    public SystemState applyTo(StarSystem system, Bodies bodies, long time) {
        return applyTo(
                new SystemProfile(
                        Site.of(system),
                        system.name(),
                        bodies.mainWorld(),
                        SystemProfile.Habitation.of(system.classification()),
                        system.attributes(),
                        system.planetary(),
                        system.civilization(),
                        system.tradeCodes(),
                        system.economics(),
                        system.hazards()),
                bodies,
                time);
    }

    /**
     * The same for a profile from {@link Frontier#profile}.
     *
     * @throws GalaxyException if the bodies lack the profile's main world
     */
    public SystemState applyTo(SystemProfile system, Bodies bodies, long time) {
        if (system.mainWorld() < 0
                ? bodies.asteroidFields().isEmpty()
                : system.mainWorld() >= bodies.planets().size()) {
            throw new GalaxyException("These bodies lack the main world of " + system.name() + "; pass its own");
        }
        return EventReplay.of(system.name(), bodies, Optional.of(system), history(system.site(), time));
    }

    private List<GameEvent> history(Site site, long time) {
        return histories.getOrDefault(site, List.of()).stream()
                .takeWhile(event -> event.time() <= time)
                .toList();
    }
}
