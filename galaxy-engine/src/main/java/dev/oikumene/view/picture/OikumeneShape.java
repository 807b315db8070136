package dev.oikumene.view.picture;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Track;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The Oikumene as a map needs it: its systems, its capital, the cells they span and the traffic among them.
 *
 * @param outward the paths of the routes that canon opens to the Beyond, which may lead anywhere in the galaxy
 */
record OikumeneShape(
        List<StarSystem> members, StarSystem capital, Bounds extent, Traffic traffic, List<Track> outward) {
    /** Routes are followed this far outside the extent, as they go round dust. */
    private static final int DETOUR_CELLS = 60;

    private static final double OUTWARD_PEN = 0.6;

    static OikumeneShape of(Chart chart) {
        List<StarSystem> members = new ArrayList<>();
        StarSystem capital = null;
        for (StarSystem system : chart.systems()) {
            if (system.isOikumene()) {
                members.add(system);
                capital = system.id().equals(chart.capitalId()) ? system : capital;
            }
        }
        Set<String> ids = members.stream().map(StarSystem::id).collect(Collectors.toSet());
        List<Route> inner = new ArrayList<>();
        List<Track> outward = new ArrayList<>();
        for (Route route : chart.routes()) {
            if (ids.contains(route.originId()) && ids.contains(route.destinationId())) {
                inner.add(route);
            } else {
                outward.add(route.path());
            }
        }
        Traffic traffic = new Traffic(inner, around(members, DETOUR_CELLS));
        return new OikumeneShape(members, requireNonNull(capital, "the capital"), around(members, 0), traffic, outward);
    }

    /** The pen is the thickness of the busiest step, in pixels. */
    void drawRoutes(Canvas canvas, Viewport view, double pen, double opacity) {
        traffic.draw(canvas, view, pen, opacity);
        if (outward.isEmpty()) {
            return;
        }
        Stencil stencil = new Stencil(0, 0, view.width(), view.height());
        for (Track path : outward) {
            int x = path.start().x();
            int y = path.start().y();
            for (byte direction : path.directions()) {
                double column = view.column(x);
                double row = view.row(y);
                x += Compass.dx(direction);
                y += Compass.dy(direction);
                stencil.stroke(column, row, view.column(x), view.row(y), pen * OUTWARD_PEN, opacity);
            }
        }
        stencil.paint(canvas, Palette.ROUTE);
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
