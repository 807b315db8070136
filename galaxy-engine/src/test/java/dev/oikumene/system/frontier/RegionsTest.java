package dev.oikumene.system.frontier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.system.physics.StellarRegion;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegionsTest {
    private final Regions regions = Regions.of(GalaxyConfig.of("regions"));

    @Test
    void neighboursAreAlikeInMetallicityAndDistantSectorsAreNot() {
        assertThat(correlation(0, 16)).isGreaterThan(0.9);
        assertThat(correlation(0, 2000)).isBetween(-0.1, 0.1);
    }

    @Test
    void theSameHoldsWhereADoubleCannotTellSectorsApart() {
        assertThat(correlation(Long.MAX_VALUE - 10_000, 16)).isGreaterThan(0.9);
        assertThat(correlation(Long.MIN_VALUE + 10_000, 2000)).isBetween(-0.1, 0.1);
    }

    @Test
    void metallicityVariesAcrossTheChart() {
        DoubleSummaryStatistics chart = IntStream.range(0, 2500)
                .mapToDouble(
                        i -> regions.at(i % 50 * 16 - 400, i / 50 * 16 - 400, 0).metallicity())
                .summaryStatistics();
        assertThat(chart.getMax() / chart.getMin()).isGreaterThan(2);
        assertThat(chart.getAverage()).isBetween(0.015, 0.025);
    }

    @Test
    void everyRegionHasMetalsAndIsYoungerThanTheUniverse() {
        Dice dice = Seed.of("anywhere").dice();
        for (int i = 0; i < 5000; i++) {
            StellarRegion region =
                    regions.at(dice.bits() >> (i % 64), dice.bits() >> (i % 64), dice.bits() >> (i % 64));
            assertThat(region.metallicity()).isBetween(0.0005, 0.04);
            assertThat(region.age()).isBetween(1.0, 13.8);
        }
    }

    /** Pearson's, between points around {@code middle} and points {@code gap} further along x. */
    private double correlation(long middle, long gap) {
        Dice dice = Seed.of("pairs").dice();
        double[] here = new double[4000];
        double[] there = new double[here.length];
        for (int i = 0; i < here.length; i++) {
            long x = middle + dice.between(-4000, 4000);
            long y = dice.between(-4000, 4000);
            here[i] = regions.at(x, y, 0).metallicity();
            there[i] = regions.at(x + gap, y, 0).metallicity();
        }
        return covariance(here, there) / Math.sqrt(covariance(here, here) * covariance(there, there));
    }

    private static double covariance(double[] one, double[] other) {
        double products = IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
        return products - Arrays.stream(one).sum() * Arrays.stream(other).sum() / one.length;
    }
}
