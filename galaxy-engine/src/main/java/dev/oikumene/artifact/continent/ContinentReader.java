package dev.oikumene.artifact.continent;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.config.WorldRulesConfig;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Influence;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** Rebuilds a continent from {@code world.json}, which must fit its schema, and its channels. Every id is checked. */
record ContinentReader(JsonValue world, Channels channels) {
    Continent read(Conditions conditions, WorldRulesConfig rules) {
        List<Territory> realms = territories("realms", item -> 0);
        List<Territory> provinces = territories("provinces", item -> id(item, "realm", "realms"));
        List<Territory> locations = territories("locations", item -> id(item, "province", "provinces"));
        // A stored continent has no seed, and its rules need none.
        ContinentPlan plan = new ContinentPlan(
                new Seed(0),
                conditions,
                channels.size(),
                world.number("extentKm"),
                realms.size(),
                provinces.size(),
                locations.size(),
                rules.biomesFromClimate());
        int[] locationIds = new int[plan.size() * plan.size()];
        Arrays.setAll(locationIds, channels.get("location")::at);
        if (Arrays.stream(locationIds).anyMatch(id -> id > locations.size())) {
            throw world.problem("lacks a location that rasters/location.png holds");
        }
        List<List<Integer>> neighbours = list(
                "locations",
                item -> item.get("neighbours")
                        .node()
                        .valueStream()
                        .map(JsonNode::asInt)
                        .toList());
        Politics politics =
                new Politics(realms, provinces, locations, locationIds, neighbours, InhabitantsJson.read(world));
        return new Continent(
                land(plan),
                politics,
                list("roads", this::road),
                list("features", this::feature),
                world.items("labels").stream().map(ContinentReader::label).toList(),
                influences(),
                cover("effective-"));
    }

    private Land land(ContinentPlan plan) {
        Geography geography = new Geography(
                list(
                        "ridges",
                        item -> new Geography.Ridge(
                                item.integer("id"),
                                ShapeJson.line(item, "crest"),
                                item.number("widthKm"),
                                item.number("metres"))),
                list(
                        "basins",
                        item -> new Geography.Basin(
                                item.integer("id"), ShapeJson.polygon(item, "outline"), item.number("depthMetres"))));
        Heights heights = new Heights(
                channels.metres(),
                floats("slope", steps -> steps * Channels.SLOPE_PER_STEP),
                floats("sediment", steps -> steps * Channels.METRES_PER_STEP));
        Waters waters = new Waters(
                bytes("water", Waters.RIVER),
                floats("flow", steps -> steps * (steps / Channels.FLOW_STEPS_PER_KM / Channels.FLOW_STEPS_PER_KM)),
                floats("riverWidth", steps -> steps * Channels.RIVER_METRES_PER_STEP),
                list(
                        "lakes",
                        item -> new Waters.Lake(
                                item.integer("id"), ShapeJson.polygon(item, "shore"), item.number("level"))),
                list("rivers", this::river));
        return new Land(
                plan,
                geography,
                heights,
                list("masses", item -> ShapeJson.polygon(item, "coast")),
                waters,
                cover(""),
                whereabouts());
    }

    private @Nullable Whereabouts whereabouts() {
        return WorldJson.isOnGlobe(world)
                ? new Whereabouts(
                        new GlobePlace(world.number("latitude"), world.number("longitude")),
                        floats("temperature", steps -> steps * Channels.KELVIN_PER_STEP),
                        floats("moisture", steps -> steps / (double) Channels.MOISTURE_STEPS))
                : null;
    }

    private Waters.River river(JsonValue item) {
        LineString course = ShapeJson.line(item, "course");
        for (int at = 0; at < course.getNumPoints(); at++) {
            course.getCoordinateN(at).setZ(item.get("levels").node().path(at).asDouble());
        }
        Waters.Mouth mouth = item.choice("mouth", Waters.Mouth.values(), EnumText::of);
        int into = mouth == Waters.Mouth.SEA || mouth == Waters.Mouth.EDGE
                ? 0
                : id(item, "into", EnumText.of(mouth) + "s");
        return new Waters.River(
                item.integer("id"), course, item.integer("order"), item.number("widthMetres"), mouth, into);
    }

    private Cover cover(String prefix) {
        return new Cover(
                bytes(prefix + "biome", Ground.values().length - 1),
                Arrays.stream(Cover.Material.values())
                        .map(material -> bytes(prefix + Channels.nameOf(material), 255))
                        .toList(),
                bytes(prefix + "forest", 255),
                bytes(prefix + "wetland", 255));
    }

    private List<Territory> territories(String name, ToIntFunction<JsonValue> parent) {
        return list(
                name,
                item -> new Territory(
                        item.integer("id"),
                        parent.applyAsInt(item),
                        item.text("name"),
                        ShapeJson.area(item, "shape"),
                        ShapeJson.point(item, "seat"),
                        item.choice("biome", Ground.values(), Ground::label),
                        id(item, "mass", "masses")));
    }

    private Road road(JsonValue item) {
        List<Road.Crossing> crossings = item.items("crossings").stream()
                .map(crossing -> {
                    Road.Means means = crossing.choice("means", Road.Means.values(), EnumText::of);
                    return new Road.Crossing(
                            means,
                            ShapeJson.point(crossing, "position"),
                            id(crossing, "water", means == Road.Means.FERRY ? "lakes" : "rivers"));
                })
                .toList();
        return new Road(
                item.integer("id"),
                id(item, "from", "locations"),
                id(item, "to", "locations"),
                item.choice("kind", Road.Kind.values(), EnumText::of),
                item.number("cost"),
                ShapeJson.line(item, "course"),
                crossings);
    }

    private Feature feature(JsonValue item) {
        return new Feature(
                item.integer("id"),
                item.choice("kind", Feature.Kind.values(), EnumText::of),
                id(item, "location", "locations"),
                ShapeJson.point(item, "position"),
                ShapeJson.polygon(item, "footprint"));
    }

    private static Label label(JsonValue item) {
        return new Label(
                item.choice("kind", Label.Kind.values(), EnumText::of),
                item.integer("subject"),
                item.text("text"),
                ShapeJson.point(item, "position"),
                item.integer("offset"),
                item.integer("minZoom"));
    }

    private List<Influence> influences() {
        return list(
                "influences",
                item -> new Influence(
                        item.integer("id"),
                        item.text("name"),
                        item.items("sources").stream()
                                .map(source -> new Influence.Source(
                                        ShapeJson.point(source, "position"), source.number("radiusKm")))
                                .toList(),
                        bytes(item.text("name"), 255)));
    }

    private <T> List<T> list(String name, Function<JsonValue, T> reader) {
        List<T> items = new ArrayList<>();
        for (JsonValue item : world.items(name)) {
            if (item.integer("id") != items.size() + 1) {
                throw item.problem("must have the id " + (items.size() + 1));
            }
            items.add(reader.apply(item));
        }
        return items;
    }

    private int id(JsonValue item, String field, String list) {
        int id = item.integer(field);
        if (id < 1 || id > world.node().path(list).size()) {
            throw item.problem("has " + field + " " + id + ", which is none of the " + list);
        }
        return id;
    }

    private FloatGrid floats(String name, IntToDoubleFunction unit) {
        Channel channel = channels.get(name);
        return FloatGrid.of(
                channel.size(), channel.size(), (column, row) -> unit.applyAsDouble(channel.at(column, row)));
    }

    private ByteGrid bytes(String name, int most) {
        byte[] samples = channels.get(name).samples();
        for (byte sample : samples) {
            if (Byte.toUnsignedInt(sample) > most) {
                throw new GalaxyException(
                        "rasters/" + name + ".png holds the unknown value " + Byte.toUnsignedInt(sample));
            }
        }
        return new ByteGrid(channels.size(), channels.size(), samples);
    }
}
