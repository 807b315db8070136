package dev.oikumene.galaxy.trade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeRankingTest {
    @ParameterizedTest
    @CsvSource({
        "1,1,0",
        "2,2,0.5",
        "3,5,1",
        "6,9,1.5",
        "10,19,2",
        "20,30,2.5",
        "31,60,3",
        "61,100,3.5",
        "101,200,4",
        "201,300,4.5",
        "301,600,5",
        "601,1000,5.5",
        "1001,9999,6"
    })
    void thePenaltyGoesByLegs(int fewest, int most, double penalty) {
        assertThat(List.of(TradeRanking.volume(4, 4, fewest), TradeRanking.volume(4, 4, most)))
                .containsOnly(8 - penalty);
    }

    @Test
    void volumeStaysBetweenZeroAndTheSmallerPartnerPlusFive() {
        assertThat(TradeRanking.volume(7.5, 1, 1)).isEqualTo(6);
        assertThat(TradeRanking.volume(0.5, 0, 20)).isZero();
    }

    @Test
    void partnersAreTheBestTwentyByFloydWarshallLegs() {
        Chart chart = Galaxy.generate(Fixtures.smallConfig("trade").with("routes.maxRange", 8))
                .chart();
        List<StarSystem> members =
                chart.systems().stream().filter(StarSystem::isOikumene).toList();
        List<String> ids = members.stream().map(StarSystem::id).toList();
        int[][] legs = new int[ids.size()][ids.size()];
        Arrays.stream(legs).forEach(row -> Arrays.fill(row, 9999));
        for (Route route : chart.routes()) {
            legs[ids.indexOf(route.originId())][ids.indexOf(route.destinationId())] = 1;
            legs[ids.indexOf(route.destinationId())][ids.indexOf(route.originId())] = 1;
        }
        for (int via = 0; via < legs.length; via++) {
            for (int[] from : legs) {
                for (int to = 0; to < legs.length; to++) {
                    from[to] = Math.min(from[to], from[via] + legs[via][to]);
                }
            }
        }

        for (StarSystem home : members) {
            ToIntFunction<StarSystem> legsTo = other -> legs[ids.indexOf(home.id())][ids.indexOf(other.id())];
            List<String> expected = members.stream()
                    .filter(other -> !other.equals(home))
                    .sorted(Comparator.comparingDouble((StarSystem other) -> -TradeRanking.volume(
                                    home.economics().worldTradeNumber(),
                                    other.economics().worldTradeNumber(),
                                    legsTo.applyAsInt(other)))
                            .thenComparingInt(legsTo)
                            .thenComparingDouble(other -> home.position().distanceTo(other.position())))
                    .limit(20)
                    .map(StarSystem::id)
                    .toList();
            assertThat(chart.tradePartners().stream()
                            .filter(partner -> partner.systemId().equals(home.id()))
                            .map(TradePartner::partnerId))
                    .isEqualTo(expected);
        }
    }
}
