package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.world.Planets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldsIT {
    private static Path folder;

    @BeforeAll
    static void write(@TempDir Path temp) {
        WorldConfig home = WorldConfig.builder()
                .set("id", "home")
                .set("system", "habitable")
                .set("globe.mapWidth", 256)
                .set("globe.detail", 1)
                .set("strategyMap", "")
                .set("continent", "")
                .build();
        WorldConfig joined = Planets.config(
                        "joined",
                        "edition=2",
                        "globe.mapWidth=256",
                        "globe.detail=1",
                        "strategyMap.players=2",
                        "continent.preset=province")
                .with("id", "joined");
        folder = temp.resolve("worlds");
        try (OutputFolder out = OutputFolder.open(folder, temp.resolve("state"))) {
            out.write(Worlds.of(List.of(home, joined), Fixtures::standard));
        }
    }

    @Test
    void itsPageWorksOfflineInARealBrowser() throws Exception {
        Node.test(
                "worlds.test.mjs",
                Map.of(
                        "CHROMIUM",
                        Node.chromium(),
                        "INDEX",
                        folder.resolve("index.html").toString()));
    }

    @Test
    void everyMeshPassesTheValidator() throws Exception {
        Node.test("gltf.test.mjs", Map.of("FOLDER", folder.toString()));
    }

    @Test
    void wranglerLoadsItsTablesBesideAGalaxy(@TempDir Path temp) throws Exception {
        LocalD1 database = new LocalD1(temp.resolve("d1"));
        database.migrate(Fixtures.write(Fixtures.small(), temp)).succeeded();
        database.migrate(folder.resolve("home")).succeeded();
        JsonNode world = Fixtures.json(folder.resolve("home/continent/world.json"));
        JsonNode city =
                Fixtures.json(folder.resolve("home/strategy/starts.json")).at("/starts/3/city");
        JsonNode tile = Fixtures.json(folder.resolve("home/strategy/tiles.json"))
                .get("tiles")
                .get(113 * city.get("y").asInt() + city.get("x").asInt());
        JsonNode row = database.query("""
                        SELECT (SELECT count(*) FROM systems), (SELECT sum(complete) FROM worlds),
                          (SELECT count(*) FROM strategy_tiles), (SELECT count(*) FROM strategy_revealed WHERE visibility = 'FULL'),
                          (SELECT terrain FROM strategy_starts JOIN strategy_tiles ON x = city_x AND y = city_y WHERE player = 4),
                          (SELECT count(*) FROM continent_provinces), (SELECT count(*) FROM continent_roads),
                          (SELECT name FROM continent_locations WHERE id = 7)""").at("/0/results/0");
        assertThat(row.valueStream().map(JsonNode::asText).toList())
                .isEqualTo(Stream.of(
                                Fixtures.small().systems().size(),
                                3,
                                113 * 113,
                                4 * 225,
                                tile.get("terrain").asText(),
                                world.get("provinces").size(),
                                world.get("roads").size(),
                                world.at("/locations/6/name").asText())
                        .map(String::valueOf)
                        .toList());
    }

    @Test
    void itPassesItsCheckUntilItIsDamaged() throws IOException {
        assertThat(Worlds.check(folder)).containsExactly("home", "joined");
        Damage.edit(folder, "home/planet.json", json -> json.put("radiusKm", 1));
        assertThatThrownBy(() -> Worlds.check(folder))
                .hasMessageContaining("world home: the planet layer does not have the hash");
    }
}
