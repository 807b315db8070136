package dev.oikumene.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "34.7,3,34.7",
        "6,3,6",
        "0.0005,3,0.001",
        "-0.0001,3,0",
        "-2.5,1,-2.5",
        "12000000.25,2,12000000.25",
        "0.000001,6,0.000001"
    })
    void textHasNoExponentOrTrailingZeros(double value, int decimals, String expected) {
        assertThat(Numbers.text(value, decimals)).isEqualTo(expected);
    }

    @Test
    void exactTextIsShortestEvenWhereOldJdksAreNot() {
        assertThat(Numbers.exact(Double.parseDouble("2e23"))).isEqualTo("200000000000000000000000");
        assertThat(Numbers.exact(0.1 + 0.2)).isEqualTo("0.30000000000000004");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"999|999", "1000|1,000", "-100|-100", "-1234567|-1,234,567"})
    void countsAreGroupedInThousands(long count, String expected) {
        assertThat(Numbers.grouped(count)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aValueThatIsNotFiniteReachesNoFileOrHash(double value) {
        assertThatThrownBy(() -> Numbers.scaled(value, 6)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Numbers.text(value, 3)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> FloatGrid.of(1, 1, (column, row) -> value)).isInstanceOf(ArithmeticException.class);
    }
}
