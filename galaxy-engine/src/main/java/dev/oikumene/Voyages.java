package dev.oikumene;

import dev.oikumene.artifact.runtime.RuntimeModule;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.CoreSite;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Gate;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import dev.oikumene.system.voyage.ChartTravel;
import dev.oikumene.system.voyage.EventTable;
import dev.oikumene.system.voyage.FarPlaces;
import dev.oikumene.system.voyage.Jumps;
import dev.oikumene.system.voyage.Neighbours;
import dev.oikumene.system.voyage.PeriodPaths;
import dev.oikumene.system.voyage.RouteValue;
import dev.oikumene.system.voyage.TravelConditions;
import dev.oikumene.system.voyage.VoyageRules;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;

/** What happens on the way, as pure functions of the seed, the place and the period. Thread-safe. */
public final class Voyages {
    /** How far from a path the nearby systems must reach. */
    public static final int REACH = Neighbours.REACH;

    private final VoyageRules rules;
    private final Cycles cycles;
    private final ChartTravel chart;
    private final Jumps jumps;

    private Voyages(VersionedChart galaxy, List<Trip.EventKind> table) {
        CostMap map = galaxy.chart().costMap();
        rules = new VoyageRules(
                Seed.of(galaxy.config().seed()).derive("voyages"),
                galaxy.frame(),
                galaxy.config().voyages(),
                table);
        cycles = Cycles.of(galaxy.config());
        chart = new ChartTravel(
                rules,
                map,
                galaxy.config().costMap(),
                FarPlaces.coreSites(rules, map.bounds(), RuntimeModule.table("far-places")));
        jumps = new Jumps(
                rules, FarPlaces.gates(rules, galaxy.config().frontier().scaleLength()));
    }

    public static Voyages of(Galaxy galaxy) {
        return of(galaxy, builtInEvents());
    }

    /**
     * With the game's own table of events.
     *
     * @throws GalaxyException if a row is not sound
     */
    public static Voyages of(Galaxy galaxy, List<Trip.EventKind> events) {
        return new Voyages(galaxy.content(), EventTable.checked(events));
    }

    /** The built-in table, for a game to start its own from. */
    public static List<Trip.EventKind> builtInEvents() {
        return EventTable.of(RuntimeModule.table("voyage-table"));
    }

    /**
     * The cost of a path in a period, and what befalls one voyage along it.
     *
     * @param voyage any text that tells one trip from another
     * @param nearby at least the systems within {@link #REACH} of the path, in any order
     * @throws GalaxyException if the path is broken or leaves the map
     */
    public Trip travel(List<Point> path, long period, String voyage, Collection<StarSystem> nearby) {
        PeriodPaths paths = paths(period);
        return new Trip(
                paths.cost(path), chart.events(path, paths.conditions(), rules.tripSeed(voyage, period), nearby));
    }

    /** What a path costs under the weather and the politics of a period. */
    public double cost(List<Point> path, long period) {
        return paths(period).cost(path);
    }

    /** Routes with their costs in a period, over which to plan a journey for it. */
    public List<Route> reprice(Collection<Route> routes, long period) {
        PeriodPaths paths = paths(period);
        return routes.stream()
                .map(route -> new Route(
                        route.originId(),
                        route.destinationId(),
                        paths.cost(route.path().points()),
                        route.path(),
                        route.bridge()))
                .toList();
    }

    /** A passage for a period, which goes round a storm when that pays. It stays within 40 cells of the box round its ends. */
    public Passage plan(Point from, Point to, long period) {
        return paths(period).plan(from, to);
    }

    /** From -1, a following wind, to 1, the heart of a storm. */
    public double weather(Point cell, long period) {
        PeriodPaths paths = paths(period);
        return paths.conditions().weather(paths.onMap(cell).x(), cell.y());
    }

    /** The harmful events to expect in 100 cells like this one. */
    public double danger(Point cell, long period, Collection<StarSystem> nearby) {
        PeriodPaths paths = paths(period);
        return chart.danger(paths.onMap(cell), paths.conditions(), nearby);
    }

    /**
     * What a discovered route is worth, in credits.
     *
     * @param publicCost of the journey by public routes, if there is one
     * @param knownBy how many players have it
     */
    public static double value(
            double cost, OptionalDouble publicCost, StarSystem reaches, int knownBy, boolean outdated) {
        return RouteValue.credits(cost, publicCost, reaches, knownBy, outdated);
    }

    /** The places in the core that are worth its danger, richest first. */
    public List<CoreSite> coreSites() {
        return chart.sites();
    }

    /** The gates to other galaxies. Each leads both ways. */
    public List<Gate> gates() {
        return jumps.gates();
    }

    /**
     * A jump within the frontier, between it and the chart's rim, or through a gate.
     *
     * @throws GalaxyException if it is too long, reaches deep into the chart or stays in it, or changes galaxy without a gate
     */
    public Trip jump(Site from, Site to, long period, String voyage) {
        return jumps.trip(from, to, conditions(from.galaxy(), period), rules.tripSeed(voyage, period));
    }

    private PeriodPaths paths(long period) {
        return new PeriodPaths(chart.map(), conditions(0, period));
    }

    private TravelConditions conditions(long galaxy, long period) {
        return new TravelConditions(rules, site -> cycles.influence(site, period), galaxy, period);
    }
}
