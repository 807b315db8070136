package dev.oikumene.artifact.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Damage;
import dev.oikumene.Fixtures;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrategyProductTest {
    private static final World WORLD = Planets.of("two", "strategyMap.players=2", "terrain=greatCircles");

    private Path folder;
    private Product.Made made;

    @BeforeEach
    void write(@TempDir Path temp) {
        folder = temp.resolve("out");
        made = Products.write(new StrategyProduct(), WORLD, folder);
    }

    @Test
    void itReadsBackWithTheSameHashesAndListsItsCircles() throws IOException {
        List<String> problems = new ArrayList<>();
        assertThat(Products.verify(new StrategyProduct(), WORLD, folder, problems))
                .isEqualTo(made.layers());
        assertThat(problems).isEmpty();
        assertThat(Fixtures.json(folder.resolve("w/strategy/map.json")).get("greatCircles"))
                .hasSize(12);
    }

    @Test
    void aStartThatWasMovedOntoItsRivalIsCaught() throws IOException {
        Damage.edit(
                folder,
                "w/strategy/starts.json",
                json -> json.withObject("/starts/1").set("center", json.at("/starts/0/center")));
        List<String> problems = new ArrayList<>();
        assertThat(Products.verify(new StrategyProduct(), WORLD, folder, problems))
                .doesNotContainValue(made.layers().get("starts"));
        assertThat(problems).contains("on the strategy map, start 2 has a rival within 10 tiles");
    }

    @Test
    void anUnknownTerrainBreaksTheSchema() throws IOException {
        Damage.edit(
                folder,
                "w/strategy/tiles.json",
                json -> json.withObject("/tiles/7").put("terrain", "LAVA"));
        List<String> problems = new ArrayList<>();
        Products.verify(new StrategyProduct(), WORLD, folder, problems);
        assertThat(problems).singleElement().asString().contains("tiles/7/terrain", "breaks its schema");
    }
}
