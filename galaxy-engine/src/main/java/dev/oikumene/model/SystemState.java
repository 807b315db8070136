package dev.oikumene.model;

import java.util.List;
import java.util.Optional;

/**
 * A system after a game's events. Destroyed bodies keep their places, so an index always means the same body.
 *
 * @param bodies as generated
 * @param planets in the order of {@code bodies.planets()}
 * @param asteroidFields in the order of {@code bodies.asteroidFields()}
 * @param ignored events that had no effect, because their target was missing, destroyed or could not be mined
 */
public record SystemState(
        String name,
        boolean destroyed,
        Bodies bodies,
        List<Condition> planets,
        List<Condition> asteroidFields,
        Optional<Condition> station,
        List<GameEvent> ignored) {
    public SystemState {
        planets = List.copyOf(planets);
        asteroidFields = List.copyOf(asteroidFields);
        ignored = List.copyOf(ignored);
    }

    /** The name that the game gave a body, the share of its deposits that is gone, and whether it is destroyed. */
    public record Condition(Optional<String> name, double mined, boolean destroyed) {}
}
