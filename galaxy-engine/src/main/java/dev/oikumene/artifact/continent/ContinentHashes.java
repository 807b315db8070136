package dev.oikumene.artifact.continent;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The layers of a continent. Their lists of fields and channels are frozen: anything new needs a new layer. */
final class ContinentHashes {
    private static final List<String> LAND_FIELDS = List.of(
            "masses coast",
            "ridges widthKm metres crest",
            "basins depthMetres outline",
            "lakes level shore",
            "rivers order widthMetres mouth into course levels");
    private static final List<String> PEOPLE_FIELDS = List.of(
            "realms name biome mass seat shape",
            "provinces name biome mass seat shape realm",
            "locations name biome mass seat shape province neighbours",
            "roads from to kind cost course",
            "features kind location position",
            "labels kind subject text position offset minZoom");
    private static final List<String> SETTLEMENT_FIELDS =
            List.of("realms government", "locations settlement population");

    private static final List<String> LAND_CHANNELS = List.of(
            "height",
            "sediment",
            "flow",
            "water",
            "riverWidth",
            "biome",
            "grass",
            "rock",
            "canopy",
            "snow",
            "sand",
            "earth",
            "ice",
            "mud",
            "forest",
            "wetland");
    private static final List<String> PEOPLE_CHANNELS = List.of("location");

    static final List<String> PLACE_CHANNELS = List.of("temperature", "moisture");

    private ContinentHashes() {}

    static SortedMap<String, String> layers(JsonValue world, Channels channels) {
        Digest people = digest(world, PEOPLE_FIELDS, channels, PEOPLE_CHANNELS);
        for (JsonValue road : world.items("roads")) {
            add(people, road, "crossings means water position");
        }
        Digest corruption = digest(world, List.of(), channels, List.of("corruption"));
        add(corruption, world.items("influences").get(0), "sources position radiusKm");
        SortedMap<String, String> layers = new TreeMap<>(Map.of(
                "land",
                digest(world, LAND_FIELDS, channels, LAND_CHANNELS).hex(),
                "people",
                people.hex(),
                "corruption",
                corruption.hex()));
        if (WorldJson.isOnGlobe(world)) {
            layers.put(
                    "place",
                    digest(world, List.of(), channels, PLACE_CHANNELS)
                            .add(Numbers.scaled(world.number("latitude"), GlobePlace.DECIMALS))
                            .add(Numbers.scaled(world.number("longitude"), GlobePlace.DECIMALS))
                            .hex());
        }
        if (InhabitantsJson.isIn(world)) {
            layers.put(
                    "settlement",
                    digest(world, SETTLEMENT_FIELDS, channels, List.of()).hex());
        }
        return layers;
    }

    private static Digest digest(JsonValue world, List<String> fields, Channels channels, List<String> names) {
        Digest digest =
                new Digest().add(channels.size()).add(Numbers.scaled(world.number("extentKm"), Shapes.DECIMALS));
        fields.forEach(line -> add(digest, world, line));
        names.forEach(name -> digest.add(channels.get(name).samples()));
        return digest;
    }

    /** A line names a list, then fields of its items. */
    private static void add(Digest digest, JsonValue owner, String line) {
        List<String> words = List.of(line.split(" ", -1));
        List<JsonValue> items = owner.items(words.get(0));
        digest.add(items.size());
        for (JsonValue item : items) {
            words.subList(1, words.size())
                    .forEach(field -> add(digest, item.node().path(field)));
        }
    }

    private static void add(Digest digest, JsonNode value) {
        if (value.isArray()) {
            digest.add(value.size());
            value.forEach(item -> add(digest, item));
        } else if (value.isNumber()) {
            digest.add(Numbers.scaled(value.asDouble(), Shapes.DECIMALS));
        } else {
            digest.add(value.asText());
        }
    }
}
