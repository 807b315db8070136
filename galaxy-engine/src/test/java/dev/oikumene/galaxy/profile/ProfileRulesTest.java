package dev.oikumene.galaxy.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Fixtures;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileRulesTest {
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("rules");

    @ParameterizedTest
    @CsvSource({"0,0", "3,0", "4,-1", "7,-1", "8,-2", "15,-3", "16,-4", "500,-4"})
    void everyFourNeighboursCostAPoint(int neighbours, int penalty) {
        assertThat(Crowding.penalty(neighbours, CONFIG.density())).isEqualTo(penalty);
    }

    @ParameterizedTest
    @CsvSource({
        "1,UNINHABITED",
        "85,UNINHABITED",
        "86,LOST_COLONY",
        "93,LOST_COLONY",
        "94,HIDDEN_ENCLAVE",
        "100,HIDDEN_ENCLAVE"
    })
    void theBeyondSplitsAtEightyFiveAndNinetyThree(int roll, Classification expected) {
        assertThat(Census.beyond(roll, CONFIG.profile())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"OIKUMENE,1,4,6,12", "UNINHABITED,-4,4,0,0", "LOST_COLONY,-4,-2,1,12", "HIDDEN_ENCLAVE,2,4,1,4"})
    void eachClassBoundsTechnologyAndPopulation(
            Classification kind, int leastTech, int mostTech, int leastPeople, int mostPeople) {
        assertThat(ClassBias.technology(-4, kind, CONFIG.profile())).isEqualTo(leastTech);
        assertThat(ClassBias.technology(4, kind, CONFIG.profile())).isEqualTo(mostTech);
        assertThat(ClassBias.population(0, kind, CONFIG.profile())).isEqualTo(leastPeople);
        assertThat(ClassBias.population(12, kind, CONFIG.profile())).isEqualTo(mostPeople);
    }

    @ParameterizedTest
    @CsvSource({"2,0,false,0", "12,10,false,15", "7,6,false,6", "2,4,true,5", "12,10,true,9"})
    void atmosphereFollowsSize(int roll, int size, boolean mild, int expected) {
        assertThat(ProfileRules.atmosphere(roll, size, mild)).isEqualTo(expected);
    }

    @Test
    void temperatureFollowsAtmosphere() {
        assertThat(IntStream.rangeClosed(0, 15).map(air -> ProfileRules.temperature(7, air, false)))
                .containsExactly(0, 0, 5, 5, 6, 6, 7, 7, 8, 8, 9, 13, 13, 9, 6, 6);
        assertThat(ProfileRules.temperature(2, 5, true)).isEqualTo(5);
        assertThat(ProfileRules.temperature(12, 9, true)).isEqualTo(9);
    }

    @Test
    void hydrographyFollowsSizeAtmosphereAndHeat() {
        assertThat(IntStream.rangeClosed(0, 15).map(air -> ProfileRules.hydrography(7, 7, air, 5, false)))
                .containsExactly(3, 3, 7, 7, 7, 7, 7, 7, 7, 7, 3, 3, 3, 7, 7, 7);
        assertThat(IntStream.rangeClosed(9, 13).map(heat -> ProfileRules.hydrography(7, 7, 6, heat, false)))
                .containsExactly(7, 5, 5, 1, 1);
        assertThat(ProfileRules.hydrography(7, 7, 13, 14, false)).isEqualTo(7);
        assertThat(IntStream.of(1, 2, 10).map(size -> ProfileRules.hydrography(12, size, 6, 5, false)))
                .containsExactly(0, 7, 10);
        assertThat(IntStream.of(2, 12).map(roll -> ProfileRules.hydrography(roll, 4, 6, 5, true)))
                .containsExactly(2, 7);
        assertThat(ProfileRules.hydrography(2, 2, 0, 0, false)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"7,0,5", "7,1,6", "7,-1,5", "7,-2,4", "6,1,4", "12,8,12", "12,-12,0", "2,8,0"})
    void populationRoundsHalvesUp(int roll, int modifier, int expected) {
        assertThat(ProfileRules.population(roll, modifier)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0,6,8,5",
        "0,6,9 11,4",
        "0,6,9 12 14,3",
        "0,6,9 12 15 13,2",
        "0,6,9 12 15 14 14,1",
        "0,6,9 12 15 14 15,0",
        "0,5,3,3",
        "-1,12,3,1",
        "-1,12,15,0"
    })
    void theStarportIsTheFirstRungThatHolds(int technology, int population, String rolls, int expected) {
        PrimitiveIterator.OfInt dice = Pattern.compile(" ")
                .splitAsStream(rolls)
                .mapToInt(Integer::parseInt)
                .iterator();
        assertThat(ProfileRules.starport(dice::nextInt, technology, population)).isEqualTo(expected);
        assertThat(dice.hasNext()).isFalse();
    }

    @Test
    void factionsFollowGovernment() {
        assertThat(IntStream.of(0, 1, 6, 7, 8, 9, 10, 15).map(government -> ProfileRules.factions(2, government)))
                .containsExactly(3, 2, 2, 3, 2, 2, 1, 1);
    }

    @Test
    void aRolledGalaxyObeysTheMildAndEmptyRules() {
        List<StarSystem> systems = Fixtures.standard().systems();
        assertThat(systems.stream()
                        .filter(system -> system.attributes().environment() >= 0)
                        .map(system -> system.planetary().size())
                        .distinct())
                .containsExactlyInAnyOrder(4, 5, 6, 7, 8, 9, 10);
        assertThat(systems.stream()
                        .filter(system -> system.classification() == Classification.UNINHABITED)
                        .map(system -> List.of(system.civilization(), system.economics()))
                        .distinct())
                .containsExactly(
                        List.of(new StarSystem.Civilization(0, 0, 0, 0, 0), new StarSystem.Economics(0, 0, 0, 0, 0)));
        assertThat(systems.stream()
                        .map(system -> system.civilization().starport())
                        .distinct())
                .hasSize(6);
        assertThat(systems)
                .allMatch(system -> Math.abs(system.attributes().environment()
                                - system.density().environmentPenalty())
                        <= 4);
        assertThat(systems.stream().map(StarSystem::civilization).filter(people -> people.population() > 0))
                .allMatch(people -> Math.abs(people.government() - people.population()) <= 5
                        && Math.abs(people.lawLevel() - people.government()) <= 5);
    }

    @Test
    void neighbourCountsOfAWholeGalaxyEqualBruteForce() {
        List<StarSystem> systems = Fixtures.standard().systems();
        int[] xs = systems.stream().mapToInt(StarSystem::x).toArray();
        int[] ys = systems.stream().mapToInt(StarSystem::y).toArray();
        for (int one = 0; one < xs.length; one++) {
            int count = -1;
            for (int other = 0; other < xs.length; other++) {
                count += (xs[one] - xs[other]) * (xs[one] - xs[other]) + (ys[one] - ys[other]) * (ys[one] - ys[other])
                                <= 49
                        ? 1
                        : 0;
            }
            assertThat(systems.get(one).density().neighborCount()).isEqualTo(count);
        }
    }
}
