package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.model.Bounds;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalaxyTest {
    @TempDir
    Path temp;

    @Test
    void readsBackFromItsFolderAndItsZip() {
        Galaxy galaxy = Galaxy.generate(Fixtures.smallConfig("it's \"Ωμέγα\"").with("routes.maxRange", 0.1 + 2.2));
        Path zip = Fixtures.zip(galaxy, temp);

        for (Path location : List.of(temp.resolve("galaxy"), zip)) {
            Galaxy read = Galaxy.read(location);
            assertThat(read.config()).isEqualTo(galaxy.config());
            assertThat(read.hashes()).isEqualTo(galaxy.hashes());
            assertThat(read.systems()).isEqualTo(galaxy.systems());
            assertThat(read.chart().routes()).isEqualTo(galaxy.chart().routes()).anyMatch(Route::bridge);
            assertThat(read.chart().tradePartners()).isEqualTo(galaxy.chart().tradePartners());
            assertThat(read.chart().costMap().levels())
                    .isEqualTo(galaxy.chart().costMap().levels());
            assertThat(read.system(galaxy.capital().id())).contains(galaxy.capital());
        }
    }

    @Test
    void findsTheCheapestRouteBetweenAnyTwoPoints() {
        Galaxy galaxy = Fixtures.small();
        Bounds bounds = galaxy.chart().costMap().bounds();
        double[][] cells = PlainDijkstra.cells(galaxy.chart().costMap());
        Random random = new Random(1);
        for (int trial = 0; trial < 8; trial++) {
            int column = trial == 0 ? 0 : random.nextInt(bounds.width());
            int row = trial == 0 ? 0 : random.nextInt(bounds.height());
            double[][] expected = PlainDijkstra.from(cells, column, row, Double.MAX_VALUE);
            Point from = new Point(bounds.originX() + column, bounds.originY() + row);
            for (int target = 0; target < 10; target++) {
                Point to = new Point(
                        bounds.originX() + random.nextInt(bounds.width()),
                        bounds.originY() + random.nextInt(bounds.height()));
                Passage passage = galaxy.findRoute(from, to);
                assertThat(passage.cost())
                        .isCloseTo(expected[to.y() - bounds.originY()][to.x() - bounds.originX()], within(0.001));
                assertThat(passage.path().points()).startsWith(from).endsWith(to);
                assertThat(galaxy.findRoute(to, from)).isEqualTo(passage.reversed());
            }
            assertThat(galaxy.findRoute(from, from).path().points()).containsExactly(from);
        }
    }

    @Test
    void aStarFindsTheVeryPathThatIsStored() {
        Galaxy galaxy = Fixtures.small();
        assertThat(galaxy.chart().routes())
                .isNotEmpty()
                .allSatisfy(route -> assertThat(galaxy.findRoute(
                                route.path().start(), route.path().end()))
                        .isEqualTo(new Passage(route.cost(), route.path())));
    }

    @Test
    void refusesAPointOffTheMap() {
        assertThatThrownBy(() -> Fixtures.small().findRoute(new Point(0, 0), new Point(Integer.MAX_VALUE, 0)))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining("(2147483647, 0) lies outside the cost map");
    }

    @ParameterizedTest
    @CsvSource({
        "costMap.fillProbability,0.58",
        "costMap.padding,3",
        "costMap.cellSize,6",
        "costMap.baseWallCost,4",
        "routes.maxRange,5"
    })
    void retuningTheDustOrTheRoutesLeavesEverySystemAsItWas(String parameter, String value) {
        Galaxy retuned = Galaxy.generate(Fixtures.small().config().with(parameter, value));

        assertThat(retuned.systems()).isEqualTo(Fixtures.small().systems());
        assertThat(retuned.hashes().contentHash())
                .isNotEqualTo(Fixtures.small().hashes().contentHash());
    }

    @Test
    void composedAndDecomposedSeedsGiveOneGalaxy() {
        assertThat(Galaxy.generate(Fixtures.smallConfig("cafe\u0301")).hashes())
                .isEqualTo(Galaxy.generate(Fixtures.smallConfig("caf\u00e9")).hashes());
    }
}
