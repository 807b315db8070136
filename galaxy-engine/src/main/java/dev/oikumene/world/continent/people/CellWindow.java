package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * A rectangle of cells, which may reach past the map. Its outermost ring is a frame that holds nothing.
 *
 * @param steps from an index to its four neighbours
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CellWindow(int west, int north, int width, int height, double cellKm, int[] steps) {
    static CellWindow around(Envelope bounds, int margin, double cellKm) {
        int west = (int) Math.floor(bounds.getMinX() / cellKm) - margin - 1;
        int north = (int) Math.floor(bounds.getMinY() / cellKm) - margin - 1;
        int width = (int) Math.ceil(bounds.getMaxX() / cellKm) + margin + 1 - west;
        int height = (int) Math.ceil(bounds.getMaxY() / cellKm) + margin + 1 - north;
        return new CellWindow(west, north, width, height, cellKm, new int[] {1, width, -1, -width});
    }

    /** Of a cell of the map. */
    int index(int column, int row) {
        return (row - north) * width + column - west;
    }

    /** Whether it is inside the frame. */
    boolean within(int index) {
        return index % width % (width - 1) != 0 && index / width % (height - 1) != 0;
    }

    /** The area of each number from 1 to {@code count}. Neighbours share their points, and each cell's centre is in its own. */
    List<Geometry> outlines(int[] numbers, int count) {
        LineMerger pieces = new LineMerger();
        for (int row = 1; row < height; row++) {
            for (int column = 1; column < width; column++) {
                addCorner(numbers, column, row, pieces);
            }
        }
        Polygonizer faces = new Polygonizer();
        for (Object line : pieces.getMergedLineStrings()) {
            faces.add(smoothed((LineString) line));
        }
        List<List<Polygon>> areas = IntStream.range(0, count)
                .<List<Polygon>>mapToObj(number -> new ArrayList<>())
                .toList();
        for (Object face : faces.getPolygons()) {
            areas.get(numberIn((Polygon) face, numbers) - 1).add((Polygon) face);
        }
        return areas.stream().map(Shapes::joined).toList();
    }

    /** Marching squares, at the north-west corner of a cell. Three or four lines meet in the corner itself. */
    private void addCorner(int[] numbers, int column, int row, LineMerger pieces) {
        int southEast = numbers[row * width + column];
        int southWest = numbers[row * width + column - 1];
        int northEast = numbers[(row - 1) * width + column];
        int northWest = numbers[(row - 1) * width + column - 1];
        if (southEast == southWest && southEast == northEast && southEast == northWest) {
            return;
        }
        List<Coordinate> ends = new ArrayList<>();
        if (northWest != northEast) {
            ends.add(position(column, row - 0.5));
        }
        if (southWest != southEast) {
            ends.add(position(column, row + 0.5));
        }
        if (northWest != southWest) {
            ends.add(position(column - 0.5, row));
        }
        if (northEast != southEast) {
            ends.add(position(column + 0.5, row));
        }
        if (ends.size() == 2) {
            pieces.add(Shapes.line(ends));
        } else {
            ends.forEach(end -> pieces.add(Shapes.line(List.of(end, position(column, row)))));
        }
    }

    private static Geometry smoothed(LineString line) {
        Coordinate[] points = line.getCoordinates();
        List<Coordinate> smooth = new ArrayList<>(List.of(points));
        for (int at = 1; at + 1 < points.length; at++) {
            smooth.set(
                    at,
                    new Coordinate(
                            (points[at - 1].x + points[at + 1].x + 2 * points[at].x) / 4,
                            (points[at - 1].y + points[at + 1].y + 2 * points[at].y) / 4));
        }
        return Shapes.line(smooth);
    }

    /** A point of a face lies in one of its cells, or just beside one. */
    private int numberIn(Polygon face, int[] numbers) {
        Coordinate point = face.getInteriorPoint().getCoordinate();
        for (int near = 0; near < 9; near++) {
            int column = (int) Math.floor(point.x / cellKm) - west + near % 3 - 1;
            int row = (int) Math.floor(point.y / cellKm) - north + near / 3 - 1;
            if (SimplePointInAreaLocator.containsPointInPolygon(position(column + 0.5, row + 0.5), face)) {
                return numbers[row * width + column];
            }
        }
        throw new IllegalStateException("No cell lies in the outline at " + point);
    }

    private Coordinate position(double column, double row) {
        return new Coordinate((west + column) * cellKm, (north + row) * cellKm);
    }
}
