package dev.oikumene.system.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Fixtures;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MainWorldIT {
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("main worlds");
    private static final SystemForge FORGE = new SystemForge(CONFIG.bodies());
    private static final StarSystem GARDEN = profile(8, 6, 6, 7, 5);

    private static StarSystem profile(int size, int atmosphere, int temperature, int water, int starport) {
        return new StarSystem(
                "id",
                "Name",
                0,
                0,
                Classification.OIKUMENE,
                new StarSystem.Density(0, 0),
                new StarSystem.Attributes(0, 0, 0),
                new StarSystem.Planetary(size, atmosphere, temperature, water),
                new StarSystem.Civilization(6, starport, 0, 0, 0),
                List.of(),
                new StarSystem.Economics(0, 0, 0, 0, 0));
    }

    @Test
    void overTwentySeedsNoMainWorldContradictsItsProfile() {
        for (int seed = 0; seed < 20; seed++) {
            Seed root = Seed.of("seed-" + seed);
            StellarRegion region = new StellarRegion(0.002 + 0.002 * seed, 0.5 + 0.65 * seed);
            for (StarSystem profile : Fixtures.profiles(GalaxyConfig.of("seed-" + seed))) {
                check(profile, FORGE.charted(root.at(profile.x(), profile.y()), region, profile));
            }
        }
    }

    @Test
    void anyDigitsFindAHomeAmongTheLightestAndTheHeaviestStars() {
        Dice dice = new Seed(1).dice();
        for (double least : new double[] {0.01, 1}) {
            SystemForge forge =
                    new SystemForge(CONFIG.with("bodies.minStarMass", least).bodies());
            for (int i = 0; i < 30_000; i++) {
                StarSystem profile =
                        profile(dice.below(11), dice.below(16), dice.below(20), dice.below(11), dice.below(6));
                check(profile, forge.charted(new Seed(i), new StellarRegion(0.03, 13), profile));
            }
        }
    }

    private static void check(StarSystem profile, Bodies bodies) {
        StarSystem.Planetary digits = profile.planetary();
        Planet world = bodies.planets().get(bodies.mainWorld());
        double km = world.radius() * 2 * 6371;
        double celsius = world.temperature() - 273.15;
        long band = DoubleStream.of(-50, 0, 10, 30, 50, 80)
                .filter(edge -> celsius > edge)
                .count();
        double bare = 278 * StrictMath.pow(bodies.star().luminosity(), 0.25) / Math.sqrt(world.orbit());
        double warming = world.temperature() / bare;
        boolean agrees = (digits.size() == 0 ? km >= 200 && km <= 800 : Math.abs(km - 1600 * digits.size()) < 2)
                && world.atmosphere() == digits.atmosphere()
                && band == Math.min(6, digits.temperature() / 2)
                && Math.abs(world.water() - 10 * digits.hydrography()) <= 5
                && warming > 0.9
                && warming < (digits.atmosphere() < 10 ? 1.2 : 2.4)
                && bodies.station() == (profile.civilization().starport() >= 4);
        assertThat(agrees).as("%s against %s", bodies, digits).isTrue();
        assertThat(BodyRules.broken(profile, bodies)).as("%s", bodies).isEmpty();
    }

    @Test
    void theRulesCatchAWorldThatIsNotTheProfiles() {
        Bodies bodies = FORGE.charted(new Seed(1), new StellarRegion(0.02, 9), GARDEN);
        assertThat(BodyRules.broken(profile(7, 6, 6, 7, 5), bodies))
                .singleElement()
                .asString()
                .contains("diameter");
        assertThat(BodyRules.broken(profile(8, 5, 6, 7, 5), bodies))
                .singleElement()
                .asString()
                .contains("air");
        assertThat(BodyRules.broken(profile(8, 6, 8, 7, 5), bodies))
                .singleElement()
                .asString()
                .contains("band");
        assertThat(BodyRules.broken(profile(8, 6, 6, 6, 5), bodies))
                .singleElement()
                .asString()
                .contains("water");
        assertThat(BodyRules.broken(profile(8, 6, 6, 7, 3), bodies))
                .singleElement()
                .asString()
                .contains("station");
    }

    @Test
    void theRulesCatchDamagedBodies() {
        Star sun = StarPhysics.shining(1, 4.6, 0.02);
        assertThat(broken(sun, List.of(earthAt(1)), 0)).isEmpty();
        assertThat(broken(sun, List.of(earthAt(3)), 0)).contains("cannot give its temperature", "habitable zone");
        assertThat(broken(sun, List.of(earthAt(Double.NaN)), 0)).contains("ascend", "cannot give its temperature");
        assertThat(broken(sun, List.of(earthAt(1)), 1)).contains("No planet is the main world");
        assertThat(broken(sun, Collections.nCopies(13, earthAt(1)), 0)).contains("more than 12", "ascend");
        assertThat(broken(StarPhysics.shining(1, 11, 0.02), List.of(earthAt(1)), 0))
                .contains("lifetime");
        assertThat(broken(StarPhysics.shining(3, 0.1, 0.02), List.of(earthAt(8)), 0))
                .contains("long-lived");
        assertThat(broken(new Star(Star.Type.G, -1, 0, 0, 0, 0, 0, 0), List.of(), -1))
                .contains("impossible");
    }

    private static Planet earthAt(double orbit) {
        return new Planet(orbit, Planet.Type.EARTHLIKE, 1, 1.0046, 288, 6, 71, 1, false);
    }

    private static String broken(Star star, List<Planet> planets, int main) {
        Bodies bodies = new Bodies(
                star, Optional.empty(), StarPhysics.habitableZone(star), 2.7, planets, main, List.of(), true);
        return String.join(" ", BodyRules.broken(GARDEN, bodies));
    }
}
