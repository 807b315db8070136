package dev.oikumene.model;

import java.util.List;
import java.util.Optional;

/**
 * What a system holds. Distances are in astronomical units, and no number has more than six decimals.
 *
 * @param planets at most 12, from the star outward
 * @param mainWorld the index of the planet that the system's profile describes; -1 in the frontier, where the profile has it
 * @param station whether a station orbits the main world, as at every starport of class A or B
 */
public record Bodies(
        Star star,
        Optional<Companion> companion,
        Band habitableZone,
        double frostLine,
        List<Planet> planets,
        int mainWorld,
        List<Band> asteroidFields,
        boolean station) {

    public Bodies {
        planets = List.copyOf(planets);
        asteroidFields = List.copyOf(asteroidFields);
    }

    /** The lesser star of a binary, and its distance from the greater. */
    public record Companion(Star star, double separation) {}

    /** A ring around the star. */
    public record Band(double inner, double outer) {}
}
