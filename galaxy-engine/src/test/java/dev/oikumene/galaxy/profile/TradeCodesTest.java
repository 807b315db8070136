package dev.oikumene.galaxy.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeCodesTest {
    private static final String DIGITS = "SAHPGLTR";
    private static final int[] LEAST = {0, 0, 0, 0, 0, 0, -4, -4};
    private static final int[] MOST = {10, 15, 10, 12, 15, 15, 4, 4};

    /** Starts from a world that has the code, and varies one digit through its whole range. */
    @ParameterizedTest
    @CsvSource({
        "AGRICULTURAL,    7 6 6 6 4 4 0 0,  A, 4 5 6 7 8",
        "AGRICULTURAL,    7 6 6 6 4 4 0 0,  H, 4 5 6 7 8",
        "AGRICULTURAL,    7 6 6 6 4 4 0 0,  P, 5 6 7",
        "ASTEROID,        0 0 0 6 4 4 0 0,  S, 0",
        "ASTEROID,        0 0 0 6 4 4 0 0,  A, 0",
        "ASTEROID,        0 0 0 6 4 4 0 0,  H, 0",
        "BARREN,          7 6 6 0 0 0 0 0,  P, 0",
        "DANGEROUS,       7 6 6 0 0 0 0 0,  A, 10 11 12 13 14 15",
        "DANGEROUS,       7 6 6 1 4 4 0 0,  G, 0 7 10",
        "DANGEROUS,       7 6 6 1 4 4 0 0,  L, 0 9 10 11 12 13 14 15",
        "DESERT,          7 6 0 6 4 4 0 0,  A, 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
        "DESERT,          7 6 0 6 4 4 0 0,  H, 0",
        "GARDEN,          7 6 6 6 4 4 0 0,  S, 5 6 7 8 9 10",
        "GARDEN,          7 6 6 6 4 4 0 0,  A, 4 5 6 7 8 9",
        "GARDEN,          7 6 6 6 4 4 0 0,  H, 4 5 6 7 8",
        "HIGH_POPULATION, 7 6 6 9 4 4 0 0,  P, 9 10 11 12",
        "HIGH_TECH,       7 6 6 6 4 4 4 0,  T, 4",
        "HIGH_TECH,       7 6 6 6 4 4 4 0,  P, 1 2 3 4 5 6 7 8 9 10 11 12",
        "ICE_CAPPED,      7 1 6 6 4 4 0 0,  A, 0 1",
        "ICE_CAPPED,      7 1 6 6 4 4 0 0,  H, 1 2 3 4 5 6 7 8 9 10",
        "INDUSTRIAL,      7 7 6 9 4 4 0 0,  A, 0 1 2 4 7 9",
        "INDUSTRIAL,      7 7 6 9 4 4 0 0,  P, 9 10 11 12",
        "LOW_POPULATION,  7 6 6 2 4 4 0 0,  P, 1 2 3",
        "LOW_TECH,        7 6 6 6 4 4 -2 0, T, -4 -3 -2",
        "LOW_TECH,        7 6 6 6 4 4 -2 0, P, 1 2 3 4 5 6 7 8 9 10 11 12",
        "NON_AGRICULTURAL,7 3 3 6 4 4 0 0,  A, 0 1 2 3",
        "NON_AGRICULTURAL,7 3 3 6 4 4 0 0,  H, 0 1 2 3",
        "NON_AGRICULTURAL,7 3 3 6 4 4 0 0,  P, 6 7 8 9 10 11 12",
        "NON_INDUSTRIAL,  7 6 6 6 4 4 0 0,  P, 4 5 6",
        "POOR,            7 6 6 0 0 0 0 -2, R, -4 -3 -2",
        "RICH,            7 6 6 6 4 4 0 1,  A, 6 8",
        "RICH,            7 6 6 6 4 4 0 1,  P, 6 7 8",
        "RICH,            7 6 6 6 4 4 0 1,  R, 1 2 3 4",
        "STRANGE_OCEANS,  7 10 6 6 4 4 0 0, A, 10 11 12 13 14 15",
        "STRANGE_OCEANS,  7 10 6 6 4 4 0 0, H, 1 2 3 4 5 6 7 8 9 10",
        "VACUUM,          7 0 6 6 4 4 0 0,  A, 0",
        "WATER_WORLD,     7 6 10 6 4 4 0 0, H, 10",
    })
    void aCodeHoldsForExactlyTheseDigits(TradeCode code, String world, String varied, String expected) {
        int digit = DIGITS.indexOf(varied);
        int[] d = numbers(world);
        int[] holding = IntStream.rangeClosed(LEAST[digit], MOST[digit])
                .filter(value -> {
                    d[digit] = value;
                    return TradeCodes.of(
                                    new StarSystem.Attributes(d[6], 0, d[7]),
                                    new StarSystem.Planetary(d[0], d[1], 7, d[2]),
                                    new StarSystem.Civilization(d[3], 3, d[4], 1, d[5]))
                            .contains(code);
                })
                .toArray();
        assertThat(holding).isEqualTo(numbers(expected));
    }

    private static int[] numbers(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
