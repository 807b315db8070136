package dev.oikumene.artifact.strategy;

import static dev.oikumene.artifact.product.ProductRows.Removal.DELETE;
import static dev.oikumene.artifact.product.ProductRows.Removal.RETIRE;
import static dev.oikumene.artifact.product.ProductRows.table;

import dev.oikumene.artifact.product.ProductRows;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.format.sql.SqlTable;
import dev.oikumene.kernel.Resources;
import dev.oikumene.world.strategy.Board;
import dev.oikumene.world.strategy.BoardWindow;
import dev.oikumene.world.strategy.Resource;
import dev.oikumene.world.strategy.Start;
import dev.oikumene.world.strategy.StrategyMap;
import dev.oikumene.world.strategy.StrategyPipeline;
import dev.oikumene.world.strategy.StrategyTile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A strategy map as rows for D1. */
final class StrategySql {
    private static final int VERSION = 2;
    private static final SqlTable MAPS = table("strategy_maps", 1, 0, "width height players sea_level");
    private static final SqlTable TILES =
            table("strategy_tiles", 3, 0, "x y elevation terrain climate river flow coastal yield");
    private static final SqlTable RESOURCES = table("strategy_resources", 3, 1, "x y resource strategic cluster");
    private static final SqlTable STARTS =
            table("strategy_starts", 2, 0, "player center_x center_y city_x city_y score min_x max_x min_y max_y");
    private static final SqlTable REVEALED = table("strategy_revealed", 4, 0, "player x y visibility");

    private StrategySql() {}

    static SqlScript.Footprint write(StrategyPipeline.Result result, String hash, WorldFiles files) {
        return files.sql(
                hash, rows(files.worldId(), result.map(), result.landform().seaLevel()));
    }

    static Optional<ProductRows> read(StoredWorld stored) {
        return StrategyJson.read(stored, new ArrayList<>())
                .map(map -> rows(stored.worldId(), map, stored.json("map.json").number("seaLevel")));
    }

    private static ProductRows rows(String world, StrategyMap map, double seaLevel) {
        Board board = map.board();
        List<Object> about =
                List.of(world, board.side(), board.side(), map.starts().size(), seaLevel);
        List<List<Object>> tiles = IntStream.range(0, board.size())
                .mapToObj(cell -> tile(world, board, cell))
                .toList();
        List<List<Object>> starts =
                map.starts().stream().map(start -> start(world, board, start)).toList();
        List<List<Object>> revealed = map.starts().stream()
                .flatMap(start -> revealed(world, board, start))
                .toList();
        return new ProductRows(
                VERSION,
                Resources.text(StrategySql.class, "schema.sql"),
                List.of(
                        new ProductRows.Table(MAPS, RETIRE, List.of(about)),
                        new ProductRows.Table(TILES, RETIRE, tiles),
                        new ProductRows.Table(RESOURCES, DELETE, resources(world, map)),
                        new ProductRows.Table(STARTS, RETIRE, starts),
                        new ProductRows.Table(REVEALED, DELETE, revealed)));
    }

    private static List<Object> tile(String world, Board board, int cell) {
        StrategyTile square = board.at(cell);
        return List.of(
                world,
                board.x(cell),
                board.y(cell),
                square.elevation(),
                square.kind().name(),
                square.zone().name(),
                square.river(),
                square.flow() < 0 ? "" : StrategyJson.FLOWS.get(square.flow()),
                square.coastal(),
                square.yieldFactor());
    }

    private static List<List<Object>> resources(String world, StrategyMap map) {
        List<List<Object>> rows = new ArrayList<>();
        for (int index = 0; index < map.clusters().size(); index++) {
            Resource resource = map.clusters().get(index).resource();
            for (int cell : map.clusters().get(index).cells()) {
                rows.add(List.of(
                        world,
                        map.board().x(cell),
                        map.board().y(cell),
                        resource.name(),
                        resource.isStrategic(),
                        index));
            }
        }
        return rows;
    }

    private static List<Object> start(String world, Board board, Start start) {
        BoardWindow footprint = BoardWindow.footprint(board, start.centre());
        return List.of(
                world,
                start.player(),
                board.x(start.centre()),
                board.y(start.centre()),
                board.x(start.city()),
                board.y(start.city()),
                start.score(),
                footprint.left(),
                footprint.right(),
                footprint.top(),
                footprint.bottom());
    }

    private static Stream<List<Object>> revealed(String world, Board board, Start start) {
        BoardWindow region = BoardWindow.region(board, start.centre());
        return Arrays.stream(BoardWindow.revealed(board, start.centre()).cells())
                .mapToObj(cell -> List.of(
                        world,
                        start.player(),
                        board.x(cell),
                        board.y(cell),
                        region.contains(cell) ? "FULL" : "PARTIAL"));
    }
}
