package dev.oikumene.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SimplexTest {
    private final Noise noise = new Noise(Seed.of("simplex"), 1);

    @Test
    void fillsItsRangeWithoutLeavingIt() {
        Dice dice = Seed.of("points").dice();
        DoubleSummaryStatistics values = DoubleStream.generate(
                        () -> noise.simplex(200 * dice.unit() - 100, 200 * dice.unit() - 100, 200 * dice.unit() - 100))
                .limit(300_000)
                .summaryStatistics();
        assertThat(values.getMin()).isBetween(-1.0, -0.9);
        assertThat(values.getMax()).isBetween(0.9, 1.0);
        assertThat(values.getAverage()).isBetween(-0.01, 0.01);
    }

    @Test
    void hasNoSeamsEvenWhereOffsetsTie() {
        double step = 1e-4;
        double steepest = 0;
        for (int i = -100_000; i < 100_000; i++) {
            double t = i * step;
            double u = t + step;
            steepest = Math.max(steepest, Math.abs(noise.simplex(t, t, t) - noise.simplex(u, u, u)));
            steepest = Math.max(steepest, Math.abs(noise.simplex(t, 0.3 * t, 1) - noise.simplex(u, 0.3 * u, 1)));
        }
        assertThat(steepest / step).isLessThan(15);
    }

    @Test
    void warpingMovesTheSampleByItsStrength() {
        assertThat(noise.warped(0.3, 1.9, -4.2, 0)).isEqualTo(noise.simplex(0.3, 1.9, -4.2));
        assertThat(noise.warped(0.3, 1.9, -4.2, 0.5)).isNotEqualTo(noise.simplex(0.3, 1.9, -4.2));
    }
}
