package dev.oikumene.artifact.strategy;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A strategy map as rows for D1. */
final class StrategySql {
    private static final SqlTable MAPS = table("strategy_maps", 1, 0, "width height players sea_level");
    private static final SqlTable TILES =
            table("strategy_tiles", 3, 0, "x y elevation terrain climate river flow coastal yield");
    private static final SqlTable RESOURCES = table("strategy_resources", 3, 1, "x y resource strategic cluster");
    private static final SqlTable STARTS =
            table("strategy_starts", 2, 0, "player center_x center_y city_x city_y score min_x max_x min_y max_y");
    private static final SqlTable REVEALED = table("strategy_revealed", 4, 0, "player x y visibility");

    private StrategySql() {}

    static SqlScript.Footprint write(StrategyPipeline.Result result, String hash, WorldFiles files) {
        StrategyMap map = result.map();
        Board board = map.board();
        String world = files.worldId();
        return files.sql(hash, List.of(Resources.text(StrategySql.class, "schema.sql")), script -> {
            script.upsert(
                    MAPS,
                    List.of(List.of(
                            world,
                            board.side(),
                            board.side(),
                            map.starts().size(),
                            result.landform().seaLevel())));
            script.upsert(
                    TILES,
                    IntStream.range(0, board.size())
                            .mapToObj(cell -> tile(world, board, cell))
                            .toList());
            script.upsert(RESOURCES, resources(world, map));
            script.upsert(
                    STARTS,
                    map.starts().stream()
                            .map(start -> start(world, board, start))
                            .toList());
            script.upsert(
                    REVEALED,
                    map.starts().stream()
                            .flatMap(start -> revealed(world, board, start))
                            .toList());
        });
    }

    private static SqlTable table(String name, int keyColumns, int indexes, String columns) {
        return new SqlTable(name, List.of(("world_id " + columns).split(" ")), keyColumns, indexes);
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
