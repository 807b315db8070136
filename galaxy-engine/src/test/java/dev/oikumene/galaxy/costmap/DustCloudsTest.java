package dev.oikumene.galaxy.costmap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.PlainDijkstra;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DustCloudsTest {
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("dust");
    private static final Bounds BOUNDS = new Bounds(-60, -50, 120, 100);

    private static ByteGrid grid(String... rows) {
        ByteGrid grid = new ByteGrid(rows[0].length(), rows.length);
        String all = String.join("", rows);
        IntStream.range(0, all.length()).forEach(cell -> grid.cells()[cell] = (byte) (all.charAt(cell) == '#' ? 1 : 0));
        return grid;
    }

    private static Dust cover(Bounds bounds, GalaxyConfig config, Point... joined) {
        PointSet.Builder points = new PointSet.Builder();
        Arrays.stream(joined).forEach(point -> points.add(PointSet.pack(point.x(), point.y())));
        return DustClouds.cover(bounds, points.build(), config.costMap(), Seed.of("dust"));
    }

    @Test
    void fiveWallsOfNineMakeAWallAndFourDoNot() {
        assertThat(CaveAutomaton.smooth(grid("###", "#.#", "..."), null).get(1, 1))
                .isEqualTo(1);
        assertThat(CaveAutomaton.smooth(grid("###", ".#.", "..."), null).get(1, 1))
                .isEqualTo(0);
    }

    @Test
    void theExtendedRuleCountsTheFiveByFiveBlockWithoutCorners() {
        ByteGrid twoWalls = grid("##..#", ".....", "....#", ".....", "#...#");
        assertThat(CaveAutomaton.smooth(twoWalls, 2).get(2, 2)).isEqualTo(1);
        assertThat(CaveAutomaton.smooth(twoWalls, 1).get(2, 2)).isEqualTo(0);
    }

    @Test
    void carvingCutsTheThinnestPlaceEvenIfItIsFar() {
        ByteGrid walls = grid(".###.", ".###.", ".###.", "..#..");

        assertThat(Corridors.carve(walls, new int[] {0, 4})).isEqualTo(1);
        assertThat(List.of(walls.get(2, 2), walls.get(2, 3))).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void laterSystemsBranchOffCorridorsAlreadyCut() {
        assertThat(Corridors.carve(grid("#####"), new int[] {0, 4, 2})).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.45, 0.6, 1})
    void theGivenSystemsShareOneOpenRegion(double fill) {
        Point[] systems = {new Point(-60, -50), new Point(0, 0), new Point(40, -30), new Point(59, 49)};
        CostMap map = cover(BOUNDS, CONFIG.with("costMap.fillProbability", fill), systems)
                .costMap();

        Set<Point> reached = new HashSet<>();
        Deque<Point> next = new ArrayDeque<>(List.of(systems[0]));
        while (!next.isEmpty()) {
            Point at = next.pop();
            if (BOUNDS.contains(at) && map.cost(at.x(), at.y()) < 5 && reached.add(at)) {
                IntStream.range(0, 9).forEach(i -> next.push(new Point(at.x() + i % 3 - 1, at.y() + i / 3 - 1)));
            }
        }
        assertThat(reached).contains(systems);
    }

    @Test
    void openCellsCostOneToThreeAndDustTenToThirty() {
        Dust dust = cover(BOUNDS, CONFIG, new Point(0, 0));
        double[] costs = Arrays.stream(PlainDijkstra.cells(dust.costMap()))
                .flatMapToDouble(Arrays::stream)
                .toArray();

        assertThat(Arrays.stream(costs).filter(cost -> cost > 3.06 && cost < 9.94))
                .isEmpty();
        assertThat(Arrays.stream(costs).filter(cost -> cost < 5).count()).isEqualTo(dust.openCells());
        assertThat(Arrays.stream(costs).distinct().count()).isGreaterThan(100);
        assertThat(dust.costMap().cost(-60, 7)).as("the rim is dust").isGreaterThan(9.9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aWiderMapHasTheSameDustInTheMiddle(int cellSize) {
        GalaxyConfig config = CONFIG.with("costMap.cellSize", cellSize);
        CostMap narrow = cover(BOUNDS, config, new Point(0, 0)).costMap();
        CostMap wide =
                cover(new Bounds(-73, -63, 146, 126), config, new Point(0, 0)).costMap();

        for (int y = -20; y <= 20; y++) {
            for (int x = -30; x <= 30; x++) {
                assertThat(wide.level(x, y)).isEqualTo(narrow.level(x, y));
            }
        }
    }
}
