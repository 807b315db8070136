package dev.oikumene.world.life;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.world.Conditions;
import dev.oikumene.world.Planets;
import dev.oikumene.world.World;
import dev.oikumene.world.WorldProfile;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Surface;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifeRulesTest {
    private static final World WORLD = Planets.of("green", "edition=2", "rule=30");
    private static final Surface SURFACE = Surface.of(WORLD, 256, 128);
    private static final Life LIFE = Biosphere.of(WORLD, SURFACE);

    private static List<String> problems(Life life, Conditions planet, int resources) {
        return LifeRules.problems(
                life,
                planet,
                new WorldProfile(resources, 0, 0, 0, 0),
                WORLD.config().rules());
    }

    @Test
    void aGreenWorldsSpeciesAreRefusedUnderCorrosiveAirAndAt236Kelvin() {
        assertThat(problems(LIFE, WORLD.conditions(), 0)).isEmpty();
        assertThat(problems(LIFE, new Conditions(0.5, 288, 11, 6371), 0))
                .filteredOn(problem -> problem.endsWith("cannot live on this planet"))
                .hasSize(LIFE.plants().size() + LIFE.creatures().size());
        assertThat(problems(LIFE, new Conditions(0.5, 236, 6, 6371), 0))
                .anyMatch(problem -> problem.contains("(Jungle) cannot live"));
    }

    @Test
    void aJungleTreeAtThePoleIsCaught() {
        Plant tree = LIFE.plants().stream()
                .filter(plant -> plant.biome() == Biome.JUNGLE)
                .findFirst()
                .orElseThrow();
        Life moved =
                new Life(LIFE.plants(), List.of(new PlantStand(tree.id(), 85, 0, 1, 1)), List.of(), LIFE.deposits());
        assertThat(problems(moved, WORLD.conditions(), 0))
                .singleElement()
                .asString()
                .contains("latitude");
    }

    @Test
    void theStandsOfAnotherGlobeAreCaught() {
        assertThat(LifeRules.problemsOn(GlobeMaps.of(SURFACE), LIFE)).isEmpty();
        assertThat(LifeRules.problemsOn(GlobeMaps.of(Surface.of(Planets.of("other", "edition=2"), 256, 128)), LIFE))
                .singleElement()
                .asString()
                .endsWith("outside their species' biome on the globe");
    }

    @Test
    void theOreOfOtherResourcesIsCaught() {
        for (int resources : new int[] {-1, 1}) {
            assertThat(problems(LIFE, WORLD.conditions(), resources))
                    .singleElement()
                    .asString()
                    .startsWith("amounts.png adds up to");
        }
    }

    @Test
    void aFamiliarNameIsCaught() {
        Creature first = LIFE.creatures().get(0);
        Creature kevin = new Creature(1, "Kevin", first.biome(), first.plan(), 30, 0, 1);
        assertThat(problems(
                        new Life(LIFE.plants(), LIFE.stands(), List.of(kevin), LIFE.deposits()), WORLD.conditions(), 0))
                .containsExactly("a species has the familiar name Kevin");
    }
}
