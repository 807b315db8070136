package dev.oikumene.artifact.continent;

import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.continent.tiles.Tile;
import java.util.List;
import java.util.LongSummaryStatistics;

/** Whether a client can stream this continent: each figure beside its budget. */
final class StreamingBudgets {
    private static final double MB = 1 << 20;

    /** Enough to fill a large screen, with the next level already loading. */
    private static final int TILES_IN_VIEW = 128;

    private static final double FLOAT_ROUNDOFF = 1.0 / (1 << 23);

    private record Budget(String name, double value, double limit) {}

    private final List<Budget> budgets;
    private final int tiles;

    StreamingBudgets(ContinentPlan plan, Channels channels, List<TileWriter.Written> written) {
        tiles = written.size();
        LongSummaryStatistics bytes = written.stream()
                .mapToLong(tile -> (long) tile.dataBytes() + tile.meshBytes())
                .summaryStatistics();
        budgets = List.of(
                new Budget(
                        "rasterMemoryMb",
                        channels.all().stream().mapToInt(Channel::bits).sum() / 8.0 * plan.size() * plan.size() / MB,
                        256),
                new Budget("largestTileMb", bytes.getMax() / MB, 8),
                new Budget("viewCacheMb", Math.min(tiles, TILES_IN_VIEW) * bytes.getAverage() / MB, 128),
                new Budget("allTilesMb", bytes.getSum() / MB, 1024),
                new Budget(
                        "largestTileTriangles",
                        written.stream()
                                .mapToInt(TileWriter.Written::triangles)
                                .max()
                                .orElse(0),
                        2 * Tile.CELLS * Tile.CELLS),
                new Budget("roundoffMetres", 1000 * plan.extentKm() * FLOAT_ROUNDOFF, 5));
    }

    List<String> problems() {
        return budgets.stream()
                .filter(budget -> budget.value() > budget.limit())
                .map(budget -> budget.name() + " is " + Numbers.text(budget.value(), 1) + ", over its budget of "
                        + Numbers.text(budget.limit(), 0))
                .toList();
    }

    byte[] json() {
        return Json.indented(json -> {
            json.writeNumberField("formatVersion", WorldJson.FORMAT_VERSION);
            json.writeBooleanField("ready", problems().isEmpty());
            json.writeNumberField("tiles", tiles);
            for (Budget budget : budgets) {
                Json.object(json, budget.name(), figure -> {
                    Json.decimal(figure, "value", Numbers.round(budget.value(), 3));
                    Json.decimal(figure, "budget", budget.limit());
                });
            }
        });
    }
}
