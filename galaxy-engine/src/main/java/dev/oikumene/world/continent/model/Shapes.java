package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Makes the geometry of a continent. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** Positions are stored to the metre. */
    public static final int DECIMALS = 3;

    private static final PrecisionModel METRES = new PrecisionModel(1000);

    private Shapes() {}

    public static Coordinate rounded(Coordinate position) {
        return new Coordinate(Numbers.round(position.x, DECIMALS), Numbers.round(position.y, DECIMALS));
    }

    /** The polygons in any geometry. */
    public static List<Polygon> polygons(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    public static Geometry joined(List<Polygon> polygons) {
        return FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    /** What two areas have in common, to the metre, with its rings in a fixed order. */
    public static Geometry common(Geometry one, Geometry other) {
        return joined(polygons(OverlayNG.overlay(one, other, OverlayNG.INTERSECTION, METRES)))
                .norm();
    }

    public static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }
}
