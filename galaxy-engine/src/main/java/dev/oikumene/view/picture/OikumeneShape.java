package dev.oikumene.view.picture;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The Oikumene as a map needs it: its systems, its capital, the cells they span and the traffic among them. */
record OikumeneShape(List<StarSystem> members, StarSystem capital, Bounds extent, Traffic traffic) {
    /** Routes are followed this far outside the extent, as they go round dust. */
    private static final int DETOUR_CELLS = 60;

    static OikumeneShape of(Chart chart) {
        List<StarSystem> members = new ArrayList<>();
        StarSystem capital = null;
        for (StarSystem system : chart.systems()) {
            if (system.isOikumene()) {
                members.add(system);
                capital = system.id().equals(chart.capitalId()) ? system : capital;
            }
        }
        Traffic traffic = new Traffic(chart.routes(), around(members, DETOUR_CELLS));
        return new OikumeneShape(members, requireNonNull(capital, "the capital"), around(members, 0), traffic);
    }

    private static Bounds around(List<StarSystem> systems, int margin) {
        IntSummaryStatistics xs = new IntSummaryStatistics();
        IntSummaryStatistics ys = new IntSummaryStatistics();
        for (StarSystem system : systems) {
            xs.accept(system.x());
            ys.accept(system.y());
        }
        return new Bounds(
                xs.getMin() - margin,
                ys.getMin() - margin,
                xs.getMax() - xs.getMin() + 1 + 2 * margin,
                ys.getMax() - ys.getMin() + 1 + 2 * margin);
    }

    /** A radius, in pixels, at which the members' symbols mostly stay apart. */
    double symbolRadius(Viewport view, double least, double most) {
        double spacing = Math.sqrt((double) extent.cells() / members.size());
        return Numbers.clamp(Math.max(0.125 * spacing, 0.3) * view.scale(), least, most);
    }
}
