package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Marks every realm's capital, every province's town, and the best port, peak, pass, marsh and shore of each province. */
final class Landmarks {
    private static final double LOWEST_PEAK_METRES = 1200;
    private static final double LEAST_PASS_CLIMB_METRES = 150;
    private static final int FOOTPRINT_CORNERS = 8;

    private final Land land;
    private final Politics politics;
    private final List<Feature> features = new ArrayList<>();

    private Landmarks(Land land, Politics politics) {
        this.land = land;
        this.politics = politics;
    }

    static List<Feature> place(Land land, Politics politics, List<Road> roads, boolean sails) {
        Landmarks marks = new Landmarks(land, politics);
        ContinentPlan plan = land.plan();
        for (Territory province : politics.provinces()) {
            boolean capital = province.seat()
                    .equals(politics.realms().get(province.parent() - 1).seat());
            int seat = plan.cellAt(province.seat());
            if (politics.settled(politics.locationIds()[seat])) {
                marks.add(capital ? Feature.Kind.CAPITAL : Feature.Kind.TOWN, seat);
            }
        }
        float[] metres = land.heights().metres().cells();
        float[] climbs = climbs(plan, metres, roads);
        marks.addBest(
                Feature.Kind.PORT,
                cell -> sails && marks.touches(cell, Waters.SEA) && politics.settled(politics.locationIds()[cell])
                        ? marks.closeness(cell)
                        : 0);
        marks.addBest(Feature.Kind.PEAK, cell -> metres[cell] - LOWEST_PEAK_METRES);
        marks.addBest(Feature.Kind.PASS, cell -> climbs[cell] - LEAST_PASS_CLIMB_METRES);
        marks.addBest(
                Feature.Kind.MARSH, cell -> land.cover().wetland().cells()[cell] != 0 ? marks.closeness(cell) : 0);
        marks.addBest(Feature.Kind.LAKESHORE, cell -> marks.touches(cell, Waters.LAKE) ? marks.closeness(cell) : 0);
        return marks.features;
    }

    /** For each cell of a road, how far it lies above both ends. */
    private static float[] climbs(ContinentPlan plan, float[] metres, List<Road> roads) {
        float[] climbs = new float[metres.length];
        for (Road road : roads) {
            int[] cells = Arrays.stream(road.course().getCoordinates())
                    .mapToInt(plan::cellAt)
                    .toArray();
            for (int cell : cells) {
                climbs[cell] = Math.max(
                        climbs[cell], metres[cell] - Math.max(metres[cells[0]], metres[cells[cells.length - 1]]));
            }
        }
        return climbs;
    }

    /** In each province, marks the dry cell with the highest score above 0. */
    private void addBest(Feature.Kind kind, IntToDoubleFunction score) {
        double[] best = new double[politics.provinces().size() + 1];
        int[] cells = new int[best.length];
        byte[] mask = land.waters().mask().cells();
        for (int cell = 0; cell < mask.length; cell++) {
            double value = mask[cell] == Waters.DRY ? score.applyAsDouble(cell) : 0;
            if (value > 0 && value > best[politics.provinceAt(cell)]) {
                best[politics.provinceAt(cell)] = value;
                cells[politics.provinceAt(cell)] = cell;
            }
        }
        IntStream.range(1, best.length)
                .filter(province -> best[province] > 0)
                .forEach(province -> add(kind, cells[province]));
    }

    private boolean touches(int cell, int water) {
        return touches(land.waters().mask().cells(), land.plan().size(), cell, water);
    }

    static boolean touches(byte[] mask, int size, int cell, int water) {
        return (cell % size > 0 && mask[cell - 1] == water)
                || (cell % size < size - 1 && mask[cell + 1] == water)
                || (cell >= size && mask[cell - size] == water)
                || (cell + size < mask.length && mask[cell + size] == water);
    }

    private double closeness(int cell) {
        return 1
                / (1
                        + EvenPoints.squaredDistance(
                                land.plan().centre(cell),
                                politics.provinces()
                                        .get(politics.provinceAt(cell) - 1)
                                        .seat()));
    }

    private void add(Feature.Kind kind, int cell) {
        Coordinate centre = land.plan().centre(cell);
        double radius = land.plan().cellKm() * (kind == Feature.Kind.CAPITAL ? 1.5 : 0.75);
        Coordinate[] ring = new Coordinate[FOOTPRINT_CORNERS + 1];
        Arrays.setAll(ring, corner -> {
            double angle = 2 * Math.PI * (corner % FOOTPRINT_CORNERS) / FOOTPRINT_CORNERS;
            return new Coordinate(centre.x + radius * StrictMath.cos(angle), centre.y + radius * StrictMath.sin(angle));
        });
        features.add(new Feature(
                features.size() + 1, kind, politics.locationIds()[cell], centre, Shapes.FACTORY.createPolygon(ring)));
    }
}
