package dev.oikumene.model;

/** A system beyond the chart. Its galaxy and position identify it; the rest follows from them. */
public record FrontierSystem(long galaxy, Position position, Bodies bodies) {
    /** Whether one of its planets is like the Earth. */
    public boolean hasEarthlike() {
        return bodies.planets().stream().anyMatch(planet -> planet.type() == Planet.Type.EARTHLIKE);
    }
}
