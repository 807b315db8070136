package dev.oikumene;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemProfile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives the sample Worker's tests their galaxies, and the engine's answers to compare with. */
class SampleWorkerIT {
    private static final long BEYOND_DOUBLES = (1L << 62) + 1;
    private static final long PERIOD = -7;

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itServesAGalaxyOverHttp(boolean prefixed) throws Exception {
        Path canon = Files.writeString(
                temp.resolve("canon.yaml"),
                "systems: [{id: " + Fixtures.small().capital().id()
                        + ", tags: [court, no-pvp], notes: \"it's <b>here</b>; --\"}]");
        GalaxyConfig config = Fixtures.small().config().with("canon", canon);
        Galaxy galaxy = Galaxy.generate(prefixed ? config.with("sql.tablePrefix", "gx_") : config);
        new ObjectMapper().writeValue(temp.resolve("expected.json").toFile(), passages(galaxy));
        new ObjectMapper().writeValue(temp.resolve("beyond.json").toFile(), beyond(galaxy));
        Path target = temp.resolve("target");
        Fixtures.write(galaxy, target);
        Files.move(Fixtures.npm(target, null), target.resolve("game-1.0.0-npm.tgz"));
        Files.writeString(target.resolve("game-0.9.0-npm.tgz"), "left by an earlier build");
        Node.test("worker.test.mjs", Map.of("GALAXY_TEST_FOLDER", temp.toString()));
    }

    @Test
    void itFitsTheFreePlanWithADefaultGalaxy() throws Exception {
        Galaxy galaxy = Galaxy.generate(Fixtures.standard().config().with("edition", 2));
        Fixtures.install(galaxy, null, temp);
        Node.test("worker-costs.test.mjs", Map.of("GALAXY_TEST_FOLDER", temp.toString()));
    }

    @Test
    void aStoryOutlastsAnUpgrade() throws Exception {
        Galaxy galaxy = Fixtures.small();
        Fixtures.install(galaxy, null, temp);
        Fixtures.diff(
                galaxy, Galaxy.generate(galaxy.config().with("costMap.baseOpenCost", 1.5)), temp.resolve("upgrade"));
        Node.test("worker-story.test.mjs", Map.of("GALAXY_TEST_FOLDER", temp.toString()));
    }

    private static List<Object> passages(Galaxy galaxy) {
        StarSystem from = galaxy.capital();
        List<Object> passages = new ArrayList<>();
        for (StarSystem to : galaxy.systems()) {
            if (!to.isOikumene()
                    && from.position().distanceTo(to.position())
                            <= galaxy.config().routes().maxRange()) {
                passages.add(Map.of(
                        "toId", to.id(), "passage", RuntimeIT.json(galaxy.findRoute(from.position(), to.position()))));
            }
        }
        return passages;
    }

    private static Map<String, Object> beyond(Galaxy galaxy) {
        Frontier frontier = galaxy.frontier().galaxy(BEYOND_DOUBLES);
        List<FrontierSystem> systems = frontier.within(-1000, 0, 3, 20).subList(0, 10);
        Cycles cycles = Cycles.of(galaxy.config());
        StarSystem capital = galaxy.capital();
        SystemProfile first = frontier.profile(systems.get(0)).orElseThrow();
        return Map.of(
                "systems",
                systems.stream()
                        .map(system -> Map.of(
                                "name", frontier.name(system),
                                "galaxy", Long.toString(system.galaxy()),
                                "x", Long.toString(system.position().x()),
                                "y", Long.toString(system.position().y()),
                                "z", Long.toString(system.position().z())))
                        .toList(),
                "capitalMarket",
                market(good -> cycles.price(good, capital, PERIOD), cycles.influence(capital, PERIOD)),
                "firstMarket",
                market(good -> cycles.price(good, first, PERIOD), cycles.influence(first, PERIOD)));
    }

    private static Map<String, Object> market(Function<Commodity, Double> price, List<Double> influence) {
        return Map.of(
                "prices",
                Arrays.stream(Commodity.values()).collect(Collectors.toMap(Commodity::name, price)),
                "influence",
                influence);
    }
}
