package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.model.Bodies;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.GameEvent.Kind;
import dev.oikumene.model.GameEvent.Target;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Position;
import dev.oikumene.model.Site;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.model.SystemState;
import dev.oikumene.model.TradeCode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ColonyTest {
    private static final Galaxy GALAXY = Fixtures.small();
    private static final Frontier FRONTIER = GALAXY.frontier();
    private static final Site SITE = new Site(2, Long.MAX_VALUE, -5, 1);

    private static final Planet EARTH = new Planet(1, Planet.Type.EARTHLIKE, 1, 1, 288, 6, 71, 1, false);
    private static final Planet VENUS = new Planet(0.72, Planet.Type.DESERT, 0.815, 0.95, 737, 12, 0, 0, false);
    private static final Planet JUPITER = new Planet(5.2, Planet.Type.GAS_GIANT, 318, 11, 165, 15, 0, 20, true);
    private static final Bodies.Band BELT = new Bodies.Band(2.2, 3.2);

    @Test
    void theSolarSystemIsProfiledByTheEarth() {
        SystemProfile earth = profile(sunWith(List.of(VENUS, EARTH, JUPITER), BELT));
        assertThat(earth.mainWorld()).isEqualTo(1);
        assertThat(earth.planetary()).isEqualTo(new StarSystem.Planetary(8, 6, 6, 7));
        assertThat(earth.attributes()).isEqualTo(new StarSystem.Attributes(0, 4, 1));
        assertThat(earth.tradeCodes()).containsExactly(TradeCode.BARREN, TradeCode.GARDEN);
        assertThat(earth.hazards()).isEmpty();
        assertThat(profile(sunWith(List.of(VENUS))).hazards())
                .containsExactly(Hazard.CORROSIVE_AIR, Hazard.HEAT, Hazard.DROUGHT);
    }

    @Test
    void withoutASolidPlanetTheMainWorldIsAnAsteroidOrNothing() {
        SystemProfile belt = profile(sunWith(List.of(JUPITER), BELT));
        assertThat(belt.mainWorld()).isEqualTo(-1);
        assertThat(belt.tradeCodes()).contains(TradeCode.ASTEROID);
        FrontierSystem giant = sunWith(List.of(JUPITER));
        assertThat(FRONTIER.profile(giant)).isEmpty();
        assertThat(Overlay.of(List.of(landing(1, SITE, 50)))
                        .apply(SITE, "Jove", giant.bodies(), 1)
                        .ignored())
                .hasSize(1);
    }

    @Test
    void frontierProfilesAgreeWithTheirBodies() {
        List<FrontierSystem> systems = FRONTIER.within(900, 0, 0, 90);
        assertThat(systems).hasSizeGreaterThan(200).anyMatch(FrontierSystem::hasEarthlike);
        for (FrontierSystem system : systems) {
            FRONTIER.profile(system).filter(world -> world.mainWorld() >= 0).ifPresent(world -> {
                Planet planet = system.bodies().planets().get(world.mainWorld());
                assertThat(planet.type()).isNotIn(Planet.Type.GAS_GIANT, Planet.Type.ICE_GIANT);
                assertThat(Math.min(16_000, planet.radius() * 12_742))
                        .isCloseTo(world.planetary().size() * 1600.0, within(800.0));
                assertThat(planet.atmosphere()).isEqualTo(world.planetary().atmosphere());
                assertThat(planet.water()).isCloseTo(world.planetary().hydrography() * 10, within(5));
                assertThat(planet.temperature() <= 273)
                        .isEqualTo(world.planetary().temperature() <= 3);
                assertThat(world.hazards().isEmpty())
                        .isEqualTo(world.attributes().environment() >= 0);
                assertThat(!system.hasEarthlike() || world.attributes().environment() >= 1)
                        .isTrue();
            });
        }
    }

    @Test
    void aColonyGrowsAndItsPricesFollow() {
        FrontierSystem sol = sunWith(List.of(EARTH));
        Overlay overlay =
                Overlay.of(List.of(landing(1, SITE, 600), landing(2, SITE, 99_400), landing(3, SITE, 2_000_000_000)));
        List<SystemProfile> ages = List.of(0, 1, 2, 3).stream()
                .map(time -> overlay.applyTo(profile(sol), sol.bodies(), time)
                        .profile()
                        .orElseThrow())
                .toList();
        assertThat(ages.get(0)).isEqualTo(profile(sol));
        assertThat(ages).extracting(age -> age.civilization().population()).containsExactly(0, 2, 5, 9);
        SystemProfile town = ages.get(2);
        assertThat(town.classification()).isEqualTo(SystemProfile.Habitation.COLONY);
        assertThat(town.tradeCodes())
                .contains(TradeCode.AGRICULTURAL, TradeCode.NON_INDUSTRIAL)
                .doesNotContain(TradeCode.BARREN);
        assertThat(town.economics().grossWorldProduct())
                .isPositive()
                .isEqualTo(town.economics().perCapitaIncome() * 1000L);
        assertThat(ages)
                .extracting(age -> age.civilization().starport())
                .isSorted()
                .allMatch(port -> port <= 3);
        Cycles cycles = Cycles.of(GALAXY.config());
        assertThat(cycles.price(Commodity.MACHINERY, town, 7))
                .isCloseTo(1.25 * cycles.price(Commodity.MACHINERY, ages.get(0), 7), within(0.02));
    }

    @Test
    void aLethalWorldHoldsAnOutpostAndNoMore() {
        FrontierSystem venus = sunWith(List.of(VENUS));
        SystemState state = Overlay.of(List.of(landing(1, SITE, Integer.MAX_VALUE), landing(2, SITE, 1)))
                .applyTo(profile(venus), venus.bodies(), 2);
        assertThat(state.settlers()).isEqualTo(10_000);
        assertThat(state.ignored()).extracting(GameEvent::id).containsExactly(2L);
    }

    @Test
    void aColonyEndsWithItsWorld() {
        FrontierSystem sol = sunWith(List.of(VENUS, EARTH));
        Overlay overlay = Overlay.of(List.of(
                landing(1, SITE, 100),
                new GameEvent(2, SITE, 2, Kind.DESTROYED, Target.PLANET, 0, 0, ""),
                new GameEvent(3, SITE, 3, Kind.DESTROYED, Target.PLANET, 1, 0, ""),
                landing(4, SITE, 100)));
        assertThat(overlay.applyTo(profile(sol), sol.bodies(), 2).settlers()).isEqualTo(100);
        SystemState after = overlay.applyTo(profile(sol), sol.bodies(), 4);
        assertThat(after.profile()).isEmpty();
        assertThat(after.settlers()).isZero();
        assertThat(after.ignored()).extracting(GameEvent::id).containsExactly(4L);
    }

    @Test
    void onTheChartOnlyTheUninhabitedAreColonised() {
        for (StarSystem system : GALAXY.systems().subList(0, 200)) {
            SystemState state = Overlay.of(List.of(landing(1, Site.of(system), 1000)))
                    .applyTo(system, GALAXY.bodies(system).orElseThrow(), 1);
            boolean empty = system.civilization().population() == 0;
            assertThat(state.profile().orElseThrow().classification().label())
                    .isEqualTo(empty ? "colony" : system.classification().label());
            assertThat(state.ignored()).hasSize(empty ? 0 : 1);
        }
    }

    @Test
    void whatMakesNoSenseIsRefused() {
        assertThatThrownBy(() -> landing(1, SITE, 0)).hasMessageContaining("at least one settler");
        assertThatThrownBy(() -> new GameEvent(1, SITE, 1, Kind.MINED, Target.PLANET, 0, 0, "", 5))
                .hasMessageContaining("GameEvent.landing");
        assertThatThrownBy(() -> Overlay.of(List.of())
                        .applyTo(
                                profile(sunWith(List.of(EARTH))),
                                sunWith(List.of()).bodies(),
                                0))
                .hasMessageContaining("lack the main world");
    }

    private static GameEvent landing(int time, Site site, int settlers) {
        return GameEvent.landing(time, site, time, settlers);
    }

    private static SystemProfile profile(FrontierSystem system) {
        return FRONTIER.profile(system).orElseThrow();
    }

    private static FrontierSystem sunWith(List<Planet> planets, Bodies.Band... fields) {
        Star sun = new Star(Star.Type.G, 1, 1, 5772, 1, 0, 4.6, 0.02);
        return new FrontierSystem(
                SITE.galaxy(),
                new Position(SITE.x(), SITE.y(), SITE.z()),
                new Bodies(
                        sun, Optional.empty(), new Bodies.Band(0.95, 1.4), 2.7, planets, -1, List.of(fields), false));
    }
}
