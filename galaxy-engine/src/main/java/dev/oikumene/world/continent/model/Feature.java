package dev.oikumene.world.continent.model;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A place worth marking, in the location with the given id. */
public record Feature(int id, Kind kind, int location, Coordinate position, Polygon footprint) {
    /** What there is to see. */
    public enum Kind {
        CAPITAL,
        TOWN,
        PORT,
        PEAK,
        PASS,
        MARSH,
        LAKESHORE
    }
}
