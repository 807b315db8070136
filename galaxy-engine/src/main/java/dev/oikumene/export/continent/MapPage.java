package dev.oikumene.export.continent;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.export.html.Bundle;
import dev.oikumene.export.html.Html;
import dev.oikumene.export.json.Json;
import dev.oikumene.kernel.Labels;
import dev.oikumene.kernel.Resources;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.tiles.Tile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.LineString;

/** {@code map.html}: the picture tiles, with lines and names drawn over them. A page on disk may load only pictures. */
final class MapPage {
    private MapPage() {}

    static byte[] bytes(Continent continent) {
        Politics politics = continent.politics();
        Waters waters = continent.land().waters();
        String data = Json.compact(json -> {
            Json.decimal(json, "extent", continent.plan().extentKm());
            json.writeNumberField("levels", Tile.levels(continent.plan().size()));
            Json.objects(
                    json,
                    "masses",
                    continent.land().masses(),
                    (item, mass) -> WorldJson.raw(item, "shape", ShapeJson.areaText(mass)));
            Json.objects(
                    json,
                    "lakes",
                    waters.lakes(),
                    (item, lake) -> WorldJson.raw(item, "shape", ShapeJson.areaText(lake.shore())));
            Json.objects(json, "realms", politics.realms(), MapPage::territory);
            Json.objects(json, "provinces", politics.provinces(), MapPage::territory);
            Json.objects(json, "locations", politics.locations(), MapPage::territory);
            Json.objects(json, "rivers", waters.rivers(), (item, river) -> line(item, river.course(), river.order()));
            Json.objects(
                    json,
                    "roads",
                    continent.roads(),
                    (item, road) -> line(
                            item,
                            road.course(),
                            switch (road.kind()) {
                                case HIGHWAY -> 3;
                                case ROAD -> 2;
                                case TRACK -> 1;
                            }));
            Json.objects(json, "features", continent.features(), (item, feature) -> {
                item.writeStringField("kind", Labels.of(feature.kind()));
                WorldJson.raw(item, "position", ShapeJson.text(feature.position()));
            });
            Json.objects(json, "labels", continent.labels(), WorldJson::labelFields);
        });
        String script = Bundle.forMap()
                .add(MapPage.class, List.of("chart", "tiles", "overlay", "viewer"))
                .script();
        return Html.fill(
                        Resources.text(MapPage.class, "map.html"),
                        Map.of(
                                "data",
                                        "<script id=\"data\" type=\"application/json\">" + Html.scriptJson(data)
                                                + "</script>",
                                "script", "<script type=\"module\">" + script + "</script>"))
                .getBytes(UTF_8);
    }

    private static void territory(JsonGenerator json, Territory territory) throws IOException {
        json.writeStringField("name", territory.name());
        json.writeStringField("biome", territory.ground().label());
        WorldJson.raw(json, "seat", ShapeJson.text(territory.seat()));
        WorldJson.raw(json, "shape", ShapeJson.areaText(territory.shape()));
    }

    private static void line(JsonGenerator json, LineString course, int rank) throws IOException {
        json.writeNumberField("rank", rank);
        WorldJson.raw(json, "course", ShapeJson.text(course));
    }
}
