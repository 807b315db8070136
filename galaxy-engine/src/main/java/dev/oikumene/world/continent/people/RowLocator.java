package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Shapes;
import java.util.Arrays;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Tells whether an area covers a cell's centre, from where its outline meets each row of centres. */
final class RowLocator {
    /** Nearer to the outline than this, only exact arithmetic can tell. */
    private static final double DOUBT_KM = 1e-5;

    private static final double[] NOTHING = {};

    private final Geometry shape;
    private final double cellKm;
    private final int firstRow;

    /** For each row, three numbers for each edge on it: its west and east ends there, and 1 if it crosses or else 0. */
    private final double[][] meetings;

    RowLocator(Geometry shape, double cellKm) {
        this.shape = shape;
        this.cellKm = cellKm;
        firstRow = (int) (shape.getEnvelopeInternal().getMinY() / cellKm) - 1;
        meetings = new double[(int) (shape.getEnvelopeInternal().getMaxY() / cellKm) + 2 - firstRow][];
        Arrays.fill(meetings, NOTHING);
        for (Polygon polygon : Shapes.polygons(shape)) {
            addRing(polygon.getExteriorRing().getCoordinates());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                addRing(polygon.getInteriorRingN(hole).getCoordinates());
            }
        }
    }

    private void addRing(Coordinate[] ring) {
        for (int at = 1; at < ring.length; at++) {
            boolean southward = ring[at - 1].y < ring[at].y;
            addEdge(ring[southward ? at - 1 : at], ring[southward ? at : at - 1]);
        }
    }

    private void addEdge(Coordinate north, Coordinate south) {
        for (int row = (int) (north.y / cellKm); centre(row) <= south.y; row++) {
            double y = centre(row);
            if (north.y == y && south.y == y) {
                add(row, Math.min(north.x, south.x), Math.max(north.x, south.x), 0);
            } else if (north.y <= y) {
                double x = north.x + (south.x - north.x) * (y - north.y) / (south.y - north.y);
                add(row, x, x, y < south.y ? 1 : 0);
            }
        }
    }

    private void add(int row, double west, double east, int crossings) {
        int end = meetings[row - firstRow].length;
        double[] longer = Arrays.copyOf(meetings[row - firstRow], end + 3);
        longer[end] = west - DOUBT_KM;
        longer[end + 1] = east + DOUBT_KM;
        longer[end + 2] = crossings;
        meetings[row - firstRow] = longer;
    }

    /** The outline counts as covered. */
    boolean covers(int column, int row) {
        double[] edges = row >= firstRow && row - firstRow < meetings.length ? meetings[row - firstRow] : NOTHING;
        double x = centre(column);
        int crossings = 0;
        for (int at = 0; at < edges.length; at += 3) {
            if (edges[at + 1] < x) {
                crossings += (int) edges[at + 2];
            } else if (edges[at] <= x) {
                return SimplePointInAreaLocator.isContained(new Coordinate(x, centre(row)), shape);
            }
        }
        return crossings % 2 == 1;
    }

    private double centre(int index) {
        return (index + 0.5) * cellKm;
    }
}
