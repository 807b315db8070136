package dev.oikumene.world.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrategyPipelineIT {
    private static final StrategyMap MAP =
            StrategyPipeline.run(Planets.of("eight", "strategyMap.players=8")).map();

    @Test
    void aMapHas3200TilesForEachPlayer() {
        assertThat(IntStream.of(2, 4, 6, 8, 16).map(Board::sideFor)).containsExactly(80, 113, 139, 160, 226);
    }

    @Test
    void distancesAndWindowsWrapFromEastToWest() {
        Board board = new Board(80, List.of(), new MapRules(false, false, true, true, true));
        assertThat(board.distance(board.cell(1, 10), board.cell(78, 14))).isEqualTo(5);
        BoardWindow footprint = BoardWindow.footprint(board, board.cell(3, 9));
        assertThat(List.of(footprint.left(), footprint.right(), footprint.top(), footprint.bottom()))
                .containsExactly(63, 22, 0, 39);
        assertThat(IntStream.range(0, 6400).filter(footprint::contains).toArray())
                .containsExactlyInAnyOrder(footprint.cells());
    }

    @ParameterizedTest
    @CsvSource({
        "15,0,TROPICAL",
        "16,1500,SUBTROPICAL",
        "31,0,TEMPERATE",
        "61,0,POLAR",
        "0,1501,SUBTROPICAL",
        "0,2501,TEMPERATE",
        "45,2600,POLAR"
    })
    void latitudeAndHeightDecideTheZone(double latitude, int metres, Zone zone) {
        assertThat(Zone.of(latitude, metres)).isEqualTo(zone);
    }

    @Test
    void aLargeMapHasEveryTerrainEveryResourceAndRiversOfEveryWidth() {
        List<StrategyTile> tiles = MAP.board().squares();
        assertThat(tiles.stream().map(StrategyTile::kind).distinct())
                .containsExactlyInAnyOrderElementsOf(EnumSet.range(TileKind.OCEAN, TileKind.MOUNTAIN));
        assertThat(MAP.clusters().stream().map(Cluster::resource).distinct())
                .containsExactlyInAnyOrderElementsOf(EnumSet.range(Resource.IRON, Resource.GAME));
        assertThat(tiles.stream().map(StrategyTile::river).distinct()).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThat(tiles.stream().filter(tile -> tile.kind().isSea()).count()).isEqualTo(160 * 160 / 2);
        assertThat(tiles).noneMatch(tile -> tile.fertile() && tile.kind() == TileKind.DESERT);
        assertThat(MAP.clusters())
                .allMatch(cluster ->
                        cluster.cells().size() >= 3 && cluster.cells().size() <= 7);
    }

    @ParameterizedTest
    @CsvSource({"16,0.35,300", "16,0.7,276", "3,0.6,288"})
    void otherPlanetsAndPartiesGetFairMaps(int players, double ocean, int kelvin) {
        World world = Planets.of(new Conditions(ocean, kelvin, 6, 6000), "other", "strategyMap.players=" + players);
        new Referee(StrategyPipeline.run(world).map()).assertFair();
    }

    @Test
    void aPlanetTooWetForTheUsualMapGetsALargerOne() {
        World world = Planets.of(new Conditions(0.88, 288, 6, 6000), "wet", "strategyMap.players=4");

        StrategyMap map = StrategyPipeline.run(world).map();

        assertThat(map.board().side()).isIn(169, 226);
        new Referee(map).assertFair();
    }

    @ParameterizedTest
    @CsvSource({
        "0,288,6,has no water",
        "0.5,288,0,has no air",
        "0.3,500,6,too hot",
        "1,288,6,too little land: 0 tiles",
        "0.98,288,6,too little land",
        "0.5,150,6,too cold for life",
        "0.95,200,6,barren ground",
        "0.95,210,6,other regions have too little land"
    })
    void aPlanetWithoutFairStartsIsRefusedWithTheReason(double ocean, int kelvin, int air, String reason) {
        World world = Planets.of(new Conditions(ocean, kelvin, air, 6000), "poor", "strategyMap.players=4");
        assertThatThrownBy(() -> StrategyPipeline.run(world))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContainingAll("4 players", reason);
    }

    @Test
    void aDammedRiverAndAnUnfairShareAreNoticed() {
        Board board = MAP.board();
        int dam = IntStream.range(0, board.size())
                .filter(cell -> board.at(cell).river() > 0)
                .map(cell -> board.step(cell, board.at(cell).flow()))
                .filter(cell -> board.at(cell).river() > 0)
                .findFirst()
                .orElseThrow();
        Board dammed = board.map(cell -> cell == dam
                ? new StrategyTile(1, board.at(cell).kind(), Zone.TEMPERATE, 0, -1, false, true)
                : board.at(cell));
        BoardWindow robbed = BoardWindow.footprint(board, MAP.starts().get(0).centre());
        List<Cluster> left = MAP.clusters().stream()
                .filter(cluster -> cluster.tilesIn(robbed) == 0)
                .toList();
        assertThat(MAP.problems()).isEmpty();
        assertThat(String.join("\n", new StrategyMap(dammed, left, MAP.starts()).problems()))
                .contains("does not end in water", "start 1 has too few resources", "strategic resources differ");
    }
}
