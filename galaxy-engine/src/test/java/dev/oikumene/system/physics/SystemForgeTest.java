package dev.oikumene.system.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SystemForgeTest {
    private static final StellarRegion REGION = new StellarRegion(0.02, 9);
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("forge");
    private static final SystemForge FORGE = new SystemForge(CONFIG.bodies());

    private static Bodies wild(int index) {
        return FORGE.wild(new Seed(index), REGION, index % 10 == 0);
    }

    @Test
    void aWildSystemHasAnEarthlikeExactlyWhenAsked() {
        for (int i = 0; i < 20_000; i++) {
            Bodies bodies = wild(i);
            Bodies.Band zone = bodies.habitableZone();
            assertThat(bodies.planets())
                    .filteredOn(planet -> planet.type() == Planet.Type.EARTHLIKE)
                    .hasSize(i % 10 == 0 ? 1 : 0)
                    .allMatch(planet -> planet.orbit() >= zone.inner() && planet.orbit() <= zone.outer())
                    .allMatch(planet -> bodies.star().mass() <= 1.4);
            assertThat(bodies.mainWorld()).isEqualTo(-1);
            assertThat(bodies.star()).isEqualTo(FORGE.star(new Seed(i), REGION, i % 10 == 0));
        }
    }

    @Test
    void temperateWorldsOccurAroundAllLongLivedStars() {
        Map<Star.Type, Double> shares = IntStream.range(0, 40_000)
                .mapToObj(i -> FORGE.wild(new Seed(i), REGION, false))
                .collect(Collectors.groupingBy(
                        bodies -> bodies.star().type(),
                        Collectors.averagingInt(bodies -> bodies.planets().stream()
                                        .anyMatch(planet -> planet.temperature() > 273 && planet.temperature() < 323)
                                ? 1
                                : 0)));
        for (Star.Type type : List.of(Star.Type.F, Star.Type.G, Star.Type.K, Star.Type.M)) {
            assertThat(shares.get(type)).as(type.label()).isGreaterThan(0.2);
        }
    }

    @Test
    void resultsDoNotDependOnOrderOrThread() {
        List<Bodies> backward =
                IntStream.range(0, 500).parallel().mapToObj(i -> wild(499 - i)).toList();
        for (int i = 0; i < 500; i++) {
            assertThat(wild(i)).isEqualTo(backward.get(499 - i));
        }
    }

    @Test
    void aPlanetMadeAloneIsTheOneInItsSystem() {
        for (int i = 0; i < 100; i++) {
            SystemOutline outline = FORGE.outline(new Seed(i), REGION);
            List<Planet> planets = FORGE.wild(new Seed(i), REGION, false).planets();
            assertThat(planets).hasSize(outline.planetCount());
            for (int index = planets.size() - 1; index >= 0; index--) {
                assertThat(SystemForge.planet(outline, index)).isEqualTo(planets.get(index));
            }
        }
    }

    @Test
    void binariesComeInTheConfiguredShare() {
        SystemForge forge =
                new SystemForge(CONFIG.with("bodies.binaryShare", 0.6).bodies());
        assertThat(IntStream.range(0, 5000)
                        .filter(i -> forge.wild(new Seed(i), REGION, false)
                                .companion()
                                .isPresent())
                        .count())
                .isBetween(2880L, 3120L);
    }

    @Test
    void asteroidsFillTheirFieldAndKeepApart() {
        List<Asteroid> rocks = SystemForge.asteroids(new Seed(1), 0, new Bodies.Band(2, 3));
        assertThat(rocks)
                .hasSizeBetween(250, 450)
                .isEqualTo(SystemForge.asteroids(new Seed(1), 0, new Bodies.Band(2, 3)));
        // The ring's area is 5 pi, shared among 480 squares.
        double spacing = Math.sqrt(5 * Math.PI / 480);
        for (int i = 0; i < rocks.size(); i++) {
            Asteroid rock = rocks.get(i);
            assertThat(StrictMath.hypot(rock.x(), rock.y())).isBetween(1.99999, 3.00001);
            assertThat(nearest(rocks.subList(0, i), rock.x(), rock.y())).isGreaterThan(spacing - 0.00001);
        }
        for (int turn = 0; turn < 100; turn++) {
            assertThat(nearest(rocks, 2.5 * StrictMath.cos(turn), 2.5 * StrictMath.sin(turn)))
                    .isLessThan(2 * spacing);
        }
    }

    private static double nearest(List<Asteroid> rocks, double x, double y) {
        return rocks.stream()
                .mapToDouble(rock -> StrictMath.hypot(rock.x() - x, rock.y() - y))
                .min()
                .orElse(9);
    }
}
