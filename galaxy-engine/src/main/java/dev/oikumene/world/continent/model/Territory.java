package dev.oikumene.world.continent.model;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A realm, a province or a location.
 *
 * @param parent the id of the territory of the next rank that holds it; 0 for a realm
 * @param seat the centre of the cell where its chief settlement stands
 * @param ground the biome at its seat
 * @param mass the id of the land mass that its seat is on; a location's cells all lie on that one
 */
public record Territory(int id, int parent, String name, Geometry shape, Coordinate seat, Ground ground, int mass) {
    public Territory named(String newName) {
        return new Territory(id, parent, newName, shape, seat, ground, mass);
    }

    public Territory seatedAt(Territory part) {
        return new Territory(id, parent, name, shape, part.seat, part.ground, part.mass);
    }
}
