package dev.oikumene.artifact.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.Damage;
import dev.oikumene.Fixtures;
import dev.oikumene.OutputFolder;
import dev.oikumene.Worlds;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.format.png.Png;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule that ties a map to its planet fails on files that break it. */
class StrategyCheckIT {
    private static final int SIDE = 80;
    private static final int WIDTH = 64;
    private static final String[] SETTINGS = {
        "edition=2", "strategyMap.players=2", "terrain=greatCircles", "globe.mapWidth=" + WIDTH, "globe.detail=1"
    };
    private static final World WORLD = Planets.of("two", SETTINGS);

    private Path folder;

    @BeforeEach
    void write(@TempDir Path temp) {
        folder = temp.resolve("out");
        try (OutputFolder out = OutputFolder.open(folder, temp.resolve("state"))) {
            out.write(Worlds.of(List.of(WORLD.config()), Fixtures::small));
        }
        assertThat(problems(WORLD)).isEmpty();
    }

    @Test
    void aGlobeWithAnotherCoastIsCaught() throws IOException {
        JsonNode city = city();
        int pixel = ((int) ((city.get("y").asInt() + 0.5) * WIDTH / 2 / SIDE)) * WIDTH
                + (int) ((city.get("x").asInt() + 0.5) * WIDTH / SIDE);
        editHeights(heights -> heights[2 * pixel] = 0);
        assertThat(problems(WORLD))
                .containsExactly("on the strategy map, the city of start 1 stands in the globe's sea");
        editHeights(heights -> Arrays.fill(heights, (byte) 0));
        assertThat(problems(WORLD)).anyMatch(problem -> problem.contains("100% of the land is sea on the globe"));
        editHeights(heights -> Arrays.fill(heights, (byte) 0x90));
        assertThat(problems(WORLD)).singleElement().asString().contains("is sea where the globe has land");
    }

    @Test
    void aRiverThatClimbsIsCaught() throws IOException {
        Damage.edit(
                folder,
                "w/strategy/tiles.json",
                json -> ((ObjectNode) json.get("tiles").findParent("river")).put("elevation", -5000));
        assertThat(problems(WORLD)).anyMatch(problem -> problem.endsWith(" climbs"));
    }

    @Test
    void aMaroonedCityIsCaught() throws IOException {
        JsonNode city = city();
        Damage.edit(folder, "w/strategy/tiles.json", json -> {
            for (int near : new int[] {0, 1, 2, 3, 5, 6, 7, 8}) {
                int cell = (city.get("y").asInt() + near / 3 - 1) * SIDE
                        + Math.floorMod(city.get("x").asInt() + near % 3 - 1, SIDE);
                json.withObject("/tiles/" + cell).put("terrain", "LAKE");
            }
        });
        assertThat(problems(WORLD)).anyMatch(problem -> problem.contains("times the land of another"));
    }

    @Test
    void waterAndForestsOnAnAirlessRockAreCaught() {
        assertThat(problems(Planets.of(new Conditions(0, 288, 0, 6371), "two", SETTINGS)))
                .anyMatch(problem -> problem.endsWith("is on a dry planet"))
                .anyMatch(problem -> problem.endsWith("is on a planet without running water"))
                .anyMatch(problem -> problem.endsWith("is on a planet that is not green"));
    }

    private JsonNode city() throws IOException {
        return Fixtures.json(folder.resolve("w/strategy/starts.json")).at("/starts/0/city");
    }

    private void editHeights(Consumer<byte[]> change) throws IOException {
        Path file = folder.resolve("w/globe/height.png");
        byte[] heights;
        try (InputStream in = Files.newInputStream(file)) {
            heights = Png.readGrey16(in, WIDTH, WIDTH / 2);
        }
        change.accept(heights);
        Files.write(file, Png.grey16(WIDTH, WIDTH / 2, heights));
        Damage.reseal(folder, "w/globe/height.png");
    }

    private List<String> problems(World world) {
        List<String> problems = new ArrayList<>();
        Products.verify(new StrategyProduct(), world, folder, problems);
        return problems;
    }
}
