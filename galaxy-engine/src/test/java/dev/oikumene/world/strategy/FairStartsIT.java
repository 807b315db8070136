package dev.oikumene.world.strategy;

import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FairStartsIT {
    private static final int SEEDS = 100;
    private static final List<String> TERRAINS = List.of("automaton", "noise", "greatCircles");

    /** Prints a row of the table in docs/maps.md. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 8})
    void aHundredSeedsAllGiveFairMaps(int players) {
        List<Referee> maps = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            World world =
                    Planets.of("fair-" + seed, "strategyMap.players=" + players, "terrain=" + TERRAINS.get(seed % 3));
            maps.add(new Referee(StrategyPipeline.run(world).map()));
        }
        maps.forEach(Referee::assertFair);
        DoubleSummaryStatistics spread =
                maps.stream().mapToDouble(Referee::strategicSpread).summaryStatistics();
        System.out.printf(
                "| %d | %.0f%% | %.0f%% | %.0f%% | %.0f |%n",
                players,
                100 * spread.getAverage(),
                100 * spread.getMax(),
                100 * maps.stream().mapToDouble(Referee::rivalVariation).max().orElseThrow(),
                maps.stream().flatMapToDouble(Referee::rivals).min().orElseThrow());
    }
}
