package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.oikumene.model.CoreSite;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Point;
import dev.oikumene.model.Position;
import dev.oikumene.model.Route;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VoyagesIT {
    private static final Point CENTRE = new Point(0, 0);

    /** A straight line of cells, which is a valid path. */
    static List<Point> line(Point from, Point to) {
        int steps = Math.max(1, Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> new Point(
                        from.x() + Math.floorDiv((to.x() - from.x()) * step, steps),
                        from.y() + Math.floorDiv((to.y() - from.y()) * step, steps)))
                .distinct()
                .toList();
    }

    @Test
    void costsDriftWithinTheirBoundsAndAPlanGoesRoundAStorm() {
        Galaxy galaxy = Fixtures.standard();
        Voyages voyages = Voyages.of(galaxy);
        List<Route> routes = galaxy.chart().routes().subList(0, 300);
        assertThat(routes).allSatisfy(route -> {
            double now = voyages.cost(route.path().points(), 7);
            assertThat(now / route.cost()).isBetween(0.72, 1.98);
            assertThat(voyages.cost(route.path().points(), 8) / now).isBetween(0.85, 1.15);
        });
        assertThat(routes)
                .filteredOn(route -> Math.abs(voyages.cost(route.path().points(), 47)
                                        / voyages.cost(route.path().points(), 7)
                                - 1)
                        > 0.01)
                .hasSizeGreaterThan(240);

        assertThat(voyages.reprice(routes, 47))
                .zipSatisfy(
                        routes,
                        (priced, route) -> assertThat(priced)
                                .isEqualTo(new Route(
                                        route.originId(),
                                        route.destinationId(),
                                        voyages.cost(route.path().points(), 47),
                                        route.path(),
                                        route.bridge())));

        Point from = new Point(-200, 40);
        Point to = new Point(-90, 120);
        List<Point> usual = galaxy.findRoute(from, to).path().points();
        assertThat(IntStream.range(0, 12)
                        .mapToObj(step -> voyages.plan(from, to, 20L * step).cost() / voyages.cost(usual, 20L * step)))
                .allMatch(share -> share <= 1)
                .anyMatch(share -> share < 0.98);
    }

    @Test
    void onlyTheSystemsWithinReachCountAndDiscoveriesAreReal() {
        Galaxy galaxy = Fixtures.standard();
        List<Point> path = line(galaxy.capital().position(), new Point(0, 0));
        List<StarSystem> needed = galaxy.systems().stream()
                .filter(system -> path.stream().anyMatch(cell -> cell.distanceTo(system.position()) <= Voyages.REACH))
                .sorted(Comparator.comparing(StarSystem::id))
                .toList();
        Trip trip = Voyages.of(galaxy).travel(path, 3, "a", galaxy.systems());
        assertThat(Voyages.of(galaxy).travel(path, 3, "a", needed))
                .isEqualTo(trip)
                .isNotEqualTo(Voyages.of(galaxy).travel(path, 3, "b", needed));
        Voyages voyages = Voyages.of(galaxy);
        assertThat(IntStream.range(0, 10)
                        .boxed()
                        .flatMap(period -> voyages.travel(path, period, "a", needed).events().stream()))
                .filteredOn(event -> event.kind().equals("discovery"))
                .isNotEmpty()
                .allMatch(event ->
                        galaxy.system(event.systemId()).orElseThrow().position().distanceTo(path.get(event.at())) <= 3);

        List<Trip.EventKind> own =
                List.of(new Trip.EventKind("toll", "oikumene", false, 100, List.of("Pay {system}.")));
        assertThat(Voyages.of(galaxy, own).travel(path, 3, "a", needed).events())
                .filteredOn(event -> !event.kind().equals("site"))
                .isNotEmpty()
                .allMatch(event -> event.text()
                        .equals("Pay "
                                + galaxy.system(event.systemId()).orElseThrow().name() + "."));
    }

    @Test
    void withoutSwingsAPathCostsWhatTheGeneratorSaysAndWithoutDangerNothingHarms() {
        Galaxy galaxy = Galaxy.generate(Fixtures.smallConfig("small")
                .with("voyages.weatherSwing", 0)
                .with("voyages.politicsSwing", 0)
                .with("voyages.dangerRate", 0));
        Voyages voyages = Voyages.of(galaxy);
        assertThat(galaxy.hashes()).isEqualTo(Fixtures.small().hashes());
        assertThat(galaxy.chart().routes()).allSatisfy(route -> {
            Trip trip = voyages.travel(route.path().points(), 9, "a", galaxy.systems());
            assertThat(trip.cost()).isCloseTo(route.cost(), withinPercentage(0.1));
            assertThat(trip.events()).noneMatch(Trip.Event::harmful);
        });
    }

    @Test
    void everyHazardHasAnEventThatNamesASystemWithItAndNothingComesTwiceRunning() {
        Galaxy galaxy = Fixtures.standard();
        Voyages voyages = Voyages.of(galaxy);
        List<Trip.EventKind> table = Voyages.builtInEvents();
        List<String> hazards = Arrays.stream(Hazard.values()).map(Hazard::label).toList();
        assertThat(table).extracting(Trip.EventKind::cause).containsAll(hazards);
        assertThat(table).extracting(Trip.EventKind::kind).doesNotHaveDuplicates();
        Set<String> met = new HashSet<>();
        for (int trip = 0; trip < 60; trip++) {
            List<Point> path = line(new Point(-60, trip - 30), new Point(60, 30 - trip));
            List<Trip.Event> events =
                    voyages.travel(path, trip, "a", galaxy.systems()).events();
            for (Trip.EventKind row : table) {
                List<Trip.Event> ofKind = events.stream()
                        .filter(event -> event.kind().equals(row.kind()))
                        .toList();
                for (int index = 1; index < ofKind.size(); index++) {
                    assertThat(ofKind.get(index).at() - ofKind.get(index - 1).at())
                            .isGreaterThan(8);
                }
                if (hazards.contains(row.cause()) && !ofKind.isEmpty()) {
                    met.add(row.cause());
                    assertThat(ofKind).extracting(Trip.Event::systemId).doesNotHaveDuplicates();
                    assertThat(ofKind).allSatisfy(event -> {
                        StarSystem source = galaxy.system(event.systemId()).orElseThrow();
                        assertThat(source.hazards()).extracting(Hazard::label).contains(row.cause());
                        assertThat(source.position().distanceTo(path.get(event.at())))
                                .isLessThanOrEqualTo(3);
                        assertThat(event.text()).contains(source.name());
                    });
                }
            }
        }
        assertThat(met).hasSizeGreaterThan(8);
    }

    @Test
    void theCoreHasUniqueSitesThatGrowRicherInwardAndAreMetOnTheWay() {
        Voyages voyages = Voyages.of(Fixtures.standard());
        List<CoreSite> sites = voyages.coreSites();
        assertThat(sites)
                .hasSizeBetween(30, 36)
                .allMatch(site ->
                        new Point(site.x(), site.y()).distanceTo(CENTRE) <= 50 * (102 - site.richness()) / 90.0 + 1);
        CoreSite richest = sites.get(0);
        assertThat(voyages.travel(line(new Point(70, 0), new Point(richest.x(), richest.y())), 0, "a", List.of())
                        .events())
                .extracting(Trip.Event::text)
                .containsOnlyOnce(richest.name() + ". " + richest.text());

        List<CoreSite> most = Voyages.of(
                        Galaxy.generate(Fixtures.smallConfig("small").with("voyages.coreSites", 48)))
                .coreSites();
        assertThat(most).extracting(CoreSite::name).hasSizeGreaterThan(44).doesNotHaveDuplicates();
        assertThat(most).extracting(CoreSite::text).doesNotHaveDuplicates();
    }

    @Test
    void theFrontierIsInReachOfEverySystemOnTheRimAndOfBothEndsOfEveryGate() {
        Galaxy galaxy = Fixtures.standard();
        Voyages voyages = Voyages.of(galaxy);
        double rim = 0.75 * Fixtures.content(galaxy).frame().armRadius();
        List<Site> starts = new ArrayList<>(galaxy.systems().stream()
                .filter(system -> system.position().distanceTo(CENTRE) >= rim)
                .map(Site::of)
                .toList());
        assertThat(starts).hasSizeGreaterThan(300);
        assertThat(voyages.gates()).hasSize(4).allSatisfy(gate -> {
            assertThat(voyages.jump(gate.from(), gate.to(), 0, "a").events())
                    .singleElement()
                    .matches(event -> event.kind().endsWith("gate"));
            assertThat(voyages.jump(gate.to(), gate.from(), 0, "a").cost()).isEqualTo(150);
            starts.addAll(List.of(gate.from(), gate.to()));
        });
        Frontier frontier = galaxy.frontier();
        long events = 0;
        for (Site start : starts) {
            Position found = Stream.of(16, 32, -17, -33)
                    .flatMap(z -> frontier.galaxy(start.galaxy()).sector(start.x(), start.y(), z).positions().stream())
                    .findFirst()
                    .orElseThrow();
            Site end = new Site(start.galaxy(), found.x(), found.y(), found.z());
            Trip out = voyages.jump(start, end, 3, "out");
            assertThat(List.of(out, voyages.jump(end, start, 3, "back")))
                    .allMatch(trip -> trip.cost() >= 0.72 * 3 * 16 && trip.cost() <= 1.98 * 3 * 64);
            events += out.events().size();
        }
        assertThat(events).isGreaterThan(starts.size() / 2);
    }

    @Test
    void aRouteIsWorthLessWhenItIsOutdatedLongerOrWidelyKnown() {
        StarSystem system = Fixtures.small().capital();
        double wealth =
                1 + system.civilization().population() + (system.attributes().resources() + 4) / 2.0;
        assertThat(Voyages.value(30, OptionalDouble.of(50), system, 1, false)).isEqualTo(200 * wealth);
        assertThat(Voyages.value(30, OptionalDouble.of(50), system, 4, true)).isEqualTo(25 * wealth);
        assertThat(Voyages.value(60, OptionalDouble.of(50), system, 1, false)).isZero();
        assertThat(Voyages.value(100, OptionalDouble.empty(), system, 1, false)).isEqualTo(500 * wealth);
        assertThat(Voyages.value(300, OptionalDouble.empty(), system, 1, false)).isEqualTo(250 * wealth);
        assertThatThrownBy(() -> Voyages.value(1, OptionalDouble.of(-1), system, 1, false))
                .hasMessageContaining("not negative");
        assertThatThrownBy(() -> Voyages.value(1, OptionalDouble.empty(), system, 0, false))
                .hasMessageContaining("knownBy");
    }

    @Test
    void aTableThatIsNotSoundIsRefusedWithItsRow() {
        Map.of(
                        "needs a kind", new Trip.EventKind("", "dust", true, 1, List.of("b")),
                        "has the cause \"fate\"", new Trip.EventKind("a", "fate", true, 1, List.of("b")),
                        "needs a rate", new Trip.EventKind("a", "dust", true, Double.NaN, List.of("b")),
                        "needs texts", new Trip.EventKind("a", "dust", true, 1, List.of()),
                        "uses {system}", new Trip.EventKind("a", "dust", true, 1, List.of("{system}")))
                .forEach((reason, row) -> assertThatThrownBy(() -> Voyages.of(Fixtures.small(), List.of(row)))
                        .hasMessageContainingAll("Event 0", reason));
    }

    @Test
    void whatCannotBeTravelledIsRefusedWithTheReason() {
        Voyages voyages = Voyages.of(Fixtures.small());
        assertThatThrownBy(() -> voyages.cost(List.of(new Point(0, 0), new Point(2, 0)), 0))
                .hasMessageContaining("broken at cell 1");
        assertThatThrownBy(() -> voyages.cost(List.of(new Point(9999, 0)), 0))
                .hasMessageContaining("outside the cost map");
        assertThatThrownBy(() -> voyages.jump(new Site(0, 0, 0, 0), new Site(0, 0, 0, 20), 0, ""))
                .hasMessageContaining("rim");
        assertThatThrownBy(
                        () -> voyages.jump(new Site(0, Long.MAX_VALUE, 0, 0), new Site(0, Long.MIN_VALUE, 0, 0), 0, ""))
                .hasMessageContaining("jumpRange");
        assertThatThrownBy(() -> voyages.jump(new Site(0, 999, 0, 0), new Site(1, 999, 0, 0), 0, ""))
                .hasMessageContaining("gate");
        long rim = (long) (0.8 * Fixtures.content(Fixtures.small()).frame().armRadius());
        assertThatThrownBy(() -> voyages.jump(new Site(0, rim, 0, 0), new Site(0, rim, 5, 0), 0, ""))
                .hasMessageContaining("Both ends");
    }
}
