package dev.oikumene.artifact.continent;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.terrain.GlobePlace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes {@code world.json}: all of a continent that is not a raster, with an item on each line. */
final class WorldJson {
    static final String FILE = "world.json";
    static final int FORMAT_VERSION = 1;

    private final List<byte[]> lists = new ArrayList<>();
    private final ContinentPlan plan;
    private final @Nullable Whereabouts where;

    WorldJson(Continent continent) {
        plan = continent.plan();
        where = continent.land().whereabouts();
        addLand(continent.land());
        addTerritories(continent.politics());
        addRoads(continent.roads());
        addMarks(continent);
    }

    static boolean isOnGlobe(JsonValue world) {
        return world.has("latitude");
    }

    InputStream open(String contentHash) {
        String head = Json.compact(json -> {
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeStringField("contentHash", contentHash);
            Json.decimal(json, "extentKm", plan.extentKm());
            json.writeNumberField("rasterSize", plan.size());
            if (where != null) {
                raw(json, "latitude", Numbers.text(where.centre().latitude(), GlobePlace.DECIMALS));
                raw(json, "longitude", Numbers.text(where.centre().longitude(), GlobePlace.DECIMALS));
            }
        });
        List<byte[]> parts = new ArrayList<>(lists);
        parts.add(0, head.substring(0, head.length() - 1).getBytes(UTF_8));
        parts.add("\n}\n".getBytes(UTF_8));
        return new SequenceInputStream(Collections.enumeration(
                parts.stream().map(ByteArrayInputStream::new).toList()));
    }

    private void addLand(Land land) {
        add("masses", IntStream.range(0, land.masses().size()).boxed().toList(), (json, index) -> {
            json.writeNumberField("id", index + 1);
            raw(json, "coast", ShapeJson.text(land.masses().get(index)));
        });
        add("ridges", land.geography().ridges(), (json, ridge) -> {
            json.writeNumberField("id", ridge.id());
            measure(json, "widthKm", ridge.widthKm());
            measure(json, "metres", ridge.metres());
            raw(json, "crest", ShapeJson.text(ridge.crest()));
        });
        add("basins", land.geography().basins(), (json, basin) -> {
            json.writeNumberField("id", basin.id());
            measure(json, "depthMetres", basin.depthMetres());
            raw(json, "outline", ShapeJson.text(basin.outline()));
        });
        add("lakes", land.waters().lakes(), (json, lake) -> {
            json.writeNumberField("id", lake.id());
            measure(json, "level", lake.level());
            raw(json, "shore", ShapeJson.text(lake.shore()));
        });
        add("rivers", land.waters().rivers(), (json, river) -> {
            json.writeNumberField("id", river.id());
            json.writeNumberField("order", river.order());
            measure(json, "widthMetres", river.widthMetres());
            json.writeStringField("mouth", EnumText.of(river.mouth()));
            json.writeNumberField("into", river.into());
            raw(json, "course", ShapeJson.text(river.course()));
            raw(
                    json,
                    "levels",
                    Arrays.stream(river.course().getCoordinates())
                            .map(point -> Numbers.text(point.getZ(), Shapes.DECIMALS))
                            .collect(Collectors.joining(",", "[", "]")));
        });
    }

    private void addTerritories(Politics politics) {
        add("realms", politics.realms(), (json, realm) -> {
            territory(json, realm);
            InhabitantsJson.realm(json, politics, realm);
        });
        List<List<Integer>> provinceNeighbours = politics.provinceNeighbours();
        add("provinces", politics.provinces(), (json, province) -> {
            territory(json, province);
            json.writeNumberField("realm", province.parent());
            raw(json, "neighbours", ids(provinceNeighbours.get(province.id() - 1)));
        });
        add("locations", politics.locations(), (json, location) -> {
            territory(json, location);
            InhabitantsJson.location(json, politics, location);
            json.writeNumberField("province", location.parent());
            raw(json, "neighbours", ids(politics.neighbours().get(location.id() - 1)));
        });
    }

    private static void territory(JsonGenerator json, Territory territory) throws IOException {
        json.writeNumberField("id", territory.id());
        json.writeStringField("name", territory.name());
        json.writeStringField("biome", territory.ground().label());
        json.writeNumberField("mass", territory.mass());
        measure(json, "areaKm2", territory.shape().getArea());
        raw(json, "seat", ShapeJson.text(territory.seat()));
        raw(json, "shape", ShapeJson.areaText(territory.shape()));
    }

    private void addRoads(List<Road> roads) {
        add("roads", roads, (json, road) -> {
            json.writeNumberField("id", road.id());
            json.writeNumberField("from", road.from());
            json.writeNumberField("to", road.to());
            json.writeStringField("kind", EnumText.of(road.kind()));
            measure(json, "cost", road.cost());
            raw(json, "course", ShapeJson.text(road.course()));
            Json.objects(json, "crossings", road.crossings(), (item, crossing) -> {
                item.writeStringField("means", EnumText.of(crossing.means()));
                item.writeNumberField("water", crossing.water());
                raw(item, "position", ShapeJson.text(crossing.position()));
            });
        });
    }

    private void addMarks(Continent continent) {
        add("features", continent.features(), (json, feature) -> {
            json.writeNumberField("id", feature.id());
            json.writeStringField("kind", EnumText.of(feature.kind()));
            json.writeNumberField("location", feature.location());
            raw(json, "position", ShapeJson.text(feature.position()));
            raw(json, "footprint", ShapeJson.text(feature.footprint()));
        });
        add("labels", continent.labels(), WorldJson::labelFields);
        add("influences", continent.influences(), (json, influence) -> {
            json.writeNumberField("id", influence.id());
            json.writeStringField("name", influence.name());
            Json.objects(json, "sources", influence.sources(), (item, source) -> {
                raw(item, "position", ShapeJson.text(source.position()));
                measure(item, "radiusKm", source.radiusKm());
            });
        });
    }

    static void labelFields(JsonGenerator json, Label label) throws IOException {
        json.writeStringField("kind", EnumText.of(label.kind()));
        json.writeNumberField("subject", label.subject());
        json.writeStringField("text", label.text());
        raw(json, "position", ShapeJson.text(label.position()));
        json.writeNumberField("offset", label.offset());
        json.writeNumberField("pixels", label.kind().pixels());
        json.writeNumberField("minZoom", label.minZoom());
    }

    private <T> void add(String name, List<T> items, Json.ItemFields<T> fields) {
        ByteArrayOutputStream list = new ByteArrayOutputStream();
        list.writeBytes((",\n\"" + name + "\":[\n").getBytes(UTF_8));
        try {
            Json.separated(list, ",\n", items, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        list.write(']');
        lists.add(list.toByteArray());
    }

    static String ids(List<Integer> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
    }

    static void raw(JsonGenerator json, String name, String value) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(value);
    }

    private static void measure(JsonGenerator json, String name, double value) throws IOException {
        raw(json, name, Numbers.text(value, Shapes.DECIMALS));
    }
}
