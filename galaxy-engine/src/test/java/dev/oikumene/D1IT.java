package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Release;
import dev.oikumene.model.StarSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class D1IT {
    private static final String AWKWARD = "it's; -- /* \"x\"\r\nBEGIN TRANSACTION; COMMIT; $& :step \\ Ωμέγα 銀河 🌌";

    @TempDir
    Path temp;

    @Test
    void aGalaxyLoadsWithOneCommandAndItsLookUpsUseIndexes() throws Exception {
        Path folder = Fixtures.write(Fixtures.small(), temp);
        LocalD1 d1 = new LocalD1(temp.resolve("d1"));

        d1.migrate(folder).succeeded();

        try (Database loaded = d1.file()) {
            assertThat(loaded.liveRows().equals(Database.freshLoad(folder))).isTrue();
        }
        JsonNode plans = d1.query(Stream.of(
                        "systems WHERE id = 'a'",
                        "systems WHERE name = 'a'",
                        "systems WHERE name = 'a' AND NOT retired",
                        "systems WHERE x = 1 AND y = 2",
                        "systems WHERE x BETWEEN 1 AND 9 AND y BETWEEN 1 AND 9 AND NOT retired",
                        "routes WHERE origin_id = 'a'",
                        "routes WHERE destination_id = 'a'",
                        "trade_partners WHERE system_id = 'a'",
                        "player_routes WHERE player_id = 'a'")
                .map(query -> "EXPLAIN QUERY PLAN SELECT * FROM " + query)
                .collect(Collectors.joining("; ")));
        assertThat(plans.findValuesAsText("detail"))
                .hasSize(9)
                .allMatch(step -> step.matches("SEARCH \\w+ USING (PRIMARY KEY|INDEX) .*"));
    }

    @Test
    void theLoggedEstimateIsWhatD1CountsAndFitsTheFreePlan() throws Exception {
        AtomicReference<String> logged = new AtomicReference<>();
        try (OutputFolder folder = Fixtures.open(temp)) {
            folder.write(Fixtures.standard(), Release.of("1"), Map.of(), (stage, time, result) -> logged.set(result));
        }
        Node.test("footprint.test.mjs", Map.of("SQL", temp.resolve("galaxy/sql").toString(), "LOGGED", logged.get()));
    }

    @Test
    void awkwardTextLoadsFileByFileAndTheLiveGameTakesAnUpgradeButNoOtherGalaxy() throws Exception {
        GalaxyConfig config = Fixtures.smallConfig(AWKWARD)
                .with("names.secondWords", AWKWARD + ",CASE,END;,BEGIN TRANSACTION,BEGIN")
                .with("names.secondWordShare", 0.5);
        Galaxy old = Galaxy.generate(config);
        Galaxy next = Galaxy.generate(config.with("stars.arms", 3).with("costMap.iterations", 2));
        Path oldFolder = Fixtures.write(old, temp.resolve("old"));
        Path nextFolder = Fixtures.write(next, temp.resolve("next"));
        LocalD1 d1 = new LocalD1(temp.resolve("d1"));

        List<Path> files = Fixtures.filesIn(oldFolder.resolve("sql"));
        d1.execute(files.get(0)).succeeded();
        d1.execute(files.get(1)).succeeded();
        assertThat(d1.query("SELECT complete FROM galaxy").findValuesAsText("complete"))
                .containsExactly("0");
        for (Path file : files) {
            d1.execute(file).succeeded();
        }
        d1.migrate(oldFolder).succeeded();
        JsonNode stored = d1.query(
                "SELECT seed FROM galaxy; SELECT name FROM systems ORDER BY x, y;"
                        + " INSERT INTO player_routes SELECT 'ann', min(s.id), max(s.id), 1, '[]', costmap_hash FROM systems s, galaxy");
        assertThat(stored.findValuesAsText("seed")).containsExactly(AWKWARD);
        assertThat(stored.findValuesAsText("name"))
                .isEqualTo(old.systems().stream().map(StarSystem::name).toList())
                .anyMatch(name -> name.endsWith(AWKWARD));

        for (Node.Result refused : List.of(
                d1.migrate(nextFolder),
                d1.execute(Fixtures.filesIn(nextFolder.resolve("sql")).get(1)))) {
            assertThat(refused.status()).isNotZero();
            assertThat(refused.output()).contains("This database holds a different galaxy");
        }
        try (Database loaded = d1.file()) {
            assertThat(loaded.liveRows()).isEqualTo(Database.freshLoad(oldFolder));
        }

        d1.migrate(Fixtures.diff(old, next, temp.resolve("up"))).succeeded();
        try (Database upgraded = d1.file()) {
            assertThat(upgraded.liveRows()).isEqualTo(Database.freshLoad(nextFolder));
            assertThat(upgraded.value(
                            "SELECT count(*) FROM player_routes p, galaxy g WHERE p.costmap_hash <> g.costmap_hash"))
                    .isEqualTo(1);
        }
    }
}
