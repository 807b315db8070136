package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VoyageDangerIT {
    private static double harmPer100Cells(Galaxy galaxy, List<List<Point>> paths) {
        Voyages voyages = Voyages.of(galaxy);
        long harmful = 0;
        for (int index = 0; index < paths.size(); index++) {
            harmful += voyages.travel(paths.get(index), index, "trip " + index, galaxy.systems()).events().stream()
                    .filter(Trip.Event::harmful)
                    .count();
        }
        return 100.0
                * harmful
                / paths.stream().mapToInt(path -> path.size() - 1).sum();
    }

    /** The cheapest ways between near systems, both of which are so far from the centre. */
    private static List<List<Point>> between(Galaxy galaxy, double least, double most, int count) {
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
                .limit(count)
                .map(ends -> galaxy.findRoute(ends.get(0), ends.get(1)).path().points())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void dangerHasAGeography(int seed) {
        Galaxy galaxy = Galaxy.generate(
                GalaxyConfig.of("seed-" + seed).with("edition", 1 + seed % 2).with("routes.maxRange", 15));
        List<Route> routes = galaxy.chart().routes();
        double home = harmPer100Cells(
                galaxy,
                IntStream.range(0, 1200)
                        .mapToObj(at ->
                                routes.get(at * routes.size() / 1200).path().points())
                        .toList());
        double beyond = harmPer100Cells(galaxy, between(galaxy, 250, 999, 150));
        double core = harmPer100Cells(galaxy, between(galaxy, 0, 50, 15));
        assertThat(home).isBetween(0.1, 1.0);
        assertThat(beyond).isGreaterThan(2 * home);
        assertThat(core).isGreaterThan(2 * beyond);
    }

    @Test
    void theDangerOfCellsIsWhatVoyagesThroughThemMeet() {
        Galaxy galaxy = Fixtures.standard();
        Voyages voyages = Voyages.of(galaxy);
        List<List<Point>> paths = between(galaxy, 0, 150, 150);
        double foretold = IntStream.range(0, paths.size())
                .mapToDouble(index ->
                        voyages.danger(paths.get(index).get(paths.get(index).size() / 2), index, galaxy.systems()))
                .average()
                .orElseThrow();
        assertThat(harmPer100Cells(galaxy, paths)).isCloseTo(foretold, withinPercentage(20));
    }
}
