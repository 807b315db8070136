package dev.oikumene.artifact.continent;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.json.Json;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Tile;
import dev.oikumene.world.continent.tiles.TileContents;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;

/** {@code tiles/index.json}, and a shard for each row of tiles, so that a client reads only the rows that it sees. */
final class TileIndex {
    private static final String FILE = "tiles/index.json";

    private TileIndex() {}

    static void write(ContinentPlan plan, List<Channel> layout, List<TileWriter.Written> tiles, WorldFiles files) {
        Map<String, List<TileWriter.Written>> rows = tiles.stream()
                .collect(Collectors.groupingBy(
                        written -> "tiles/index/" + written.tile().z() + "/"
                                + written.tile().y() + ".json",
                        LinkedHashMap::new,
                        Collectors.toList()));
        files.write(FILE, Json.indented(json -> {
            json.writeNumberField("formatVersion", WorldJson.FORMAT_VERSION);
            Json.decimal(json, "extentKm", plan.extentKm());
            json.writeNumberField("levels", Tile.levels(plan.size()));
            json.writeNumberField("tileCells", Tile.CELLS);
            json.writeNumberField("skirtCells", Tile.SKIRT);
            Json.objects(json, "channels", layout, (item, channel) -> {
                item.writeStringField("name", channel.name());
                item.writeNumberField("bits", channel.bits());
                item.writeBooleanField("categorical", channel.categorical());
            });
            Json.objects(json, "shards", List.copyOf(rows.entrySet()), (item, row) -> {
                byte[] shard = Json.compact(head -> Json.objects(
                                head, "tiles", row.getValue(), (entry, written) -> describe(entry, plan, written)))
                        .getBytes(UTF_8);
                files.write(row.getKey(), shard);
                item.writeNumberField("z", row.getValue().get(0).tile().z());
                item.writeNumberField("y", row.getValue().get(0).tile().y());
                item.writeStringField("file", row.getKey());
                item.writeNumberField("bytes", shard.length);
            });
        }));
    }

    private static void describe(JsonGenerator json, ContinentPlan plan, TileWriter.Written written)
            throws IOException {
        Envelope bounds = written.tile().bounds(plan);
        json.writeNumberField("z", written.tile().z());
        json.writeNumberField("x", written.tile().x());
        json.writeNumberField("y", written.tile().y());
        Json.decimal(json, "originXKm", bounds.getMinX());
        Json.decimal(json, "originYKm", bounds.getMinY());
        Json.decimal(json, "sideKm", bounds.getWidth());
        json.writeNumberField("lowestMetres", (long) Math.floor(written.lowestMetres()));
        json.writeNumberField("highestMetres", (long) Math.ceil(written.highestMetres()));
        Json.decimal(json, "errorMetres", written.errorMetres());
        json.writeNumberField("triangles", written.triangles());
        json.writeNumberField("meshBytes", written.meshBytes());
        TileContents contents = written.contents();
        ids(json, "provinces", contents.provinces(), Territory::id);
        ids(json, "locations", contents.locations(), Territory::id);
        ids(json, "lakes", contents.lakes(), Waters.Lake::id);
        ids(json, "rivers", contents.rivers(), Waters.River::id);
        ids(json, "roads", contents.roads(), Road::id);
    }

    private static <T> void ids(JsonGenerator json, String name, List<T> things, Function<T, Integer> id)
            throws IOException {
        WorldJson.raw(json, name, WorldJson.ids(things.stream().map(id).toList()));
    }
}
