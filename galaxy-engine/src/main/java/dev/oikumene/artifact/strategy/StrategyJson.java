package dev.oikumene.artifact.strategy;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.world.strategy.Board;
import dev.oikumene.world.strategy.BoardWindow;
import dev.oikumene.world.strategy.Cluster;
import dev.oikumene.world.strategy.Fairness;
import dev.oikumene.world.strategy.MapRules;
import dev.oikumene.world.strategy.Resource;
import dev.oikumene.world.strategy.ResourceCount;
import dev.oikumene.world.strategy.Start;
import dev.oikumene.world.strategy.StrategyMap;
import dev.oikumene.world.strategy.StrategyPipeline;
import dev.oikumene.world.strategy.StrategyTile;
import dev.oikumene.world.strategy.TileKind;
import dev.oikumene.world.strategy.Zone;
import dev.oikumene.world.terrain.GreatCircle;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** map.json, tiles.json and starts.json, written and read back. */
final class StrategyJson {

    static final String SCHEMA = "strategy.schema.json";
    private static final int FORMAT_VERSION = 1;
    private static final Json.Fields VERSION = json -> json.writeNumberField("formatVersion", FORMAT_VERSION);

    /** In the order of {@link Compass}. */
    static final List<String> FLOWS = List.of("E", "S", "W", "N", "SE", "SW", "NW", "NE");

    private StrategyJson() {}

    static void write(StrategyPipeline.Result result, WorldFiles files) {
        StrategyMap map = result.map();
        Board board = map.board();
        Map<Integer, Resource> stock = new HashMap<>();
        map.clusters().forEach(cluster -> cluster.cells().forEach(cell -> stock.put(cell, cluster.resource())));
        List<Integer> cells = IntStream.range(0, board.size()).boxed().toList();
        files.stream(
                "tiles.json",
                out -> Json.list(out, VERSION, "tiles", cells, (json, cell) -> {
                    place(json, board, cell);
                    tile(json, board.at(cell));
                    Resource resource = stock.get(cell);
                    if (resource != null) {
                        json.writeStringField("resource", resource.name());
                    }
                }));
        files.stream(
                "starts.json",
                out -> Json.list(
                        out, VERSION, "starts", map.fairness().shares(), (json, share) -> start(json, board, share)));
        files.stream(
                "map.json",
                out -> Json.list(out, json -> metadata(json, result), "clusters", map.clusters(), (json, cluster) -> {
                    json.writeStringField("resource", cluster.resource().name());
                    json.writeFieldName("tiles");
                    json.writeArray(
                            cluster.cells().stream().mapToInt(Integer::intValue).toArray(),
                            0,
                            cluster.cells().size());
                }));
    }

    /** Gives nothing if the files break their schema, and adds that to {@code problems}. */
    static Optional<StrategyMap> read(StoredWorld stored, List<String> problems) {
        return stored.valid(List.of("map", "tiles", "starts"), FORMAT_VERSION, StrategyJson.class, SCHEMA, problems)
                .map(parts -> read(
                        parts.get(0),
                        parts.get(1),
                        parts.get(2),
                        MapRules.of(stored.config().rules(), stored.conditions())));
    }

    private static StrategyMap read(JsonValue metadata, JsonValue tiles, JsonValue starts, MapRules rules) {
        int side = metadata.integer("width");
        List<JsonValue> rows = tiles.items("tiles");
        if (side < Board.sideFor(metadata.integer("players"))
                || side > Board.LARGEST_SIDE
                || metadata.integer("height") != side
                || rows.size() != side * side
                || starts.items("starts").size() != metadata.integer("players")) {
            throw metadata.problem("disagrees with the number of tiles or starts");
        }
        Board board = new Board(side, rows.stream().map(StrategyJson::square).toList(), rules);
        List<Cluster> clusters = metadata.items("clusters").stream()
                .map(cluster -> cluster(cluster, rows))
                .toList();
        if (IntStream.range(0, rows.size()).anyMatch(cell -> cell(rows.get(cell), board) != cell)
                || rows.stream().filter(row -> row.has("resource")).count()
                        != clusters.stream()
                                .mapToInt(cluster -> cluster.cells().size())
                                .sum()) {
            throw tiles.problem("is out of order, or has resources outside the clusters");
        }
        return new StrategyMap(
                board,
                clusters,
                starts.items("starts").stream()
                        .map(start -> new Start(
                                start.integer("player"),
                                cell(start.get("center"), board),
                                cell(start.get("city"), board),
                                start.number("score")))
                        .toList());
    }

    private static void metadata(JsonGenerator json, StrategyPipeline.Result result) throws IOException {
        Fairness fairness = result.map().fairness();
        VERSION.write(json);
        json.writeNumberField("width", result.map().board().side());
        json.writeNumberField("height", result.map().board().side());
        json.writeNumberField("players", result.map().starts().size());
        json.writeNumberField("attempts", result.attempts());
        Json.decimal(json, "seaLevel", result.landform().seaLevel());
        Json.object(json, "fairness", figures -> {
            Json.decimal(figures, "strategicSpread", fairness.strategicSpread());
            Json.decimal(figures, "rivalVariation", fairness.rivalVariation());
            Json.decimal(figures, "landVariation", fairness.landVariation());
            Json.decimal(figures, "walkableRatio", fairness.walkableRatio());
        });
        Json.objects(json, "greatCircles", result.landform().circles(), StrategyJson::circle);
    }

    private static void circle(JsonGenerator json, GreatCircle circle) throws IOException {
        json.writeStringField("type", circle.kind().label());
        Json.decimal(json, "x", circle.x());
        Json.decimal(json, "y", circle.y());
        Json.decimal(json, "z", circle.z());
        Json.decimal(json, "radius", circle.radiusTiles());
        Json.decimal(json, "height", circle.heightMetres());
        Json.decimal(json, "weight", circle.weight());
    }

    private static void tile(JsonGenerator json, StrategyTile square) throws IOException {
        json.writeNumberField("elevation", square.elevation());
        json.writeStringField("terrain", square.kind().name());
        json.writeStringField("climate", square.zone().name());
        if (square.river() > 0) {
            json.writeNumberField("river", square.river());
            json.writeStringField("flow", FLOWS.get(square.flow()));
        }
        if (square.coastal()) {
            json.writeBooleanField("coastal", true);
        }
        if (square.fertile()) {
            Json.decimal(json, "yield", square.yieldFactor());
        }
    }

    private static StrategyTile square(JsonValue json) {
        return new StrategyTile(
                json.integer("elevation"),
                TileKind.valueOf(json.text("terrain")),
                Zone.valueOf(json.text("climate")),
                json.has("river") ? json.integer("river") : 0,
                json.has("flow") ? FLOWS.indexOf(json.text("flow")) : -1,
                json.flag("coastal"),
                json.has("yield"));
    }

    private static Cluster cluster(JsonValue json, List<JsonValue> tiles) {
        String resource = json.text("resource");
        List<Integer> cells =
                json.items("tiles").stream().map(cell -> cell.node().intValue()).toList();
        if (!cells.stream()
                .allMatch(cell -> cell < tiles.size()
                        && resource.equals(
                                tiles.get(cell).node().path("resource").asText()))) {
            throw json.problem("names a tile that has no " + resource);
        }
        return new Cluster(Resource.valueOf(resource), cells);
    }

    private static void start(JsonGenerator json, Board board, Fairness.Share share) throws IOException {
        Start start = share.start();
        json.writeNumberField("player", start.player());
        Json.object(json, "center", centre -> place(centre, board, start.centre()));
        Json.object(json, "city", city -> place(city, board, start.city()));
        Json.decimal(json, "score", start.score());
        Json.decimal(json, "nearestRival", share.nearestRival());
        Json.object(json, "region", region -> {
            window(region, BoardWindow.region(board, start.centre()));
            holdings(region, share.home().land(), share.region());
        });
        Json.object(json, "footprint", footprint -> {
            window(footprint, BoardWindow.footprint(board, start.centre()));
            holdings(footprint, share.land(), share.footprint());
        });
        Json.object(json, "revealed", revealed -> {
            BoardWindow window = BoardWindow.revealed(board, start.centre());
            window(revealed, window);
            revealed.writeNumberField("tiles", window.side() * window.side());
        });
        json.writeNumberField("openRegions", share.openRegions());
        Json.decimal(json, "walkableLand", share.walkableLand());
    }

    private static void window(JsonGenerator json, BoardWindow window) throws IOException {
        json.writeNumberField("minX", window.left());
        json.writeNumberField("maxX", window.right());
        json.writeNumberField("minY", window.top());
        json.writeNumberField("maxY", window.bottom());
    }

    private static void holdings(JsonGenerator json, int land, ResourceCount holdings) throws IOException {
        json.writeNumberField("land", land);
        json.writeNumberField("basic", holdings.basicTiles());
        json.writeNumberField("strategic", holdings.strategicTiles());
    }

    private static void place(JsonGenerator json, Board board, int cell) throws IOException {
        json.writeNumberField("x", board.x(cell));
        json.writeNumberField("y", board.y(cell));
    }

    private static int cell(JsonValue json, Board board) {
        if (json.integer("x") >= board.side() || json.integer("y") >= board.side()) {
            throw json.problem("is off the map");
        }
        return board.cell(json.integer("x"), json.integer("y"));
    }
}
