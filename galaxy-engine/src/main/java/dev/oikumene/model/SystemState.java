package dev.oikumene.model;

import java.util.List;
import java.util.Optional;

/**
 * A system after a game's events. Destroyed bodies keep their places, so an index always means the same body.
 *
 * @param bodies as generated
 * @param planets in the order of {@code bodies.planets()}
 * @param asteroidFields in the order of {@code bodies.asteroidFields()}
 * @param ignored events that had no effect, because their target was missing, destroyed or could not be mined or colonised
 * @param profile that of its main world now; empty if the overlay was given none, or that world is destroyed
 * @param settlers how many people its colony has; 0 without one
 */
public record SystemState(
        String name,
        boolean destroyed,
        Bodies bodies,
        List<Condition> planets,
        List<Condition> asteroidFields,
        Optional<Condition> station,
        List<GameEvent> ignored,
        Optional<SystemProfile> profile,
        long settlers) {
    public SystemState {
        planets = List.copyOf(planets);
        asteroidFields = List.copyOf(asteroidFields);
        ignored = List.copyOf(ignored);
    }

    /** Without a profile. */
    public SystemState(
            String name,
            boolean destroyed,
            Bodies bodies,
            List<Condition> planets,
            List<Condition> asteroidFields,
            Optional<Condition> station,
            List<GameEvent> ignored) {
        this(name, destroyed, bodies, planets, asteroidFields, station, ignored, Optional.empty(), 0);
    }

    /** The name that the game gave a body, the share of its deposits that is gone, and whether it is destroyed. */
    public record Condition(Optional<String> name, double mined, boolean destroyed) {}
}
