package dev.oikumene.artifact.npm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.Node;
import dev.oikumene.OutputFolder;
import dev.oikumene.Worlds;
import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command galaxy-d1, over the real SQL and a stand-in for wrangler. */
class LoaderIT {
    private static final Path RELEASED = Path.of("src/test/released/format-1");
    private static final GalaxyConfig CONFIG =
            Fixtures.smallConfig("it's a loader; --").with("stars.spcFactor", 300);

    @TempDir
    static Path shared;

    private static Path first;
    private static Path second;
    private static Path upgrade;
    private static String upgradeSummary;

    @TempDir
    Path temp;

    private StandInGame game;

    @BeforeAll
    static void release() throws Exception {
        Galaxy before = Galaxy.generate(CONFIG);
        Galaxy after = Galaxy.generate(CONFIG.with("stars.arms", 3));
        Path oldWorlds = worlds("old", world("home", "a"), world("gone", "b"));
        Path newWorlds = worlds("new", world("home", "c"), world("moon", "b"));
        first = install(before, "1.0.0", oldWorlds, shared.resolve("first"));
        second = install(after, "1.1.0", newWorlds, shared.resolve("second"));
        upgrade = shared.resolve("galaxy diff");
        try (OutputFolder folder = OutputFolder.open(upgrade, shared.resolve("state"))) {
            upgradeSummary =
                    String.join("\n", folder.writeDiff(before, after, Release.of("1.1.0"), oldWorlds, newWorlds));
        }
    }

    @BeforeEach
    void newGame() throws IOException {
        game = StandInGame.in(temp);
    }

    @Test
    void itLoadsAllAndThenOnlyAsksOnce() throws Exception {
        assertThat(game.status(first)).contains("galaxy: not loaded", "world home (continent): not loaded");
        assertThat(game.load(first).succeeded())
                .startsWith("Will write about")
                .contains("[1/1]", "is complete: version 1.0.0")
                .doesNotContain("Warning");
        assertThat(game.everything()).isEqualTo(byHand(sql(first)));

        assertThat(game.load(first).succeeded()).contains("Nothing to write");
        assertThat(game.calls()).singleElement().asString().contains("|--command|SELECT");
        assertThat(game.status(first))
                .contains("galaxy: complete, version 1.0.0", "world home (continent): complete", "up to date");
    }

    @Test
    void itResumesALoadOrAnUpgradeAfterAnyFile() throws Exception {
        List<Path> files = new ArrayList<>(sql(first));
        int loadFiles = files.size();
        files.addAll(Fixtures.filesIn(upgrade.resolve("sql")));
        var loaded = byHand(sql(first));
        var upgraded = byHand(files);
        long rowsBefore = Long.MAX_VALUE;
        for (int done = 1; done < files.size(); done++) {
            StandInGame cut = StandInGame.in(temp.resolve("after" + done));
            cut.apply(files.subList(0, done));
            if (done < loadFiles) {
                long rows = rows(cut.load(first).succeeded());
                assertThat(rows).isLessThan(rowsBefore);
                rowsBefore = rows;
            } else {
                cut.load(second, "--upgrade", upgrade.resolve("sql").toString()).succeeded();
            }
            assertThat(cut.everything().equals(done < loadFiles ? loaded : upgraded))
                    .as("after file " + done)
                    .isTrue();
        }
    }

    @Test
    void anotherGalaxyIsRefusedWithTheWayToItsUpgrade() throws Exception {
        game.load(first).succeeded();
        assertFails(
                game.load(second),
                3,
                "different galaxy",
                "world home (continent)",
                "mvn galaxy:diff -Dgalaxy.baseline=1.0.0",
                "galaxy-d1 load DB --local --upgrade");
        assertThat(game.calls()).noneMatch(call -> call.contains("--file"));

        String output = game.load(second, "--upgrade", upgrade.toString()).succeeded();
        assertThat(output).contains("galaxy: upgrade to version 1.1.0", "world gone (continent): retire");
        assertThat(rows(output))
                .isCloseTo(rows(upgradeSummary.substring(upgradeSummary.indexOf("Upgrade:"))), withinPercentage(5));
        assertThat(game.load(second, "--upgrade", upgrade.toString()).succeeded())
                .contains("Nothing to write");
        assertThat(game.status(second)).contains("world gone (continent): retired; not in this package", "up to date");
    }

    @Test
    void anotherWorldIsRefusedBeforeTheVersionThatNamesItsBaselineIsLost() throws Exception {
        game.load(first).succeeded();
        Path next = install(Galaxy.generate(CONFIG), "1.0.1", shared.resolve("new"), temp.resolve("next"));
        assertFails(game.load(next), 3, "different world", "-Dgalaxy.baseline=1.0.0");
        assertThat(game.everything()).isEqualTo(byHand(sql(first)));
    }

    @Test
    void anUpgradeNeedsItsBaselineAndAllItsFilesAndMustBeFinished() throws Exception {
        List<Path> files = Fixtures.filesIn(upgrade.resolve("sql"));
        assertFails(game.load(second, "--upgrade", upgrade.toString()), 3, "holds no galaxy to upgrade");
        assertFails(game.load(second, "--upgrade", "nowhere"), 2, "nowhere is not a folder");
        assertFails(game.load(second, "--upgrade", second.resolve("galaxy").toString()), 2, "a load, not an upgrade");
        Path part = Files.createDirectories(temp.resolve("part"));
        for (Path file : files.subList(0, 2)) {
            Files.copy(file, part.resolve(file.getFileName()));
        }
        assertFails(game.load(second, "--upgrade", part.toString()), 1, "lacks a file");

        game.apply(sql(first));
        game.apply(files.subList(0, 2));
        assertFails(game.load(second), 3, "incomplete upgrade from version 1.0.0", "Finish that upgrade");
        assertThat(game.load(first, "--upgrade", upgrade.toString()).succeeded())
                .contains("resume after file 1", "not to this package's content");
        assertThat(game.status(second)).contains("up to date");
    }

    @Test
    void aDatabaseOfTheFirstReleaseIsMigratedAndANewVersionRelabelsIt() throws Exception {
        Path oldGalaxy = unpack(RELEASED, "galaxy");
        Path oldWorlds = unpack(RELEASED, "worlds");
        Galaxy galaxy = Galaxy.read(oldGalaxy);
        Path current = install(galaxy, "2.0.0", oldWorlds, temp.resolve("current"));
        game.apply(sql(oldGalaxy));
        StandInGame cut = StandInGame.in(temp.resolve("cut"));
        cut.apply(sql(oldGalaxy));
        cut.apply(sql(current).subList(0, 1));

        assertThat(game.load(current).succeeded())
                .contains("migrate from schema 1 to 2", "world seat (continent): load");
        cut.load(current).succeeded();
        for (StandInGame each : List.of(game, cut)) {
            try (Database database = each.database()) {
                assertThat(database.liveRows()).isEqualTo(Database.freshLoad(current.resolve("galaxy")));
            }
        }
        Path next = install(galaxy, "2.0.1 β", oldWorlds, temp.resolve("next"));
        assertThat(game.load(next).succeeded()).contains("about 1 row ", "relabel as version 2.0.1 β");
        assertThat(game.status(next)).contains("galaxy: complete, version 2.0.1 β", "up to date");
    }

    @Test
    void worldsOfTheFirstReleaseAreMigrated() throws Exception {
        game.apply(sql(unpack(RELEASED, "worlds")));
        WorldConfig home = world("home", "format-1");
        Path current = install(Galaxy.generate(CONFIG), "2.0.0", worlds("renewed", home), temp.resolve("current"));
        assertThat(game.load(current).succeeded()).contains("world home (continent): migrate from schema 1 to");
        try (Database database = game.database()) {
            assertThat(database.query("SELECT * FROM continent_provinces_live")).isNotEmpty();
        }
    }

    @Test
    void aRefusalIsItsSentenceAndAPrefixGetsPastIt() throws Exception {
        try (Database database = game.database()) {
            database.commit("CREATE TABLE galaxy (mine TEXT); INSERT INTO galaxy VALUES ('x')");
        }
        Node.Result refused = game.load(first);
        assertFails(refused, 1, "galaxy-d1: This database already uses names that these files need: table galaxy.");
        assertThat(refused.output()).doesNotContain("JSON path", "SQLITE");

        Path prefixed =
                install(Galaxy.generate(CONFIG.with("sql.tablePrefix", "Gx_")), "1.0.0", null, temp.resolve("gx"));
        game.load(prefixed).succeeded();
        assertThat(game.load(prefixed).succeeded()).contains("Nothing to write");
        assertThat(game.status(first)).contains("galaxy: not loaded", "under the prefix gx_");
    }

    @Test
    void optionsReachWranglerAsTheyAreAndItsFailuresAreTold() throws Exception {
        String[] remote = {"load", "my $db", "--remote", "-c", "a b/w.toml", "--env=live"};
        assertFails(game.run(first, "1 limit", remote), 1, "Daily limit exceeded", "The same command resumes");
        assertThat(game.calls())
                .allMatch(call ->
                        call.startsWith("d1|execute|my $db|--remote|--config|a b/w.toml|--env|live|--yes|--json|"));
        assertFails(game.run(first, "1 killed", remote), 1, "gave no answer");
        assertFails(game.run(first, "1 ignored", remote), 1, "still not complete");
        assertFails(game.run(first, "1 signal", remote), 130, "Interrupted");
        String call = game.calls().get(game.calls().size() - 1);
        assertThat(Path.of(call.substring(call.lastIndexOf('|') + 1))).doesNotExist();

        game.load(first, "--persist-to", "my state").succeeded();
        assertThat(game.calls()).allMatch(each -> each.contains("|--local|--persist-to|my state|"));
    }

    @Test
    void wrongArgumentsAreListedAndStartNothing() throws Exception {
        assertThat(game.run(first, "", "--help").succeeded()).contains("--upgrade FOLDER", "Exit codes");
        assertFails(game.run(first, ""), 2, "expected load or status");
        assertFails(
                game.run(first, "", "load", "--force", "--env"),
                2,
                "--force is not an option",
                "--env needs a value",
                "database is missing",
                "--local or --remote");
        assertFails(game.load(first, "--remote", "--persist-to", "x"), 2, "only one of", "only for --local");
        assertThat(game.calls()).isEmpty();
    }

    @Test
    void itFindsWranglerWithoutAShell() throws Exception {
        Node.test("find-wrangler.test.mjs", Map.of());
    }

    @Test
    void whatItReadsOffTheSqlOfEachReleaseIsWhatThatSqlDoes() throws Exception {
        Path prefixed =
                install(Galaxy.generate(CONFIG.with("sql.tablePrefix", "gx_")), "1 β", null, temp.resolve("gx"));
        Map<String, List<String>> histories = new TreeMap<>(Map.of(
                "a load and an upgrade",
                        List.of(first.toString(), upgrade.resolve("sql").toString()),
                "a prefix", List.of(prefixed.toString())));
        try (Stream<Path> releases = Files.list(RELEASED.getParent())) {
            for (Path release : releases.filter(Files::isDirectory).toList()) {
                for (String kind : List.of("galaxy", "worlds")) {
                    histories.put(
                            release + " " + kind, List.of(unpack(release, kind).toString()));
                }
            }
        }
        Node.test("sql-file.test.mjs", Map.of("HISTORIES", new ObjectMapper().writeValueAsString(histories)));
    }

    @Test
    void itsEstimateIsTheBuildsAndPastADaysFreeWritesItWarns() throws Exception {
        List<String> logged = new ArrayList<>();
        try (OutputFolder folder = Fixtures.open(temp.resolve("large"))) {
            folder.write(
                    Galaxy.generate(CONFIG), Release.of("1"), Map.of(), (stage, time, result) -> logged.add(result));
        }
        Path installed = extract(temp.resolve("large"), null);
        assertThat(rows(game.status(installed))).isCloseTo(rows(logged.get(0)), withinPercentage(0.5));

        String map =
                Files.readString(sql(unpack(RELEASED, "worlds").resolve("home")).get(1));
        for (int copy = 0; copy < 20; copy++) {
            Path folder = Files.createDirectories(installed.resolve("worlds/w" + copy + "/sql"));
            Files.writeString(folder.resolve("0001_strategy.sql"), map.replace("'home'", "'w" + copy + "'"));
        }
        Node.Result cut = game.run(installed, "2 limit", "load", "DB", "--remote");
        assertFails(cut, 1, "Warning: D1's free plan writes 100,000 rows a day", "Stopped at part 2");
        assertThat(game.load(installed).succeeded())
                .doesNotContain("galaxy: load", "world w0 ")
                .contains("world w9 ");
    }

    private static void assertFails(Node.Result result, int status, String... phrases) {
        assertThat(result.output()).contains(phrases).doesNotContain("    at ");
        assertThat(result.status()).as(result.output()).isEqualTo(status);
    }

    private static long rows(String output) {
        return Long.parseLong(Pattern.compile("about ([\\d,]+) row")
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .replace(",", ""));
    }

    private static List<Path> sql(Path folder) throws IOException {
        return Fixtures.filesIn(folder).stream()
                .filter(file -> file.toString().endsWith(".sql"))
                .toList();
    }

    private static List<Map<String, Object>> byHand(List<Path> files) throws Exception {
        try (Database database = new Database()) {
            for (Path file : files) {
                database.apply(file);
            }
            return database.everything();
        }
    }

    private Path unpack(Path release, String kind) {
        Path parent = temp.resolve(release.getFileName());
        try (OutputFolder folder = OutputFolder.open(parent.resolve(kind), parent.resolve("state"))) {
            folder.unpack(release.resolve(kind + ".zip"), hashes -> {}, Map.of());
        }
        return parent.resolve(kind);
    }

    private static WorldConfig world(String id, String seed) {
        return WorldConfig.builder()
                .set("id", id)
                .set("seed", seed)
                .set("continent.rasterSize", 64)
                .build();
    }

    private static Path worlds(String name, WorldConfig... configs) {
        try (OutputFolder folder = OutputFolder.open(shared.resolve(name), shared.resolve("state"))) {
            folder.write(Worlds.of(List.of(configs), Fixtures::small));
        }
        return shared.resolve(name);
    }

    private static Path install(Galaxy galaxy, String version, @Nullable Path worlds, Path parent) throws Exception {
        try (OutputFolder folder = Fixtures.open(parent)) {
            folder.write(galaxy, Release.of(version));
        }
        return extract(parent, worlds);
    }

    private static Path extract(Path parent, @Nullable Path worlds) throws Exception {
        Node.tool(
                        parent,
                        Map.of(),
                        "tar",
                        "--exclude=systems",
                        "-xzf",
                        Fixtures.npm(parent, worlds).toString())
                .succeeded();
        return parent.resolve("package");
    }
}
