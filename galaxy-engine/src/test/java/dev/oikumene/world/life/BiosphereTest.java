package dev.oikumene.world.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.RuleTraits;
import dev.oikumene.world.terrain.Surface;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BiosphereTest {
    private static final World WORLD = Planets.of("alive", "rule=30");
    private static final Surface SURFACE = Surface.of(WORLD, 256, 128);
    private static final Life LIFE = Biosphere.of(WORLD, SURFACE);

    private static Life lifeOf(World world) {
        return Biosphere.of(world, Surface.of(world, 256, 128));
    }

    @Test
    void aSentenceIsItsAxiomRewritten() {
        Plant plant = new Plant(1, "Test", Biome.JUNGLE, GrowthHabit.TREE, 30, 0.6, 2, 0.1, 120, 10);
        assertThat(plant.sentence()).isEqualTo("F/['&F/['&A]['^A]]['^F/['&A]['^A]]");
    }

    @Test
    void plantsTakeTheirShapeFromTheRuleAndReachTheirHeight() {
        RuleTraits rule = SURFACE.landform().automaton();
        assertThat(LIFE.plants()).hasSizeGreaterThan(8).allSatisfy(plant -> {
            assertThat(plant.ratio()).isCloseTo(0.5 + 0.3 * rule.symmetry(), within(0.001));
            assertThat(plant.hue()).isBetween(5, 55);
            Mesh mesh = plant.mesh();
            assertThat(IntStream.range(0, mesh.vertexCount())
                            .mapToDouble(at -> mesh.positions()[3 * at + 1])
                            .max()
                            .orElseThrow())
                    .isCloseTo(plant.height(), within(0.001));
        });
    }

    @Test
    void everyStandIsOnALiveCellOfItsSpeciesBiome() {
        assertThat(LIFE.stands()).hasSizeGreaterThan(1000).allSatisfy(stand -> {
            double across = Math.cos(Math.toRadians(stand.latitude()));
            double x = across * Math.cos(Math.toRadians(stand.longitude()));
            double y = across * Math.sin(Math.toRadians(stand.longitude()));
            double z = Math.sin(Math.toRadians(stand.latitude()));
            assertThat(SURFACE.landform().pattern(x, y, z)).isOne();
            assertThat(SURFACE.biomeAt(x, y, z, SURFACE.landform().elevation(x, y, z)))
                    .isEqualTo(LIFE.plants().get(stand.species() - 1).biome());
        });
    }

    @Test
    void wetBiomesHaveMoreCreaturesAndOnlyTheOceansSwim() {
        Map<Biome, Long> counts =
                LIFE.creatures().stream().collect(Collectors.groupingBy(Creature::biome, Collectors.counting()));
        assertThat(counts.get(Biome.JUNGLE)).isGreaterThan(counts.getOrDefault(Biome.DRY_BASIN, 0L) + 2);
        assertThat(LIFE.creatures().stream().filter(Creature::swims).count()).isEqualTo(counts.get(Biome.OCEAN));
    }

    @Test
    void bodiesAreMirroredWholeAndVaried() {
        Set<BodyPlan> plans = new HashSet<>();
        for (int index = 0; index < 500; index++) {
            Seed seed = Seed.of("body").derive(index);
            BodyPlan plan = Morphogenesis.of(seed).grow(seed.derive(1).dice(), index % 3 == 0);
            assertThat(plan.isSound()).as(String.join("\n", plan.rows())).isTrue();
            plans.add(plan);
        }
        assertThat(plans).hasSizeGreaterThan(495);
        List<String> rows = new ArrayList<>(plans.iterator().next().rows());
        rows.set(0, "L...............");
        assertThat(new BodyPlan(rows).isSound()).isFalse();
    }

    @Test
    void cubesEncloseExactlyTheVoxelsAndSmoothingLosesOnlyPartOfThem() {
        assertThat(LIFE.creatures()).isNotEmpty().allSatisfy(creature -> {
            double voxel = Math.pow(creature.size() / 16, 3);
            double eyes = 2 * (4.0 / 3 * 0.125);
            int count = IntStream.range(0, 256)
                    .map(cell -> 2 * creature.plan().depth(cell % 16, cell / 16))
                    .sum();
            assertThat(volume(creature.voxels()) / voxel).isCloseTo(count + eyes, within(0.01));
            assertThat(volume(creature.smoothed()) / voxel).isBetween(0.5 * count, (double) count);
        });
    }

    /** By the divergence theorem; right only for a closed mesh that faces outwards. */
    private static double volume(Mesh mesh) {
        float[] p = mesh.positions();
        double sum = 0;
        for (int at = 0; at < mesh.indices().length; at += 3) {
            int a = 3 * mesh.indices()[at];
            int b = 3 * mesh.indices()[at + 1];
            int c = 3 * mesh.indices()[at + 2];
            for (int axis = 0; axis < 3; axis++) {
                sum += (double) p[a + axis]
                        * (p[b + (axis + 1) % 3] * p[c + (axis + 2) % 3]
                                - p[b + (axis + 2) % 3] * p[c + (axis + 1) % 3]);
            }
        }
        return sum / 6;
    }

    @Test
    void depositsAreThePatternAndHoldEveryMineral() {
        Graticule map = new Graticule(768, 384);
        assertThat(IntStream.range(0, 768 * 384).filter(cell -> {
                    double live = SURFACE.landform()
                            .pattern(map.x(cell % 768, cell / 768), map.y(cell % 768, cell / 768), map.z(cell / 768));
                    return (live > 0) != (LIFE.deposits().kinds().cells()[cell] > 0);
                }))
                .isEmpty();
        assertThat(Mineral.values())
                .allMatch(mineral -> LIFE.deposits().cellsOf(mineral).count() > 0);
        assertThat(LIFE.deposits().cellsOf(Mineral.CIPHER_FRAGMENT)).hasSize(8);
    }

    @Test
    void withoutAirThereAreOnlyRocks() {
        Conditions moon = new Conditions(0, 250, 0, 1700);
        Life life = lifeOf(Planets.of(moon, "moon", "rule=30"));
        assertThat(life.plants()).isEmpty();
        assertThat(life.stands()).isEmpty();
        assertThat(life.creatures()).isEmpty();
        assertThat(life.deposits().cellsOf(Mineral.CARBON)).isEmpty();
        assertThat(life.deposits().cellsOf(Mineral.FERRITE)).isNotEmpty();
        assertThat(LIFE.problems(moon)).containsExactly("there is life, though the planet cannot bear any");
    }

    @Test
    void aDeadRuleGrowsSpiresAndARepeatingOneCrystals() {
        Life dead = lifeOf(Planets.of("dead", "rule=0"));
        assertThat(dead.creatures()).isEmpty();
        assertThat(dead.plants()).extracting(Plant::habit).containsOnly(GrowthHabit.SPIRE);
        assertThat(lifeOf(Planets.of("regular", "rule=108")).plants())
                .extracting(Plant::habit)
                .containsOnly(GrowthHabit.CRYSTAL);
    }
}
