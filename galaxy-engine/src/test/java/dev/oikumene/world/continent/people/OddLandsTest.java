package dev.oikumene.world.continent.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.model.Progress;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Feature;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddLandsTest {
    @ParameterizedTest
    @CsvSource({"64, 64, false", "64, 30, true", "1, 64, true", "3, 2, true", "1, 1, true", "0, 0, false"})
    void anyAmountOfLandIsSettledAndHasPortsOnlyOnACoast(int columns, int rows, boolean coast) {
        for (int edition = 1; edition <= 2; edition++) {
            settle(Planets.of("odd", "continent.rasterSize=64", "edition=" + edition), columns, rows, coast);
        }
    }

    private static void settle(World world, int columns, int rows, boolean coast) {
        Continent continent = PeoplePipeline.settle(Lands.plain(world, columns, rows), world, Progress.SILENT);
        assertThat(PeopleRules.check(continent).values()).allMatch(List::isEmpty);
        assertThat(continent.politics().realms().isEmpty()).isEqualTo(columns == 0);
        assertThat(continent.features().stream().anyMatch(feature -> feature.kind() == Feature.Kind.PORT))
                .isEqualTo(coast);
    }
}
