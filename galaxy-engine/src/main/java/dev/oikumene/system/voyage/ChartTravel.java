package dev.oikumene.system.voyage;

import dev.oikumene.config.CostMapConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CoreSite;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;

/** What a ship meets on the chart. */
public record ChartTravel(VoyageRules rules, CostMap map, CostMapConfig costs, List<CoreSite> sites) {
    /** The core's danger fades to nothing at this many times its radius. */
    private static final double CORE_FADE = 2.2;
    /** A cell counts as dust from this many times the cost of the dearest open cell. */
    private static final double DUST_ONSET = 1.5;
    /** A spike is a cell that costs this many times the one before. */
    private static final double SPIKE_RATIO = 3;

    /** The path must be sound. */
    public List<Trip.Event> events(
            List<Point> path, TravelConditions conditions, Seed trip, Collection<StarSystem> nearby) {
        Neighbours neighbours = neighbours(path, nearby);
        neighbours.leave(path.get(0));
        Encounters encounters = new Encounters(
                rules, neighbours, trip.at(path.get(0).x(), path.get(0).y()));
        List<Trip.Event> events = new ArrayList<>();
        Set<CoreSite> seen = new HashSet<>();
        for (int at = 1; at < path.size(); at++) {
            Point cell = path.get(at);
            encounters
                    .visit(at, surroundings(cell, path.get(at - 1), conditions))
                    .ifPresent(events::add);
            for (CoreSite site : sites) {
                if (Math.abs(site.x() - cell.x()) <= 1 && Math.abs(site.y() - cell.y()) <= 1 && seen.add(site)) {
                    events.add(new Trip.Event("site", at, false, site.name() + ". " + site.text(), null));
                }
            }
        }
        return events;
    }

    public double danger(Point cell, TravelConditions conditions, Collection<StarSystem> nearby) {
        return new Encounters(rules, neighbours(List.of(cell), nearby), rules.seed())
                .danger(surroundings(cell, cell, conditions));
    }

    private Encounters.Surroundings surroundings(Point cell, Point before, TravelConditions conditions) {
        double cost = map.cost(cell.x(), cell.y());
        double outward = rules.frame().centre().distanceTo(cell.x(), cell.y())
                / rules.config().coreRadius();
        return new Encounters.Surroundings(
                cell,
                Encounters.Means.PATH,
                Numbers.clamp(cost / (costs.baseOpenCost() + costs.openNoiseWeight()) - DUST_ONSET, 0, 1),
                cost >= SPIKE_RATIO * map.cost(before.x(), before.y()) ? 1 : 0,
                conditions.weather(cell.x(), cell.y()),
                Numbers.clamp((CORE_FADE - outward) / (CORE_FADE - 1), 0, 1));
    }

    /** Only the systems in the box round a path. */
    private static Neighbours neighbours(List<Point> path, Collection<StarSystem> nearby) {
        IntSummaryStatistics xs = path.stream().mapToInt(Point::x).summaryStatistics();
        IntSummaryStatistics ys = path.stream().mapToInt(Point::y).summaryStatistics();
        Bounds around = new Bounds(
                xs.getMin() - Neighbours.REACH,
                ys.getMin() - Neighbours.REACH,
                xs.getMax() - xs.getMin() + 2 * Neighbours.REACH + 1,
                ys.getMax() - ys.getMin() + 2 * Neighbours.REACH + 1);
        return new Neighbours(nearby.stream()
                .filter(system -> around.contains(system.position()))
                .toList());
    }
}
