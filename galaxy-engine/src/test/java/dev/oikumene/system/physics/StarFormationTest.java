package dev.oikumene.system.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StarFormationTest {
    private static final StellarRegion REGION = new StellarRegion(0.02, 12);
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("stars");

    private static List<Star> stars(GalaxyConfig config, int count) {
        SystemForge forge = new SystemForge(config.bodies());
        return IntStream.range(0, count)
                .mapToObj(i -> forge.star(new Seed(i), REGION))
                .toList();
    }

    @Test
    void massesHaveSalpetersSlope() {
        List<Star> stars = stars(CONFIG, 200_000);
        // The maximum-likelihood estimate of a power law's exponent.
        double meanLog = stars.stream()
                .mapToDouble(star -> StrictMath.log(star.mass() / 0.08))
                .average()
                .orElseThrow();
        assertThat(1 + 1 / meanLog).isCloseTo(2.35, within(0.02));
        assertThat(stars.stream().map(star -> star.type().label()).distinct())
                .containsExactlyInAnyOrder("O", "B", "A", "F", "G", "K", "M", "neutron");
    }

    @Test
    void noStarIsOlderThanItsLifetimeOrItsRegion() {
        assertThat(stars(CONFIG.with("bodies.minStarMass", 1), 20_000))
                .allMatch(star -> star.age() <= 12)
                .filteredOn(star -> star.type() != Star.Type.NEUTRON)
                .allMatch(star -> star.age() <= Math.max(0.003, 10 * star.mass() / star.luminosity()));
    }

    @Test
    void brownDwarfsLieBelowEightHundredthsOfASun() {
        List<Star> stars = stars(CONFIG.with("bodies.minStarMass", 0.01), 5000);
        assertThat(stars)
                .allMatch(star -> (star.mass() < 0.08)
                        == Set.of("L", "T").contains(star.type().label()));
        assertThat(stars.stream().map(Star::type).distinct()).contains(Star.Type.L, Star.Type.T, Star.Type.M);
    }

    @Test
    void theSunsMassGivesTheSun() {
        Star sun = StarPhysics.shining(1, 4.6, 0.02);
        assertThat(sun.type()).isEqualTo(Star.Type.G);
        assertThat(sun.luminosity()).isEqualTo(1);
        assertThat(sun.radius()).isEqualTo(1);
        assertThat(sun.temperature()).isCloseTo(5778, within(10));
        assertThat(StarPhysics.lifetime(1)).isEqualTo(10);
        assertThat(StarPhysics.habitableZone(sun).inner()).isCloseTo(0.95, within(0.01));
        assertThat(StarPhysics.habitableZone(sun).outer()).isCloseTo(1.37, within(0.01));
        assertThat(StarPhysics.frostLine(sun)).isEqualTo(2.7);
    }

    @Test
    void theInnerPlanetsGetTheirTemperatures() {
        assertThat(PlanetClimate.kelvin(1, 6)).isCloseTo(288, within(1.0));
        assertThat(PlanetClimate.kelvin(0.723, 12)).isCloseTo(737, within(5.0));
        assertThat(PlanetClimate.kelvin(1.524, 1)).isCloseTo(210, within(5.0));
        assertThat(PlanetFormation.finish(new Seed(1), 1, 1, 1, 288, 6, 71).type())
                .isEqualTo(Planet.Type.EARTHLIKE);
    }

    @Test
    void earthVenusAndMarsKeepTheirAirAndTheMoonDoesNot() {
        assertThat(PlanetClimate.keepsAir(1, 1, 288)).isTrue();
        assertThat(PlanetClimate.keepsAir(0.815, 0.95, 737)).isTrue();
        assertThat(PlanetClimate.keepsAir(0.107, 0.532, 210)).isTrue();
        assertThat(PlanetClimate.keepsAir(0.0123, 0.273, 270)).isFalse();
    }
}
