package dev.oikumene.galaxy.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    # environment | penalty | atmosphere | temperature | water | star | age | hazards
    0  | -4 | 6  | 6  | 5 | M       | 1 | ''
    -2 | 0  | 6  | 6  | 5 | G       | 5 | predators
    -2 | 0  | 6  | 9  | 4 | G       | 5 | plague
    -5 | -4 | 6  | 6  | 5 | M       | 1 | radiation, flares
    -3 | 0  | 0  | 0  | 2 | NEUTRON | 5 | radiation, vacuum, ice
    -3 | 0  | 12 | 14 | 0 | K       | 5 | corrosive air, heat, drought
    -1 | 0  | 2  | 2  | 0 | M       | 9 | thin air, cold
    -1 | 0  | 8  | 7  | 9 | G       | 5 | storms
    """)
    void eachFollowsFromItsCause(
            int environment, int penalty, int air, int heat, int water, Star.Type type, double age, String expected) {
        StarSystem system = new StarSystem(
                "",
                "",
                0,
                0,
                Classification.UNINHABITED,
                new StarSystem.Density(0, penalty),
                new StarSystem.Attributes(0, environment, 0),
                new StarSystem.Planetary(5, air, heat, water),
                new StarSystem.Civilization(0, 0, 0, 0, 0),
                List.of(),
                new StarSystem.Economics(0, 0, 0, 0, 0));
        assertThat(Hazards.of(system, new Star(type, 1, 1, 1, 1, 0, age, 0)).stream()
                        .map(Hazard::label)
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @Test
    void theyAreTheSameWithoutTheBodiesLayer() {
        assertThat(Galaxy.generate(Fixtures.small().config().with("bodies.enabled", false))
                        .systems())
                .isEqualTo(Fixtures.small().systems())
                .allMatch(system -> system.attributes().environment() > -2
                        || !system.hazards().isEmpty());
    }
}
