package dev.oikumene.galaxy.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.model.StarSystem;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EconomyTest {
    private static StarSystem.Economics of(
            int technology, int environment, int resources, int population, int starport) {
        return Economy.of(
                new StarSystem.Attributes(technology, environment, resources),
                new StarSystem.Civilization(population, starport, 1, 1, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "-4,0,55,4.5",
        "-3,3,220,5",
        "-2,6,895,5.5",
        "-1,7,1430,5.5",
        "0,8,2290,5.5",
        "1,9,3660,6",
        "2,10,5860,6",
        "3,11,9375,6",
        "4,12,15000,6.5"
    })
    void technologySetsLevelIncomeAndTrade(int technology, int level, int income, double tradeNumber) {
        StarSystem.Economics economy = of(technology, 0, 0, 10, technology == -4 ? 4 : 5);
        assertThat(economy).isEqualTo(new StarSystem.Economics(level, income, income * 100_000_000L, 1.2, tradeNumber));
    }

    @Test
    void productRoundsHalvesUpAndFitsTheLargestWorld() {
        assertThat(of(-4, 0, 0, 1, 0).grossWorldProduct()).isEqualTo(6);
        assertThat(of(4, 0, 0, 12, 0).grossWorldProduct()).isEqualTo(150_000_000_000_000L);
    }

    @ParameterizedTest
    @CsvSource({"-8,-4,0.8", "-4,-4,0.8", "-4,-3,0.85", "4,4,1.6"})
    void theResourceMultiplierIsClamped(int environment, int resources, double expected) {
        assertThat(of(0, environment, resources, 5, 0).resourceMultiplier()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "-3, 1,  0.5 1 1 1.5 1.5 2",
        "-3, 2,  1 1 1.5 1.5 2 2",
        "-3, 3,  1.5 1.5 2 2 2.5 2.5",
        "-3, 4,  0 2 2 2.5 2.5 3",
        "-3, 5,  0 2.5 2.5 3 3 3.5",
        "-3, 7,  0.5 3 3.5 3.5 4 4",
        "-3, 8,  0.5 3 3.5 4 4 4.5",
        "-3, 10, 1 3.5 4 4.5 5 5",
        "-3, 12, 1 4 4.5 5 5.5 6",
        "1, 12,  2 4.5 5 5.5 6 7",
        "4, 12,  2.5 5 5.5 6 6.5 7.5",
    })
    void theStarportModifiesTheTradeNumber(int technology, int population, String byStarport) {
        assertThat(IntStream.rangeClosed(0, 5)
                        .mapToObj(port -> of(technology, 0, 0, population, port).worldTradeNumber()))
                .isEqualTo(Pattern.compile(" ")
                        .splitAsStream(byStarport)
                        .map(Double::valueOf)
                        .toList());
    }
}
