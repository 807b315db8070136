package dev.oikumene.world.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.FortyWorlds;
import dev.oikumene.world.Habitat;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.Surface;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FortyBiospheresIT {
    private static final Set<Biome> GREEN = EnumSet.of(
            Biome.COAST,
            Biome.GRASSLAND,
            Biome.JUNGLE,
            Biome.ALPINE_MEADOW,
            Biome.CLOUD_FOREST,
            Biome.WOODLAND,
            Biome.TAIGA);

    private static int sum(ByteGrid amounts) {
        return IntStream.range(0, amounts.cells().length)
                .map(cell -> amounts.cells()[cell])
                .sum();
    }

    @Test
    void biomesAndSpeciesFollowTheClimateAndOreTheResources() {
        IntSummaryStatistics poor = new IntSummaryStatistics();
        IntSummaryStatistics rich = new IntSummaryStatistics();
        Set<Habitat> seen = EnumSet.noneOf(Habitat.class);
        for (WorldConfig config : FortyWorlds.configs()) {
            World world = FortyWorlds.world(config);
            Conditions planet = world.conditions();
            Surface surface = Surface.of(world, 256, 128);
            Life life = Biosphere.of(world, surface);
            seen.add(Habitat.of(planet));
            boolean deadly = planet.atmosphere() < 2 || (planet.atmosphere() >= 11 && planet.atmosphere() <= 13);
            assertThat(IntStream.range(0, 256 * 128)
                            .filter(cell -> GREEN.contains(surface.biome(cell % 256, cell / 256)))
                            .mapToDouble(cell -> surface.temperature().cells()[cell])
                            .filter(kelvin -> deadly || planet.oceanShare() == 0 || kelvin < 268 || kelvin > 320)
                            .count())
                    .as("green cells out of place on %s", planet)
                    .isZero();
            if (deadly || planet.oceanShare() == 0) {
                assertThat(life.plants()).isEmpty();
                assertThat(life.creatures()).isEmpty();
            } else if (Habitat.of(planet) == Habitat.LIVING) {
                assertThat(life.plants()).as("%s", planet).isNotEmpty();
            }
            assertThat(LifeRules.problems(life, planet, world.profile(), config.rules()))
                    .isEmpty();
            assertThat(LifeRules.problemsOn(GlobeMaps.of(surface), life)).isEmpty();
            assertThat(life.deposits().cellsOf(Mineral.CIPHER_FRAGMENT)).hasSize(8);
            if (Math.abs(world.profile().resources()) >= 3) {
                (world.profile().resources() > 0 ? rich : poor)
                        .accept(sum(life.deposits().amounts()));
            }
        }
        assertThat(seen).contains(Habitat.LIVING, Habitat.AIRLESS, Habitat.CORROSIVE, Habitat.FROZEN);
        assertThat(poor.getMax()).isPositive();
        assertThat(rich.getCount()).isPositive();
        assertThat(rich.getMin()).isGreaterThan(2 * poor.getMax());
    }

    @Test
    void everyRuleLeavesTheSameOre() {
        Graticule map = new Graticule(Deposits.WIDTH, Deposits.WIDTH / 2);
        IntSummaryStatistics[] ore = {new IntSummaryStatistics(), new IntSummaryStatistics()};
        for (int rule = 0; rule < 256; rule += Integer.getInteger("sweep.ruleStep", 15)) {
            World world = Planets.of(new Conditions(0, 250, 0, 1700), "rock", "edition=2", "rule=" + rule);
            ore[rule % 2].accept(sum(Lodes.amounts(Surface.of(world, 256, 128), map, rule % 2 * 6 - 3, world.seed())));
        }
        assertThat(ore[0].getMin()).isPositive().isEqualTo(ore[0].getMax());
        assertThat(ore[1].getMin()).isGreaterThan(2 * ore[0].getMax()).isEqualTo(ore[1].getMax());
    }
}
