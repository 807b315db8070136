package dev.oikumene.world.strategy;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.FortyWorlds;
import dev.oikumene.world.Habitat;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Surface;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapOnGlobeIT {
    private static final Set<TileKind> GREEN = EnumSet.of(
            TileKind.TUNDRA, TileKind.FOREST, TileKind.GRASSLAND, TileKind.PLAINS, TileKind.JUNGLE, TileKind.SAVANNA);

    static IntStream forty() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("forty")
    void aWorldHasAFairMapOfItsGlobeUnlessTheFirstRulesRefuseItToo(int index) {
        WorldConfig config = FortyWorlds.configs("strategyMap.players", 4, "globe.mapWidth", 256)
                .get(index);
        World world = FortyWorlds.world(config);
        map(world)
                .ifPresentOrElse(
                        map -> assertRules(world, map),
                        () -> assertThat(map(FortyWorlds.world(config.with("rules.strategyMapOnGlobe", false)
                                        .with("rules.fairLand", false))))
                                .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 1024})
    void theCoastIsThatOfAHeightMapOfAnyWidth(int width) {
        World world = Planets.of("coast", "edition=2", "strategyMap.players=8", "globe.mapWidth=" + width);
        assertRules(world, StrategyPipeline.run(world).map());
    }

    @Test
    void aFineGlobeDoesNotMoveTheMap() {
        World alone = Planets.of("coast", "edition=2", "strategyMap.players=2");
        World withGlobe = Planets.of("coast", "edition=2", "strategyMap.players=2", "globe.mapWidth=2048");
        assertThat(StrategyPipeline.run(withGlobe).map())
                .isEqualTo(StrategyPipeline.run(alone).map());
    }

    @Test
    void anAirlessRockHasAMapWithoutWater() {
        World rock = Planets.of(
                new Conditions(0, 220, 0, 1800), "rock", "edition=2", "strategyMap.players=4", "globe.mapWidth=64");
        assertRules(rock, StrategyPipeline.run(rock).map());
    }

    @Test
    void aFrozenPlanetHasAMapWithoutRivers() {
        World frozen = Planets.of(
                new Conditions(0.4, 236, 6, 5000), "frozen", "edition=2", "strategyMap.players=2", "globe.mapWidth=64");
        assertRules(frozen, StrategyPipeline.run(frozen).map());
    }

    @Test
    void iceDesertsForestsAndMountainsLieWhereTheGlobeHasThem() {
        World world = Planets.of("places", "edition=2", "strategyMap.players=4");
        StrategyMap map = StrategyPipeline.run(world).map();
        Board board = map.board();
        Surface globe = Surface.of(world, 512, 256);
        IntFunction<Object> biome = cell -> globe.biome(column(board, cell, 512), row(board, cell, 512));
        assertMostly(map, TileKind.ICE, biome, Biome.ICE_SHEET);
        assertMostly(map, TileKind.DESERT, biome, Biome.DRY_BASIN, Biome.DESERT_PLATEAU);
        assertMostly(map, TileKind.FOREST, biome, Biome.WOODLAND, Biome.TAIGA);
        assertMostly(
                map,
                TileKind.MOUNTAIN,
                cell -> globe.elevation().get(column(board, cell, 512), row(board, cell, 512)) > 2000,
                true);
    }

    /** Outside the starts' regions, which are blended. */
    private static void assertMostly(StrategyMap map, TileKind kind, IntFunction<Object> onGlobe, Object... expected) {
        Board board = map.board();
        List<Object> found = IntStream.range(0, board.size())
                .filter(cell -> board.at(cell).kind() == kind)
                .filter(cell -> map.starts().stream()
                        .noneMatch(start ->
                                BoardWindow.region(board, start.centre()).contains(cell)))
                .mapToObj(onGlobe)
                .toList();
        assertThat(found.stream().filter(List.of(expected)::contains).count())
                .as(kind.name())
                .isGreaterThan(found.size() * 2L / 3);
    }

    private static Optional<StrategyMap> map(World world) {
        try {
            return Optional.of(StrategyPipeline.run(world).map());
        } catch (GalaxyException refused) {
            assertThat(refused).hasMessageStartingWith("No fair strategy map");
            return Optional.empty();
        }
    }

    private static void assertRules(World world, StrategyMap map) {
        Conditions planet = world.conditions();
        Board board = map.board();
        boolean rivers = planet.hasRain() && planet.temperature() >= 250;
        Referee referee = new Referee(map, planet.oceanShare() > 0, rivers);
        referee.assertFair();
        assertThat(referee.walkableRatio()).isLessThanOrEqualTo(2);
        assertThat(referee.climbingSteps()).isZero();

        int width = requireNonNull(world.config().globe()).mapWidth();
        Surface globe = Surface.of(world, width, width / 2);
        List<Integer> land = IntStream.range(0, board.size())
                .filter(cell -> board.at(cell).kind().isLand())
                .boxed()
                .toList();
        List<Integer> sunk = land.stream()
                .filter(cell -> globe.isSea(column(board, cell, width), row(board, cell, width)))
                .toList();
        assertThat(sunk.size()).isLessThanOrEqualTo(land.size() / 20);
        assertThat(map.starts()).noneMatch(start -> sunk.contains(start.city()));
        assertThat(planet.oceanShare() > 0 || land.size() == board.size()).isTrue();
        assertThat(board.squares().stream().anyMatch(tile -> tile.river() > 0)).isEqualTo(rivers);
        if (Habitat.of(planet) != Habitat.LIVING) {
            assertThat(board.squares()).noneMatch(tile -> GREEN.contains(tile.kind()));
        }
    }

    private static int column(Board board, int cell, int width) {
        return (int) ((board.x(cell) + 0.5) * width / board.side());
    }

    private static int row(Board board, int cell, int width) {
        return (int) ((board.y(cell) + 0.5) * width / 2 / board.side());
    }
}
