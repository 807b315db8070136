package dev.oikumene.artifact.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.OutputFolder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.LayerHashes;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Release;
import dev.oikumene.model.StarSystem;
import dev.oikumene.store.OutputDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the SQL scripts, on plain SQLite. D1IT shows that they hold in D1 too. */
class LoadAndUpgradeIT {
    private static final GalaxyConfig BASE =
            Fixtures.smallConfig("live").with("stars.arms", 2).with("stars.spcFactor", 200);
    private static final Galaxy OLD = Galaxy.generate(BASE);
    private static final Galaxy NEW = Galaxy.generate(
            BASE.with("stars.deg", 4).with("routes.maxRange", 12).with("costMap.padding", 0));

    @TempDir
    static Path shared;

    private static Path old;
    private static Path next;
    private static Path upgrade;

    @TempDir
    Path temp;

    private Database database;

    @BeforeAll
    static void write() {
        old = Fixtures.write(OLD, shared.resolve("old"));
        next = Fixtures.write(NEW, shared.resolve("new"));
        upgrade = Fixtures.diff(OLD, NEW, shared.resolve("up"));
    }

    @BeforeEach
    void open() throws SQLException {
        database = new Database();
    }

    @AfterEach
    void close() throws SQLException {
        database.close();
    }

    private static List<Path> files(Path folder) throws IOException {
        return Fixtures.filesIn(folder.resolve("sql"));
    }

    private int writes() throws SQLException {
        return (Integer) database.value("SELECT total_changes()");
    }

    private void assertEachRefused(Path folder, String reason) throws Exception {
        for (Path file : files(folder)) {
            assertThatThrownBy(() -> database.apply(file)).hasMessageContaining(reason);
        }
    }

    /** Runs the first statements of a script one by one, as a tool without transactions would, past any errors. */
    private boolean runStatements(Path folder, int count) throws IOException {
        List<String> statements = new ArrayList<>();
        for (Path file : files(folder)) {
            statements.addAll(List.of(Files.readString(file).split(";\n")));
        }
        for (String statement : statements.subList(0, Math.min(count, statements.size()))) {
            try {
                database.execute(statement);
            } catch (SQLException e) {
                assertThat(e.getMessage()).containsAnyOf("CHECK constraint", "This database");
            }
        }
        return count < statements.size();
    }

    @Test
    void loadingAgainWritesNoRow() throws Exception {
        database.applyAll(old);
        int before = writes();
        database.applyAll(old);
        assertThat(writes()).isEqualTo(before);
    }

    @Test
    void theGalaxyIsCompleteOnlyAfterTheLastFileAndNoneMayBeSkipped() throws Exception {
        List<Path> files = files(old);
        assertThatThrownBy(() -> database.apply(files.get(1))).hasMessageContaining("earlier file");
        for (Path file : files.subList(0, files.size() - 2)) {
            database.apply(file);
            assertThat(database.value("SELECT complete FROM galaxy")).isEqualTo(0);
        }
        assertThatThrownBy(() -> database.apply(files.get(files.size() - 1))).hasMessageContaining("earlier file");
        assertEachRefused(upgrade, "unfinished");
    }

    @Test
    void aLoadOrAnUpgradeCutShortAfterAnyStatementCanBeRunAgain() throws Exception {
        List<Map<String, Object>> expected = Database.freshLoad(next);
        for (int count = 1, more = 1; more > 0; count++) {
            close();
            open();
            more = runStatements(old, count) ? 1 : 0;
            database.applyAll(old);
            runStatements(upgrade, count);
            database.applyAll(upgrade);
            assertThat(database.liveRows().equals(expected))
                    .as("cut after %d statements", count)
                    .isTrue();
        }
    }

    @Test
    void everyFileOfAnotherGalaxyIsRefusedEvenByAToolThatCarriesOn() throws Exception {
        database.applyAll(old);
        int before = writes();

        assertEachRefused(next, "holds a different galaxy");
        runStatements(next, Integer.MAX_VALUE);

        assertThat(writes()).isEqualTo(before);
        assertThat(files(next).stream().map(Path::getFileName))
                .doesNotContainAnyElementsOf(
                        files(old).stream().map(Path::getFileName).toList());
    }

    @Test
    void anUpgradeRefusesAnyOtherStartingState() throws Exception {
        assertEachRefused(upgrade, "does not hold the baseline");
        database.applyAll(Fixtures.write(Galaxy.generate(BASE.with("trade.partners", 1)), temp));
        assertEachRefused(upgrade, "does not hold the baseline");
    }

    @Test
    void playersRowsSurviveAnUpgradeAndItsReversal() throws Exception {
        database.applyAll(old);
        database.execute("""
                CREATE TABLE bases (system_id TEXT REFERENCES systems (id) ON DELETE CASCADE);
                INSERT INTO bases SELECT id FROM systems;
                INSERT INTO player_routes SELECT 'ann', origin_id, destination_id, cost, path, costmap_hash FROM routes, galaxy;
                """);
        List<Map<String, Object>> discoveries = database.query("SELECT * FROM player_routes");

        database.applyAll(upgrade);

        long removed = OLD.systems().stream()
                .filter(system -> NEW.system(system.id()).isEmpty())
                .count();
        assertThat(database.value("SELECT count(*) FROM systems WHERE retired"))
                .isEqualTo((int) removed)
                .isNotEqualTo(0);
        assertThat(database.value("SELECT count(*) FROM player_routes JOIN galaxy USING (costmap_hash)"))
                .as("all are outdated")
                .isEqualTo(0);
        int before = writes();
        for (Path file : files(upgrade)) {
            database.apply(file);
        }
        database.applyAll(next);
        assertThat(writes()).isEqualTo(before);

        database.applyAll(Fixtures.diff(NEW, OLD, temp));
        assertThat(database.liveRows()).isEqualTo(Database.freshLoad(old));
        assertThat(database.query("SELECT * FROM player_routes")).isEqualTo(discoveries);
        assertThat(database.value("SELECT count(*) FROM bases"))
                .isEqualTo(OLD.systems().size());
    }

    @Test
    void anotherSeedTakesOverTheSamePlacesAndNames() throws Exception {
        Galaxy other = Galaxy.generate(BASE.with("seed", "other"));
        database.applyAll(old);
        database.applyAll(Fixtures.diff(OLD, other, temp.resolve("up")));
        assertThat(database.liveRows()).isEqualTo(Database.freshLoad(Fixtures.write(other, temp)));
    }

    @Test
    void twoSystemsCanSwapNamesAndNoOtherRowIsTouched() throws Exception {
        Chart chart = OLD.chart();
        List<StarSystem> systems = new ArrayList<>(chart.systems());
        systems.set(0, named(chart.systems().get(0), chart.systems().get(1).name()));
        systems.set(1, named(chart.systems().get(1), chart.systems().get(0).name()));
        Chart swapped = Fixtures.with(chart, systems, chart.routes());
        VersionedChart after = Fixtures.versioned(BASE, swapped, LayerHashes.of(swapped), Release.of("2"));
        try (OutputDirectory out = OutputDirectory.open(temp.resolve("up"), temp.resolve("state"))) {
            out.replace(Map.of(), files -> {
                UpgradeSql.write(
                        files, Comparison.of(Fixtures.versioned(BASE, chart, OLD.hashes(), Release.of("1")), after));
                files.seal("diff", after.hashes());
                return files;
            });
        }
        database.applyAll(old);
        int before = writes();

        database.applyAll(temp.resolve("up"));

        assertThat(database.query("SELECT name FROM systems WHERE NOT retired ORDER BY x, y").stream()
                        .map(row -> row.get("name")))
                .isEqualTo(systems.stream().map(StarSystem::name).toList());
        assertThat(writes() - before)
                .as("two systems twice, and the bookkeeping")
                .isLessThan(12);
    }

    private static StarSystem named(StarSystem s, String name) {
        return new StarSystem(
                s.id(),
                name,
                s.x(),
                s.y(),
                s.classification(),
                s.density(),
                s.attributes(),
                s.planetary(),
                s.civilization(),
                s.tradeCodes(),
                s.economics());
    }

    @Test
    void theSameContentUnderANewVersionOnlyRelabels() throws Exception {
        database.applyAll(old);
        try (OutputFolder folder = Fixtures.open(temp)) {
            assertThat(folder.writeDiff(OLD, OLD, Release.of("1.0.1"))).contains("The content is the same");
        }
        int before = writes();
        database.applyAll(temp.resolve("galaxy"));
        assertThat(database.value("SELECT version || complete FROM galaxy")).isEqualTo("1.0.11");
        assertThat(writes() - before).isEqualTo(1);
    }

    @Test
    void theReportIsShortAndKeepsUsersTextAsText() throws IOException {
        assertThat(Files.readString(upgrade.resolve("report.md")))
                .contains("`routes.maxRange: 20 -> 12`", "## Systems removed", "## Cost map", "(changes.png)");
        String report = Files.readString(Fixtures.diff(OLD, Galaxy.generate(BASE.with("seed", "a`b\n# <img>")), temp)
                .resolve("report.md"));
        assertThat(report).contains("- `` seed: live -> a`b\\n# <img> ``").hasSizeLessThan(3000);
    }
}
