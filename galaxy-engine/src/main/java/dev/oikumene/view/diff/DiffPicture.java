package dev.oikumene.view.diff;

import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.Delta;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.view.picture.MarkedMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Marks where a galaxy changed. */
public final class DiffPicture {
    private static final int COST = 0x6B4FB8;
    private static final int ROUTE = 0xF4F4F4;
    private static final int ADDED = 0x2CBCF5;
    private static final int REMOVED = 0xF2643C;
    private static final int CHANGED = 0xFFD23F;
    private static final int BODIES = 0xE79AD8;
    private static final int UNCHANGED = 0x56628A;

    private DiffPicture() {}

    public static byte[] png(Comparison comparison) {
        Chart after = comparison.after().chart();
        MarkedMap map = new MarkedMap(
                comparison.before().chart().costMap().bounds(), after.costMap().bounds());
        if (!comparison.sameCostMap()) {
            map.shade("cost changed", COST, cell -> comparison.costChanged(cell.x(), cell.y()));
        }
        map.dots("unchanged", UNCHANGED, positions(after.systems().stream()));
        Set<String> otherBodies = comparison.bodies().changed().stream()
                .map(change -> change.after().systemId())
                .collect(Collectors.toSet());
        map.dots(
                "bodies differ",
                BODIES,
                positions(after.systems().stream().filter(system -> otherBodies.contains(system.id()))));
        Delta<Route> routes = comparison.routes();
        map.paths(
                "route differs",
                ROUTE,
                Stream.concat(routes.removed().stream(), routes.written().stream())
                        .map(Route::path)
                        .toList());
        map.dots("removed", REMOVED, positions(comparison.systems().removed().stream()));
        map.dots("added", ADDED, positions(comparison.systems().added().stream()));
        map.dots(
                "changed",
                CHANGED,
                positions(comparison.systems().changed().stream().map(Delta.Change::after)));
        return map.png();
    }

    private static List<Point> positions(Stream<StarSystem> systems) {
        return systems.map(StarSystem::position).toList();
    }
}
