package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CyclesTest {
    private final Cycles cycles = Cycles.of(GalaxyConfig.of("cycles"));

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -150, Long.MAX_VALUE - 300})
    void pricesAndInfluenceMoveSmoothlyEverywhere(long start) {
        DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
        for (long at = start; at < start + 300; at++) {
            Site site = new Site(3, at, start, at);
            double price = cycles.price(Commodity.ORE, site, at);
            prices.accept(price);
            // Steepest possible: 40 credits x 3 x (0.7 / broad span + 0.3 / fine span).
            assertThat(cycles.price(Commodity.ORE, site, at + 1)).isCloseTo(price, within(8.7));
            assertThat(cycles.price(Commodity.ORE, new Site(3, at + 1, start, at), at))
                    .isCloseTo(price, within(2.5));
            List<Double> shares = cycles.influence(site, at);
            assertThat(shares.stream().mapToDouble(share -> share).sum()).isCloseTo(1, within(1e-9));
            assertThat(cycles.influence(site, at + 1).get(0)).isCloseTo(shares.get(0), within(0.2));
        }
        assertThat(prices.getMax() - prices.getMin()).isBetween(15.0, 80.0);
    }

    @Test
    void profilesBiasChartedSystems() {
        List<StarSystem> systems = Fixtures.small().chart().systems();
        assertThat(systems)
                .filteredOn(system -> system.tradeCodes().contains(TradeCode.NON_INDUSTRIAL))
                .isNotEmpty()
                .allMatch(system -> cycles.price(Commodity.MACHINERY, system, 9)
                        > cycles.price(Commodity.MACHINERY, Site.of(system), 9));
        assertThat(systems)
                .allMatch(system -> cycles.influence(system, 9).stream()
                                .filter(share -> share > 0)
                                .count()
                        == system.civilization().factions());
    }
}
