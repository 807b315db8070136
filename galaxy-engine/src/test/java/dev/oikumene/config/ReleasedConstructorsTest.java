package dev.oikumene.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The first release's constructors spell out the later parameters' defaults, which must be the declared ones. */
class ReleasedConstructorsTest {
    @Test
    void aGalaxysGivesEditionOne() {
        GalaxyConfig first = GalaxyConfig.of("a");
        ProfileConfig profile = new ProfileConfig(8, 7, 1, 6, -2, 2, 4, 4, 10);
        BodiesConfig bodies = first.bodies();
        assertThat(new GalaxyConfig(
                        "a",
                        first.stars(),
                        first.costMap(),
                        first.density(),
                        first.oikumene(),
                        profile,
                        new NamesConfig(null, 4, 12, 0.12, null),
                        first.routes(),
                        first.trade(),
                        new BodiesConfig(
                                bodies.enabled(),
                                bodies.minStarMass(),
                                bodies.minLivingStarMass(),
                                bodies.binaryShare(),
                                bodies.neutronShare(),
                                bodies.asteroidFieldChance()),
                        first.frontier()))
                .isEqualTo(first);
    }

    @Test
    void aWorldsGivesEditionOne() {
        WorldConfig first = WorldConfig.builder()
                .set("id", "a")
                .set("seed", "a")
                .set("globe", "")
                .build();
        assertThat(new WorldConfig("a", null, null, "a", first.terrain(), null, first.globe(), null, null))
                .isEqualTo(first);
    }
}
