package dev.oikumene.world.continent.model;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * A road between the seats of two neighbouring locations.
 *
 * @param cost its length in km, with each stretch weighted by how hard its ground is
 * @param course through the centres of neighbouring cells
 */
public record Road(int id, int from, int to, Kind kind, double cost, LineString course, List<Crossing> crossings) {
    /** By how much of the land depends on it. */
    public enum Kind {
        HIGHWAY,
        ROAD,
        TRACK
    }

    /** A ferry crosses the lake with the id {@code water}, a ford or a bridge the river with it. */
    public record Crossing(Means means, Coordinate position, int water) {}

    /** How water is crossed. */
    public enum Means {
        FORD,
        BRIDGE,
        FERRY
    }
}
