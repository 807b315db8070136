package dev.oikumene.artifact.continent;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.continent.model.Shapes;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Geometry as the nested lists of GeoJSON's coordinates. */
final class ShapeJson {
    private ShapeJson() {}

    /** Polygons and lines only: a collection is written as a list of its parts. */
    static String text(Geometry shape) {
        return append(new Utf8Builder(), shape).toString();
    }

    static String text(Coordinate point) {
        return append(new Utf8Builder(), point).toString();
    }

    /** Always a list of polygons, even if there is only one. */
    static String areaText(Geometry shape) {
        return text(Shapes.joined(Shapes.polygons(shape)));
    }

    private static Utf8Builder append(Utf8Builder json, Geometry shape) {
        json.ascii('[');
        if (shape instanceof LineString line) {
            for (int at = 0; at < line.getNumPoints(); at++) {
                append(json.ascii(at > 0 ? "," : ""), line.getCoordinateN(at));
            }
        } else if (shape instanceof Polygon polygon) {
            append(json, polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                append(json.ascii(','), polygon.getInteriorRingN(hole));
            }
        } else {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                append(json.ascii(part > 0 ? "," : ""), shape.getGeometryN(part));
            }
        }
        return json.ascii(']');
    }

    private static Utf8Builder append(Utf8Builder json, Coordinate point) {
        json.ascii('[').decimal(point.x, Shapes.DECIMALS);
        return json.ascii(',').decimal(point.y, Shapes.DECIMALS).ascii(']');
    }

    static Coordinate point(JsonValue item, String field) {
        return point(item.get(field).node());
    }

    static LineString line(JsonValue item, String field) {
        return Shapes.FACTORY.createLineString(points(item.get(field).node()));
    }

    static Polygon polygon(JsonValue item, String field) {
        return polygon(item.get(field));
    }

    static Geometry area(JsonValue item, String field) {
        return Shapes.joined(item.items(field).stream().map(ShapeJson::polygon).toList());
    }

    private static Polygon polygon(JsonValue rings) {
        try {
            LinearRing[] all = rings.node()
                    .valueStream()
                    .map(ring -> Shapes.FACTORY.createLinearRing(points(ring)))
                    .toArray(LinearRing[]::new);
            return Shapes.FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
        } catch (IllegalArgumentException e) {
            throw new GalaxyException(rings.where() + " is not a polygon: " + e.getMessage(), e);
        }
    }

    private static Coordinate[] points(JsonNode list) {
        Coordinate[] points = new Coordinate[list.size()];
        Arrays.setAll(points, at -> point(list.path(at)));
        return points;
    }

    private static Coordinate point(JsonNode pair) {
        return new Coordinate(pair.path(0).asDouble(), pair.path(1).asDouble());
    }
}
