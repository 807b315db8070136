package dev.oikumene.world.continent.people;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** Divides a parcel into Voronoi cells. Noise bends their edges, alike on both sides, so that they read as borders. */
final class Voronoi {
    /** In distances between sites, as is the width of a bend. */
    private static final double BEND = 0.17;

    private static final double BEND_WIDTH = 0.55;

    private final Noise noise;
    private final double spacingKm;
    private final double stepKm;

    private Voronoi(Seed seed, double spacingCells, double cellKm) {
        spacingKm = spacingCells * cellKm;
        int octaves = spacingCells > 64 ? 5 : spacingCells > 24 ? 3 : 2;
        stepKm = BEND_WIDTH * spacingKm / (2 << octaves);
        noise = new Noise(seed.derive("bend"), octaves);
    }

    /** At most {@code count} parcels that tile the whole, each with a cell or more. */
    static List<Parcel> divide(Parcel whole, int count, ContinentPlan plan, Seed seed) {
        List<Coordinate> sites = EvenPoints.spread(whole, count, plan, seed.dice());
        Voronoi voronoi = new Voronoi(seed, Math.sqrt((double) whole.cells().length / count), plan.cellKm());
        while (sites.size() > 1) {
            List<Geometry> shapes = voronoi.cells(sites, whole.shape().getEnvelopeInternal()).stream()
                    .map(cell -> Shapes.common(cell, whole.shape()))
                    .toList();
            List<Parcel> parts = whole.split(shapes, plan);
            List<Coordinate> held = IntStream.range(0, parts.size())
                    .filter(part -> parts.get(part).cells().length > 0)
                    .mapToObj(sites::get)
                    .toList();
            if (held.size() == sites.size()) {
                return parts;
            }
            sites = held;
        }
        return List.of(whole);
    }

    private List<Geometry> cells(List<Coordinate> sites, Envelope bounds) {
        // Four guards close the outer cells. They are too far away to claim any of the parcel.
        Envelope far = new Envelope(bounds);
        far.expandBy(bounds.getWidth() + bounds.getHeight() + 2 * spacingKm);
        List<Coordinate> all = new ArrayList<>(sites);
        all.addAll(
                Arrays.asList(Shapes.FACTORY.toGeometry(far).getCoordinates()).subList(0, 4));
        VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
        builder.setSites(all);
        Map<Object, Geometry> bySite = new HashMap<>();
        for (Object cell : builder.getSubdivision().getVoronoiCellPolygons(Shapes.FACTORY)) {
            bySite.put(((Geometry) cell).getUserData(), (Geometry) cell);
        }
        Envelope near = new Envelope(bounds);
        near.expandBy(spacingKm);
        return sites.stream()
                .map(site -> bent(requireNonNull(bySite.get(site)), near))
                .toList();
    }

    private Geometry bent(Geometry cell, Envelope near) {
        Coordinate[] corners = cell.getCoordinates();
        List<Coordinate> ring = new ArrayList<>();
        for (int corner = 0; corner + 1 < corners.length; corner++) {
            // Both cells of an edge must compute the same points, so both walk it from the same end.
            boolean forwards = corners[corner].compareTo(corners[corner + 1]) < 0;
            Coordinate from = corners[forwards ? corner : corner + 1];
            Coordinate to = corners[forwards ? corner + 1 : corner];
            int steps = (int) Math.ceil(Math.sqrt(EvenPoints.squaredDistance(from, to)) / stepKm);
            ring.add(pushed(corners[corner]));
            for (int step = 1; step < steps; step++) {
                double share = (double) (forwards ? step : steps - step) / steps;
                Coordinate point = new Coordinate(Numbers.lerp(from.x, to.x, share), Numbers.lerp(from.y, to.y, share));
                if (near.contains(point)) {
                    ring.add(pushed(point));
                }
            }
        }
        ring.add(ring.get(0));
        Polygon polygon = Shapes.FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    /** Three shears. Each can be undone, so no edge is ever folded over another. */
    private Coordinate pushed(Coordinate point) {
        double x = point.x + shift(point.y, 0.3);
        double y = point.y + shift(x, 17.6);
        double diagonal = shift((x - y) / Math.sqrt(2), 41.4) / 2;
        return new Coordinate(x + diagonal, y + diagonal);
    }

    private double shift(double km, double lane) {
        return BEND * spacingKm * noise.perlin(km / (BEND_WIDTH * spacingKm), lane);
    }
}
