package dev.oikumene.world.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Seed;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrainageTest {
    @Test
    void aPitFillsToItsLowestRimAndSpillsThere() {
        float[] ground = {-1, 5, 2, 3, 9, 8};
        Drainage drainage = Drainage.of(FloatGrid.of(6, 1, (column, row) -> ground[column]), true);

        assertThat(IntStream.range(0, 6).mapToObj(drainage::level)).containsExactly(-1f, 5f, 5f, 5f, 9f, 8f);
        assertThat(IntStream.range(0, 6).map(drainage::receiver)).containsExactly(-1, 0, 1, 2, 3, 0);
    }

    @ParameterizedTest
    @CsvSource({"true,-2", "true,1", "false,1"})
    void allRainReachesAnOutletWithoutRising(boolean wraps, int lowest) {
        FloatGrid ground = FloatGrid.of(
                40,
                30,
                (column, row) ->
                        lowest + Seed.of("ground").at(column, row).dice().below(12));
        Drainage drainage = Drainage.of(ground, wraps);
        float[] flow =
                drainage.accumulate(FloatGrid.of(40, 30, (column, row) -> 1).cells());

        assertThat(IntStream.range(0, 1200)
                        .filter(cell -> drainage.receiver(cell) < 0)
                        .mapToDouble(cell -> flow[cell])
                        .sum())
                .isEqualTo(1200);
        assertThat(IntStream.range(0, 1200))
                .allMatch(cell ->
                        drainage.receiver(cell) < 0 || drainage.level(drainage.receiver(cell)) <= drainage.level(cell));
    }
}
