package dev.oikumene.world.continent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Progress;
import dev.oikumene.world.Planets;
import dev.oikumene.world.continent.land.LandPipeline;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.people.PeopleRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ContinentIT {
    private static final Continent CONTINENT = Continents.province();

    @Test
    void riversRunDownhillOverTheGroundToALakeOrTheSea() {
        Waters waters = CONTINENT.land().waters();
        assertThat(waters.rivers()).anyMatch(river -> river.order() >= 3).allSatisfy(source -> {
            Waters.River river = source;
            double height = Double.MAX_VALUE;
            for (int stretches = 0; ; stretches++, river = waters.rivers().get(river.into() - 1)) {
                assertThat(stretches).isLessThan(waters.rivers().size());
                Coordinate[] course = river.course().getCoordinates();
                for (int at = 0; at < course.length - 1; at++) {
                    float ground = CONTINENT
                            .land()
                            .heights()
                            .metres()
                            .cells()[CONTINENT.plan().cellAt(course[at])];
                    assertThat((double) ground).isLessThanOrEqualTo(height);
                    height = ground;
                }
                if (river.mouth() != Waters.Mouth.RIVER) {
                    assertThat((int) waters.mask().cells()[CONTINENT.plan().cellAt(course[course.length - 1])])
                            .isIn(Waters.SEA, Waters.LAKE);
                    return;
                }
            }
        });
    }

    @Test
    void aRiversOrderIsStrahlers() {
        List<Waters.River> rivers = CONTINENT.land().waters().rivers();
        Map<Integer, List<Integer>> feeders = rivers.stream()
                .filter(river -> river.mouth() == Waters.Mouth.RIVER)
                .collect(Collectors.groupingBy(
                        Waters.River::into, Collectors.mapping(Waters.River::order, Collectors.toList())));
        assertThat(feeders).isNotEmpty().allSatisfy((id, orders) -> {
            int highest = Collections.max(orders);
            assertThat(rivers.get(id - 1).order())
                    .isEqualTo(highest + (Collections.frequency(orders, highest) > 1 ? 1 : 0));
        });
    }

    @Test
    void everyPointOfTheLandLiesInOneLocationAndInItsProvinceAndRealm() {
        Politics politics = CONTINENT.politics();
        Dice dice = Seed.of("points").dice();
        int onLand = 0;
        for (int sample = 0; sample < 1500; sample++) {
            Geometry point = Shapes.FACTORY.createPoint(new Coordinate(300 * dice.unit(), 300 * dice.unit()));
            List<Territory> locations = holding(politics.locations(), point);
            assertThat(locations).hasSize((int)
                    CONTINENT.land().masses().stream().filter(point::intersects).count());
            List<Territory> provinces = holding(politics.provinces(), point);
            assertThat(provinces.stream().map(Territory::id).toList())
                    .isEqualTo(locations.stream().map(Territory::parent).toList());
            assertThat(holding(politics.realms(), point).stream()
                            .map(Territory::id)
                            .toList())
                    .isEqualTo(provinces.stream().map(Territory::parent).toList());
            onLand += locations.size();
        }
        assertThat(onLand).isGreaterThan(300);
    }

    private static List<Territory> holding(List<Territory> territories, Geometry point) {
        return territories.stream()
                .filter(territory -> territory.shape().intersects(point))
                .toList();
    }

    @Test
    void roadsJoinExactlyTheLocationsOfEachLandMass() {
        List<Territory> locations = CONTINENT.politics().locations();
        for (Territory origin : locations) {
            Set<Integer> reached = new HashSet<>(Set.of(origin.id()));
            for (int before = 0; before < reached.size(); ) {
                before = reached.size();
                CONTINENT.roads().stream()
                        .filter(road -> reached.contains(road.from()) || reached.contains(road.to()))
                        .forEach(road -> reached.addAll(List.of(road.from(), road.to())));
            }
            assertThat(reached)
                    .isEqualTo(locations.stream()
                            .filter(other -> other.mass() == origin.mass())
                            .map(Territory::id)
                            .collect(Collectors.toSet()));
        }
        assertThat(CONTINENT.roads()).anyMatch(road -> !road.crossings().isEmpty());
    }

    @Test
    void theRulesNoticeMissingRoadsAndALostLocation() {
        Politics politics = CONTINENT.politics();
        List<Territory> locations = new ArrayList<>(politics.locations());
        Territory first = locations.get(0);
        locations.set(
                0,
                new Territory(
                        1,
                        first.parent(),
                        locations.get(1).name(),
                        first.shape().buffer(-1),
                        first.seat(),
                        first.ground(),
                        first.mass()));
        Continent broken = new Continent(
                CONTINENT.land(),
                new Politics(
                        politics.realms(),
                        politics.provinces(),
                        locations,
                        politics.locationIds(),
                        politics.neighbours()),
                List.of(),
                CONTINENT.features(),
                CONTINENT.labels(),
                List.of(),
                CONTINENT.effective());
        assertThat(PeopleRules.check(CONTINENT).values()).allMatch(List::isEmpty);
        assertThat(PeopleRules.check(broken).toString())
                .contains("is not tiled", "used twice", "no road leads", "does not follow from the influences");
    }

    @Test
    void anotherSeedGivesAnotherCoast() {
        Geometry one = Shapes.joined(CONTINENT.land().masses());
        Geometry other = Shapes.joined(LandPipeline.shape(Planets.of("another", "continent="), Progress.SILENT)
                .masses());
        assertThat(one.intersection(other).getArea() / one.union(other).getArea())
                .isLessThan(0.75);
    }
}
