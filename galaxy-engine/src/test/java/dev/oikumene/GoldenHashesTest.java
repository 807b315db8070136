package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.Point;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GoldenHashesTest {
    static Stream<String> galaxies() {
        return Resources.text(GoldenHashesTest.class, "golden-hashes.txt")
                .lines()
                .filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("galaxies")
    void aSeedStillGivesTheLayersThatItGaveWhenReleased(String line) {
        String[] parts = line.split("\\|", 3);
        ConfigBuilder<GalaxyConfig> config = GalaxyConfig.builder().set("seed", parts[0]);
        pairs(parts[1]).forEach(config::set);

        Map<String, String> layers =
                new TreeMap<>(Galaxy.generate(config.build()).hashes().layers());
        layers.replaceAll((name, hash) -> hash.substring(0, 16));

        assertThat(layers).containsAllEntriesOf(pairs(parts[2]));
    }

    static Stream<String> worlds() {
        return Resources.text(GoldenHashesTest.class, "golden-worlds.txt")
                .lines()
                .filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("worlds")
    void aWorldStillHasTheLayersThatItHadWhenReleased(String line) {
        String[] parts = line.split("\\|", 2);
        ConfigBuilder<WorldConfig> config = WorldConfig.builder().set("id", "w");
        pairs(parts[0]).forEach(config::set);
        Map<String, String> layers = new TreeMap<>(Worlds.of(List.of(config.build()), Fixtures::standard)
                .hashes(Progress.SILENT)
                .layers());
        layers.replaceAll((name, hash) -> hash.substring(0, 16));
        assertThat(layers).containsAllEntriesOf(pairs(parts[1]));
    }

    @Test
    void whatIsComputedOnDemandStaysAsItWasToo() {
        Galaxy galaxy = Fixtures.standard();
        Digest digest = new Digest();
        galaxy.station(galaxy.capital())
                .orElseThrow()
                .cells()
                .forEach(cell -> digest.add(cell.room().name() + cell.doorEast() + cell.doorSouth()));
        Frontier frontier = Frontier.of(galaxy.config());
        for (FrontierSystem system : frontier.within(1000, -2000, 3, 20)) {
            digest.add(frontier.name(system))
                    .add(system.position().x())
                    .add(system.position().z())
                    .add(system.bodies().star().temperature());
            system.bodies()
                    .planets()
                    .forEach(planet -> digest.add(planet.type().label()).add(planet.temperature()));
        }
        Cycles cycles = Cycles.of(galaxy.config());
        EnumSet.allOf(Commodity.class)
                .forEach(goods -> digest.add(Numbers.scaled(cycles.price(goods, galaxy.capital(), 7), 6)));
        cycles.influence(galaxy.capital(), 7).forEach(share -> digest.add(Numbers.scaled(share, 6)));

        assertThat(digest.hex()).startsWith("000700cb1cb6fc7e");
    }

    @Test
    void soDoVoyagesFrontierProfilesAndColonies() {
        Galaxy galaxy = Galaxy.generate(Fixtures.smallConfig("golden").with("edition", 2));
        Voyages voyages = Voyages.of(galaxy);
        Digest digest = new Digest()
                .add(voyages.coreSites().toString())
                .add(voyages.gates().toString());
        for (StarSystem system : galaxy.systems().subList(0, 20)) {
            List<Point> path = galaxy.findRoute(galaxy.capital().position(), system.position())
                    .path()
                    .points();
            Trip trip = voyages.travel(path, system.x(), "golden", galaxy.systems());
            digest.add(Numbers.scaled(trip.cost(), 3)).add(system.hazards().toString());
            trip.events().forEach(event -> digest.add(event.kind()).add(event.at()));
        }
        Frontier frontier = galaxy.frontier();
        for (FrontierSystem system : frontier.within(500, -400, 3, 30)) {
            GameEvent founding = GameEvent.landing(1, Site.of(system), 0, 50_000);
            frontier.profile(system)
                    .flatMap(wild -> Overlay.of(List.of(founding))
                            .applyTo(wild, system.bodies(), 0)
                            .profile())
                    .ifPresent(colony -> digest.add(colony.name()
                            + colony.attributes()
                            + colony.planetary()
                            + colony.civilization()
                            + colony.tradeCodes()));
        }
        assertThat(digest.hex()).startsWith("97131f3a76997017");
    }

    private static Map<String, String> pairs(String text) {
        return Pattern.compile("(\\S+)=(\\S+)")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
    }
}
