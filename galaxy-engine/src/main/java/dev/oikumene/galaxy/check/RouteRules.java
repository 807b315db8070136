package dev.oikumene.galaxy.check;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.canon.AuthoredRoutes;
import dev.oikumene.galaxy.routing.Pathfinder;
import dev.oikumene.galaxy.trade.TradeRanking;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.StepCosts;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What must hold of a galaxy's routes and trade. Its systems must already have passed {@link SystemRules}. */
public final class RouteRules {
    private final GalaxyConfig config;
    private final Chart chart;
    private final List<StarSystem> members;
    private final Map<String, Integer> indexes = new HashMap<>();
    /** For each member, its routes to later members. */
    private final List<SortedMap<Point, Route>> onward = new ArrayList<>();

    private final StepCosts steps;
    private final DisjointSets islands;
    private final List<String> problems = new ArrayList<>();

    private final AuthoredRoutes authored;
    private int openedFound;

    private RouteRules(Chart chart, Exemptions exempt) {
        config = exempt.config();
        this.chart = chart;
        authored = new AuthoredRoutes(exempt.authorship());
        members = chart.systems().stream()
                .filter(system -> system.isOikumene() || authored.reaches(system.position()))
                .toList();
        for (StarSystem member : members) {
            indexes.put(member.id(), onward.size());
            onward.add(new TreeMap<>());
        }
        steps = new StepCosts(chart.costMap().minCost(), chart.costMap().maxCost());
        islands = new DisjointSets(members.size());
    }

    public static List<String> broken(Chart chart, Exemptions exempt) {
        RouteRules rules = new RouteRules(chart, exempt);
        chart.routes().forEach(rules::route);
        rules.wholeNetwork();
        Pathfinder pathfinder = new Pathfinder(chart.costMap());
        Parallel.map(rules.members.size(), member -> rules.routesFrom(member, pathfinder))
                .forEach(rules.problems::addAll);
        if (rules.problems.isEmpty()
                && !chart.tradePartners()
                        .equals(TradeRanking.rank(
                                rules.members, chart.routes(), exempt.config().trade()))) {
            rules.problems.add("the trade partners do not follow from the trade numbers and the routes");
        }
        return rules.problems;
    }

    private void wholeNetwork() {
        if (openedFound < authored.openedCount()) {
            problems.add("a route that the canon opens is missing");
        }
        int capital = requireNonNull(indexes.get(chart.capitalId()));
        long cutOff = IntStream.range(0, members.size())
                .filter(member -> members.get(member).isOikumene() && !islands.together(member, capital))
                .count();
        if (cutOff > 0) {
            problems.add(
                    "the Oikumene is not connected: no routes lead from the capital to " + cutOff + " of its systems");
        }
    }

    private void route(Route route) {
        Integer origin = indexes.get(route.originId());
        Integer destination = indexes.get(route.destinationId());
        if (origin == null || destination == null || route.originId().compareTo(route.destinationId()) >= 0) {
            problems.add(describe(route) + " must lead from one Oikumene system to another with a greater id");
            return;
        }
        islands.merge(origin, destination);
        Point from = members.get(origin).position();
        Point to = members.get(destination).position();
        if (onward.get(Math.min(origin, destination)).put(origin < destination ? to : from, route) != null) {
            problems.add(describe(route) + " is listed twice");
        }
        if (authored.opens(from, to)) {
            openedFound++;
        } else if (authored.closes(from, to)
                || !members.get(origin).isOikumene()
                || !members.get(destination).isOikumene()) {
            problems.add(describe(route) + " is one that the canon closes, or does not open");
        } else if (route.bridge() != (from.distanceTo(to) > config.routes().maxRange())) {
            problems.add(describe(route) + " must be marked as a bridge if and only if it exceeds the range");
        }
        List<Point> path = route.path().points();
        if (!path.get(0).equals(from)
                || !path.get(path.size() - 1).equals(to)
                || !path.stream().allMatch(chart.costMap().bounds()::contains)) {
            problems.add(describe(route) + " has a path that does not lead over the map from " + from + " to " + to);
        } else if (walk(path, route.path().directions()) != route.cost()) {
            problems.add(describe(route) + " has the cost " + Numbers.text(route.cost(), 3) + ", but its path costs "
                    + Numbers.text(walk(path, route.path().directions()), 3));
        }
    }

    private double walk(List<Point> path, byte[] directions) {
        CostMap map = chart.costMap();
        long cost = 0;
        for (int step = 0; step < directions.length; step++) {
            Point from = path.get(step);
            Point to = path.get(step + 1);
            cost += steps.of(directions[step], map.level(from.x(), from.y()), map.level(to.x(), to.y()));
        }
        return Pathfinder.toCost(cost);
    }

    private List<String> routesFrom(int member, Pathfinder pathfinder) {
        List<String> found = new ArrayList<>();
        Point from = members.get(member).position();
        SortedMap<Point, Route> routes = onward.get(member);
        for (StarSystem other : members.subList(member + 1, members.size())) {
            if (from.distanceTo(other.position()) <= config.routes().maxRange()
                    && !routes.containsKey(other.position())
                    && members.get(member).isOikumene()
                    && other.isOikumene()
                    && !authored.closes(from, other.position())) {
                found.add(SystemRules.describe(members.get(member)) + " has no route to " + SystemRules.describe(other)
                        + ", which is in range");
            }
        }
        Iterator<Passage> cheapest =
                pathfinder.onward(from, List.copyOf(routes.keySet())).iterator();
        for (Route route : routes.values()) {
            double least = cheapest.next().cost();
            if (route.cost() > least) {
                found.add(describe(route) + " is not the cheapest: there is one that costs " + Numbers.text(least, 3));
            }
        }
        return found;
    }

    private static String describe(Route route) {
        return "the route from " + route.originId() + " to " + route.destinationId();
    }
}
