package dev.oikumene.system.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MassFunctionTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.08, 0.5, 1})
    void theEstimateRoundsAsThePowerDoesEvenHalfwayBetweenTwoMasses(double least) {
        Dice dice = Seed.of("masses").dice();
        DoubleStream halfway = IntStream.range(0, 20_000)
                .mapToDouble(step -> 1 - StrictMath.pow(1 + (step + 0.5) / 1e4 / least, -1.35));
        assertThat(DoubleStream.concat(
                                halfway, DoubleStream.generate(dice::unit).limit(20_000))
                        .filter(share -> MassFunction.mass(least, share)
                                != Math.round(1e4 * Math.min(100, least * StrictMath.pow(1 - share, -1 / 1.35))) / 1e4))
                .isEmpty();
    }
}
