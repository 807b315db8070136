package dev.oikumene.world.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.kernel.Compass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a map by the published rules, with none of the generator's own measuring code. */
record Referee(StrategyMap map, boolean hasSea, boolean hasRivers) {
    Referee(StrategyMap map) {
        this(map, true, true);
    }

    /** The most land that a city can walk to, shared with the others on it, over the least. */
    double walkableRatio() {
        DoubleSummaryStatistics shares = map.starts().stream()
                .map(start -> walk(start.city()))
                .mapToDouble(land -> (double) land.size()
                        / map.starts().stream()
                                .filter(start -> land.contains(start.city()))
                                .count())
                .summaryStatistics();
        return shares.getMax() / shares.getMin();
    }

    private Set<Integer> walk(int city) {
        int side = map.board().side();
        Set<Integer> reached = new HashSet<>(Set.of(city));
        for (Deque<Integer> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            int cell = open.pop();
            for (int y = Math.max(0, cell / side - 1); y <= Math.min(side - 1, cell / side + 1); y++) {
                for (int dx = -1; dx <= 1; dx++) {
                    int next = y * side + Math.floorMod(cell + dx, side);
                    if (map.board().at(next).kind().isLand() && reached.add(next)) {
                        open.push(next);
                    }
                }
            }
        }
        return reached;
    }

    long climbingSteps() {
        Board board = map.board();
        int side = board.side();
        return IntStream.range(0, side * side)
                .filter(cell -> board.at(cell).river() > 0)
                .filter(cell -> {
                    int flow = board.at(cell).flow();
                    int next = (cell / side + Compass.dy(flow)) * side + Math.floorMod(cell + Compass.dx(flow), side);
                    return board.at(next).elevation() > board.at(cell).elevation();
                })
                .count();
    }

    void assertFair() {
        map.starts().forEach(this::assertViable);
        assertThat(strategicSpread()).isLessThan(0.3);
        assertThat(rivalVariation()).isLessThan(0.2);
        assertThat(rivals().min().orElseThrow()).isGreaterThanOrEqualTo(10);
        int side = map.board().side();
        for (int source = 0; source < side * side; source++) {
            int cell = source;
            for (int steps = 0; map.board().at(cell).river() > 0; steps++) {
                int flow = map.board().at(cell).flow();
                cell = (cell / side + Compass.dy(flow)) * side + Math.floorMod(cell % side + Compass.dx(flow), side);
                if (steps > side * side
                        || (map.board().at(cell).river() == 0
                                && map.board().at(cell).kind().isLand())) {
                    throw new AssertionError("the river from " + source + " does not end in water");
                }
            }
        }
    }

    private void assertViable(Start start) {
        Set<Integer> region = square(start.centre(), 15);
        List<StrategyTile> all = region.stream().map(map.board()::at).toList();
        List<StrategyTile> land =
                all.stream().filter(tile -> tile.kind().isLand()).toList();
        assertThat(land).hasSizeGreaterThanOrEqualTo(180);
        assertThat(land.stream().filter(StrategyTile::coastal).count()).isGreaterThanOrEqualTo(hasSea ? 3 : 0);
        assertThat(land.stream().map(StrategyTile::kind).distinct().count()).isBetween(2L, 4L);
        assertThat(land.stream().mapToInt(StrategyTile::elevation).average().orElseThrow())
                .isBetween(0.0, 800.0);
        assertThat(all.stream().anyMatch(tile -> tile.river() > 0 || tile.kind() == TileKind.LAKE))
                .isEqualTo(hasRivers);
        assertThat(resources(region)
                        .filter(resource -> !resource.isStrategic())
                        .distinct()
                        .count())
                .isGreaterThanOrEqualTo(2);
        assertThat(resources(region)).anyMatch(Resource::isStrategic);
        assertThat(region).contains(start.city());
        assertThat(map.board().at(start.city()).kind())
                .matches(TileKind::isLand)
                .isNotEqualTo(TileKind.MOUNTAIN);
    }

    double strategicSpread() {
        LongSummaryStatistics held = map.starts().stream()
                .mapToLong(start -> resources(square(start.centre(), 40))
                        .filter(Resource::isStrategic)
                        .count())
                .summaryStatistics();
        return (held.getMax() - held.getMin()) / held.getAverage();
    }

    double rivalVariation() {
        double mean = rivals().average().orElseThrow();
        return Math.sqrt(rivals().map(gap -> (gap - mean) * (gap - mean))
                        .average()
                        .orElseThrow())
                / mean;
    }

    DoubleStream rivals() {
        int side = map.board().side();
        return map.starts().stream()
                .mapToDouble(one -> map.starts().stream()
                        .filter(other -> !other.equals(one))
                        .flatMapToDouble(other -> DoubleStream.of(-side, 0, side)
                                .map(lap -> Math.hypot(
                                        one.centre() % side - other.centre() % side + lap,
                                        map.board().y(one.centre())
                                                - map.board().y(other.centre()))))
                        .min()
                        .orElseThrow());
    }

    private Set<Integer> square(int centre, int tiles) {
        int side = map.board().side();
        int top = Math.max(0, Math.min(side - tiles, centre / side - tiles / 2));
        return IntStream.range(0, tiles * tiles)
                .mapToObj(at -> (top + at / tiles) * side + Math.floorMod(centre % side - tiles / 2 + at % tiles, side))
                .collect(Collectors.toSet());
    }

    private Stream<Resource> resources(Set<Integer> cells) {
        return map.clusters().stream()
                .flatMap(cluster ->
                        cluster.cells().stream().filter(cells::contains).map(cell -> cluster.resource()));
    }
}
