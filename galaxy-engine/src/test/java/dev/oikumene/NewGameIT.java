package dev.oikumene;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.Commodity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of {@code docs/programmer.md}, with the real npm, tsc and wrangler. */
class NewGameIT {
    @Test
    void aProgrammerGetsFromTheTarballToAGame(@TempDir Path build, @TempDir Path desk) throws Exception {
        Galaxy galaxy = Galaxy.generate(Fixtures.smallConfig("new game").with("edition", 2));
        WorldConfig home = WorldConfig.builder()
                .set("id", "home")
                .set("seed", "home")
                .set("continent.rasterSize", 64)
                .build();
        try (OutputFolder folder = OutputFolder.open(build.resolve("worlds"), build.resolve("state"))) {
            folder.write(Worlds.of(List.of(home), () -> galaxy));
        }
        Fixtures.write(galaxy, build);
        Files.move(Fixtures.npm(build, build.resolve("worlds")), desk.resolve("game-npm.tgz"));

        Frontier frontier = galaxy.frontier();
        Map<String, Object> expected = Map.of(
                "frontier",
                        frontier.within(1000, 0, 0, 20).stream()
                                .map(frontier::name)
                                .toList(),
                "capital", galaxy.capital().name(),
                "ore", Cycles.of(galaxy.config()).price(Commodity.ORE, galaxy.capital(), 12));
        Node.test(
                "new-game.test.mjs",
                Map.of("DESK", desk.toString(), "EXPECTED", new ObjectMapper().writeValueAsString(expected)));
    }
}
