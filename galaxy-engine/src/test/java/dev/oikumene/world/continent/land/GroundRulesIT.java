package dev.oikumene.world.continent.land;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.continent.Continents;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.GroundPalette;
import dev.oikumene.world.continent.model.Land;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundRulesIT {
    @ParameterizedTest
    @CsvSource({"0,250,0", "0.4,236,6", "0.3,288,11", "0.4,295,10", "0.2,345,8", "0.3,280,3"})
    void aPlanetThatIsNotGreenHasNoGreenGroundAndAForestOnItIsCaught(double ocean, int kelvin, int air) {
        Land land = Continents.of(Planets.of(
                        new Conditions(ocean, kelvin, air, 5000), "waste", "edition=2", "continent.rasterSize=128"))
                .land();
        Cover cover = land.cover();
        GroundPalette palette = new GroundPalette(land.plan().ecology());
        List<Ground> grounds =
                IntStream.range(0, 128 * 128).mapToObj(cover::ground).distinct().toList();
        assertThat(grounds)
                .doesNotContain(Ground.PLAINS, Ground.FOREST, Ground.WETLAND)
                .map(palette::colour)
                .noneMatch(colour -> (colour >> 8 & 255) > Math.max(colour >> 16, colour & 255));
        assertThat(LandRules.check(land).get("habitat")).isEmpty();
        cover.biome().cells()[5] = (byte) Ground.FOREST.number();
        assertThat(LandRules.check(land).get("habitat"))
                .singleElement()
                .asString()
                .startsWith("the cell 5,0 has ground");
    }
}
