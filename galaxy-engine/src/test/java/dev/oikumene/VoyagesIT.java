package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.CoreSite;
import dev.oikumene.model.Gate;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VoyagesIT {
    /** A straight line of cells, which is a valid path. */
    private static List<Point> line(Point from, Point to) {
        int steps = Math.max(1, Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> new Point(
                        from.x() + Math.floorDiv((to.x() - from.x()) * step, steps),
                        from.y() + Math.floorDiv((to.y() - from.y()) * step, steps)))
                .distinct()
                .toList();
    }

    private static double harmPer100Cells(Galaxy galaxy, List<List<Point>> paths) {
        Voyages voyages = Voyages.of(galaxy);
        long harmful = 0;
        for (int index = 0; index < paths.size(); index++) {
            harmful += voyages.travel(paths.get(index), index, "trip " + index, galaxy.systems()).events().stream()
                    .filter(Trip.Event::harmful)
                    .count();
        }
        return 100.0 * harmful / paths.stream().mapToInt(List::size).sum();
    }

    /** The cheapest ways between near systems, both of which are so far from the centre. */
    private static List<List<Point>> between(Galaxy galaxy, double least, double most) {
        List<Point> places = galaxy.systems().stream()
                .filter(system -> !system.isOikumene())
                .map(StarSystem::position)
                .filter(place ->
                        place.distanceTo(new Point(0, 0)) >= least && place.distanceTo(new Point(0, 0)) <= most)
                .toList();
        Random random = new Random(1);
        return Stream.generate(() ->
                        List.of(places.get(random.nextInt(places.size())), places.get(random.nextInt(places.size()))))
                .filter(ends -> ends.get(0).distanceTo(ends.get(1)) < 50)
                .limit(200)
                .map(ends -> galaxy.findRoute(ends.get(0), ends.get(1)).path().points())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void dangerHasAGeography(int seed) {
        Galaxy galaxy = Galaxy.generate(GalaxyConfig.of("seed-" + seed).with("edition", 1 + seed % 2));
        List<Route> routes = galaxy.chart().routes();
        double home = harmPer100Cells(
                galaxy,
                IntStream.range(0, 600)
                        .mapToObj(at ->
                                routes.get(at * routes.size() / 600).path().points())
                        .toList());
        double beyond = harmPer100Cells(galaxy, between(galaxy, 250, 999));
        double core = harmPer100Cells(galaxy, between(galaxy, 0, 50));
        System.out.println("RATES " + home + " " + beyond + " " + core);
        assertThat(home).isBetween(0.1, 1.0);
        assertThat(beyond).isGreaterThan(2 * home);
        assertThat(core).isGreaterThan(2 * beyond);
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
        assertThat(trip.events())
                .filteredOn(event -> event.kind().equals("discovery"))
                .isNotEmpty()
                .allMatch(event ->
                        galaxy.system(event.systemId()).orElseThrow().position().distanceTo(path.get(event.at())) <= 3);

        List<Trip.EventKind> own = List.of(new Trip.EventKind("toll", "oikumene", true, 100, List.of("Pay {system}.")));
        assertThat(Voyages.of(galaxy, own).travel(path, 3, "a", needed).events())
                .filteredOn(event -> !event.kind().equals("site"))
                .isNotEmpty()
                .allMatch(event -> event.text()
                        .equals("Pay "
                                + galaxy.system(event.systemId()).orElseThrow().name() + "."));
    }

    @Test
    void theCoreHasUniqueSitesThatGrowRicherInward() {
        List<CoreSite> sites = Voyages.of(Fixtures.standard()).coreSites();
        assertThat(sites)
                .hasSizeBetween(30, 36)
                .allMatch(site -> new Point(site.x(), site.y()).distanceTo(new Point(0, 0))
                        <= 50 * (102 - site.richness()) / 90.0 + 1);
        assertThat(Voyages.of(Galaxy.generate(Fixtures.small().config().with("voyages.coreSites", 48)))
                        .coreSites())
                .extracting(CoreSite::name)
                .hasSizeGreaterThan(40)
                .doesNotHaveDuplicates();
    }

    @Test
    void aRouteIsWorthLessWhenItIsOutdatedOrWidelyKnown() {
        StarSystem system = Fixtures.small().capital();
        double wealth =
                1 + system.civilization().population() + (system.attributes().resources() + 4) / 2.0;
        assertThat(Voyages.value(30, OptionalDouble.of(50), system, 1, false)).isEqualTo(200 * wealth);
        assertThat(Voyages.value(30, OptionalDouble.of(50), system, 4, true)).isEqualTo(25 * wealth);
        assertThat(Voyages.value(60, OptionalDouble.of(50), system, 1, false)).isZero();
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
    }

    @Test
    void javaScriptHasTheSameVoyages(@TempDir Path temp) throws Exception {
        Galaxy galaxy = Galaxy.generate(Fixtures.smallConfig("voyages")
                .with("edition", 2)
                .with("voyages.coreRadius", 30)
                .with("stars.center.y", 2.5));
        Voyages voyages = Voyages.of(galaxy);
        Agreement cases = new Agreement();
        cases.add(
                "places",
                List.of(Fixtures.write(galaxy, temp).toString()),
                List.of(voyages.coreSites(), voyages.gates()));
        Supplier<StarSystem> anywhere =
                () -> galaxy.systems().get(cases.random.nextInt(galaxy.systems().size()));
        for (int index = 0; index < 10_000; index++) {
            StarSystem end = anywhere.get();
            List<Point> path = line(anywhere.get().position(), end.position());
            path = path.subList(0, Math.min(path.size(), 60));
            long period = cases.coordinate();
            cases.add(
                    "travel",
                    List.of(
                            path.stream()
                                    .map(cell -> List.of(cell.x(), cell.y()))
                                    .toList(),
                            period,
                            "Ω " + index),
                    voyages.travel(path, period, "Ω " + index, galaxy.systems()));
            if (index % 100 == 0) {
                Passage plan = voyages.plan(path.get(0), end.position(), period);
                cases.add(
                        "plan",
                        List.of(path.get(0), end.position(), period),
                        List.of(plan.cost(), plan.path().points()));
                cases.add(
                        "value",
                        List.of(plan.cost(), end.id(), 1 + index),
                        List.of(
                                Voyages.value(plan.cost(), OptionalDouble.empty(), end, 1 + index, false),
                                Voyages.value(plan.cost(), OptionalDouble.of(150), end, 1, true)));
            }
            if (index % 10 == 0) {
                Gate gate = voyages.gates().get(index / 10 % 4);
                Site from = index < 100
                        ? gate.to()
                        : new Site(1 + index % 3, cases.coordinate() & -64, cases.coordinate() & -64, 0);
                Site to = index < 100
                        ? gate.from()
                        : new Site(from.galaxy(), from.x() + index % 37, from.y() + index % 29, index % 7);
                cases.add("jump", List.of(from, to, period), voyages.jump(from, to, period, "j"));
            }
        }
        cases.holdsIn("voyages.agreement.mjs", temp);
    }
}
