package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.List;
import java.util.stream.IntStream;

/** The part of a globe that a map shows, as a square lattice of places. */
final class GlobeWindow {
    private final int side;
    private final List<GlobePlace[]> rows;

    GlobeWindow(ContinentPlan plan, GlobePlace centre, int side) {
        this.side = side;
        double km = plan.extentKm() / side;
        double first = (km - plan.extentKm()) / 2;
        rows = Parallel.map(
                side,
                row -> IntStream.range(0, side)
                        .mapToObj(column -> centre.offset(
                                first + column * km,
                                first + row * km,
                                plan.conditions().radiusKm()))
                        .toArray(GlobePlace[]::new));
    }

    /** As fine as the map, up to a limit: the globe has no detail that more would show. */
    static GlobeWindow of(ContinentPlan plan, GlobePlace centre) {
        return new GlobeWindow(plan, centre, Math.min(plan.size(), 256));
    }

    GlobePlace place(int column, int row) {
        return rows.get(row)[column];
    }

    FloatGrid nearest(GlobeChart chart) {
        return FloatGrid.of(side, side, (column, row) -> chart.nearest(place(column, row)));
    }

    FloatGrid smooth(GlobeChart chart) {
        return FloatGrid.of(side, side, (column, row) -> chart.smooth(place(column, row)));
    }
}
