package dev.oikumene.artifact.globe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Surface;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobeProductTest {
    private static World world(Conditions planet) {
        WorldConfig config = WorldConfig.builder()
                .set("id", "w")
                .set("seed", "s")
                .set("globe.mapWidth", "129")
                .build();
        return new World(config, Seed.of("globe"), planet);
    }

    @ParameterizedTest
    @CsvSource({"0.5,288,6,6371", "0,250,0,100", "0.3,40,3,2000", "0.1,700,11,6000", "1,295,7,7000", "0,290,5,4000"})
    void anyPlanetReadsBackWithTheSameHashes(double ocean, int kelvin, int air, double radius, @TempDir Path folder) {
        World world = world(new Conditions(ocean, kelvin, air, radius));
        Product.Made made = Products.write(new GlobeProduct(), world, folder.resolve("out"));
        List<String> problems = new ArrayList<>();
        assertThat(Products.verify(new GlobeProduct(), world, folder.resolve("out"), problems))
                .isEqualTo(made.layers());
        assertThat(problems).isEmpty();
    }

    @Test
    void anotherDecoderReadsTheHeightsToHalfAMetre(@TempDir Path folder) throws IOException {
        World world = world(Conditions.STANDALONE);
        Products.write(new GlobeProduct(), world, folder.resolve("out"));
        BufferedImage image =
                ImageIO.read(folder.resolve("out/w/globe/height.png").toFile());
        FloatGrid elevation = Surface.of(world, 129, 64).elevation();
        for (int row = 0; row < 64; row++) {
            for (int column = 0; column < 129; column++) {
                double metres = (image.getRaster().getSample(column, row, 0) - 32768) * 0.5;
                assertThat(elevation.get(column, row) - metres).isBetween(0.0, 0.5);
            }
        }
    }

    @Test
    void verifyNoticesTheMapsOfAnotherPlanet(@TempDir Path folder) {
        Products.write(new GlobeProduct(), world(Conditions.STANDALONE), folder.resolve("out"));
        List<String> problems = new ArrayList<>();
        Products.verify(new GlobeProduct(), world(new Conditions(0.8, 288, 6, 6371)), folder.resolve("out"), problems);
        assertThat(problems).singleElement().asString().startsWith("w/globe/biome.png has an ocean share");
    }

    @ParameterizedTest
    @CsvSource({"0.5,288,6", "0.5,236,6", "0.2,120,0", "0.1,700,11", "0.4,295,10", "0.2,345,8", "0.3,275,3", "1,337,7"})
    void biomesThatFollowTheClimateReadBack(double ocean, int kelvin, int air, @TempDir Path folder) {
        World world = Planets.of(new Conditions(ocean, kelvin, air, 5000), "s", "edition=2", "globe.mapWidth=64");
        Products.write(new GlobeProduct(), world, folder.resolve("out"));
        List<String> problems = new ArrayList<>();
        Products.verify(new GlobeProduct(), world, folder.resolve("out"), problems);
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"236,6", "288,11", "288,0", "260,6"})
    void biomesThatTheClimateRulesOutAreCaught(int kelvin, int air) {
        GlobeMaps green = GlobeMaps.of(Surface.of(Planets.of("s", "edition=2"), 64, 32));
        assertThat(GlobeCheck.problems(green, new Ecology(new Conditions(0.5, kelvin, air, 6371), true)))
                .first()
                .asString()
                .endsWith("rule out");
    }

    @Test
    void aFrozenPlanetHasRiversOnlyWhereBiomesIgnoreTheClimate() {
        Conditions frozen = new Conditions(0.5, 236, 6, 6371);
        GlobeMaps first = GlobeMaps.of(Surface.of(Planets.of(frozen, "s"), 64, 32));
        GlobeMaps second = GlobeMaps.of(Surface.of(Planets.of(frozen, "s", "edition=2"), 64, 32));
        assertThat(second.rivers().cells()).containsOnly(0);
        assertThat(GlobeCheck.problems(first, new Ecology(frozen, false))).isEmpty();
        assertThat(GlobeCheck.problems(first, new Ecology(frozen, true)))
                .contains("rivers.png has rivers, but the planet has no running water");
    }

    @Test
    void aDammedRiverAndLandInTheSeaAreCaught() {
        GlobeMaps maps = GlobeMaps.of(Surface.of(world(Conditions.STANDALONE), 256, 128));
        Map<String, String> before = maps.layers();
        int dam = IntStream.range(0, 256 * 128)
                .map(maps::downstream)
                .filter(cell -> cell >= 0 && !maps.isSea(cell))
                .findFirst()
                .orElseThrow();
        maps.rivers().cells()[dam] = 0;
        maps.biomes()
                .cells()[
                IntStream.range(0, 256 * 128).filter(maps::isSea).findFirst().orElseThrow()] = 4;
        assertThat(GlobeCheck.problems(maps, new Ecology(Conditions.STANDALONE, false)))
                .anyMatch(problem -> problem.contains("never reaches the sea"))
                .anyMatch(problem -> problem.contains("wrong side of the shore"));
        assertThat(maps.layers())
                .doesNotContainValue(before.get("rivers"))
                .containsEntry("height", before.get("height"));
    }
}
