package dev.oikumene.world.continent.model;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Makes the geometry of a continent. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** Positions are stored to the metre. */
    public static final int DECIMALS = 3;

    private Shapes() {}

    public static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }
}
