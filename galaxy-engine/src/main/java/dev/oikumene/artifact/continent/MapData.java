package dev.oikumene.artifact.continent;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.format.html.Html;
import dev.oikumene.format.json.Json;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.GroundPalette;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.tiles.Tile;
import java.io.IOException;
import org.locationtech.jts.geom.LineString;

/** The lines and names that {@code map.html} draws, in the shapes of {@code world.json}. */
final class MapData {
    private MapData() {}

    static String json(Continent continent) {
        Politics politics = continent.politics();
        Waters waters = continent.land().waters();
        return Json.compact(json -> {
            Json.decimal(json, "extent", continent.plan().extentKm());
            json.writeStringField(
                    "water", Html.colour(new GroundPalette(continent.plan().ecology()).colour(Ground.FRESHWATER)));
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
            Json.objects(json, "realms", politics.realms(), MapData::territory);
            Json.objects(json, "provinces", politics.provinces(), MapData::territory);
            Json.objects(json, "locations", politics.locations(), (item, location) -> {
                territory(item, location);
                InhabitantsJson.location(item, politics, location);
            });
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
                item.writeStringField("kind", EnumText.of(feature.kind()));
                WorldJson.raw(item, "position", ShapeJson.text(feature.position()));
            });
            Json.objects(json, "labels", continent.labels(), WorldJson::labelFields);
        });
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
