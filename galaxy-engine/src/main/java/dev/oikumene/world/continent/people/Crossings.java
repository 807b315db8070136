package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Finds where a path meets rivers and lakes. */
final class Crossings {
    private static final double WIDEST_FORD_METRES = 40;

    private final Land land;
    private final int[] riverIds;

    Crossings(Land land) {
        this.land = land;
        riverIds = new int[land.waters().mask().cells().length];
        for (Waters.River river : land.waters().rivers()) {
            for (Coordinate point : river.course().getCoordinates()) {
                int cell = land.plan().cellAt(point);
                riverIds[cell] = water(cell) == Waters.RIVER ? river.id() : 0;
            }
        }
    }

    List<Road.Crossing> along(int[] cells) {
        ContinentPlan plan = land.plan();
        List<Road.Crossing> crossings = new ArrayList<>();
        for (int step = 1; step < cells.length; step++) {
            int from = cells[step - 1];
            int to = cells[step];
            // A diagonal step can pass between two cells of a river.
            int beside = from - from % plan.size() + to % plan.size();
            int opposite = from + to - beside;
            if (water(to) == Waters.LAKE && water(from) != Waters.LAKE) {
                crossings.add(new Road.Crossing(Road.Means.FERRY, plan.centre(to), lakeAt(plan.centre(to))));
            } else if (riverIds[to] != 0 && riverIds[from] == 0) {
                crossings.add(over(riverIds[to], plan.centre(to)));
            } else if (riverIds[from] == 0 && riverIds[beside] != 0 && riverIds[opposite] != 0) {
                crossings.add(over(riverIds[beside], LineSegment.midPoint(plan.centre(from), plan.centre(to))));
            }
        }
        return crossings;
    }

    private int water(int cell) {
        return land.waters().mask().cells()[cell];
    }

    private Road.Crossing over(int river, Coordinate position) {
        boolean narrow = land.waters().rivers().get(river - 1).widthMetres() <= WIDEST_FORD_METRES;
        return new Road.Crossing(narrow ? Road.Means.FORD : Road.Means.BRIDGE, position, river);
    }

    private int lakeAt(Coordinate position) {
        Geometry point = Shapes.FACTORY.createPoint(position);
        return land.waters().lakes().stream()
                .min(Comparator.comparingDouble(lake -> lake.shore().distance(point)))
                .orElseThrow()
                .id();
    }
}
