package dev.oikumene;

import static dev.oikumene.LiveGame.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.model.StarSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Databases that hold a game's own tables and rows, on plain SQLite. LiveD1IT shows each kind on D1. */
class LiveDatabaseIT {
    private static final String CURE = "<sql><tablePrefix>gx_</tablePrefix></sql>";

    @TempDir
    static Path shared;

    private static LiveGame game;
    private static Path load;
    private static Path world;
    private static Galaxy smaller;
    private static Path fewerRoutes;

    @TempDir
    Path temp;

    @BeforeAll
    static void write() {
        game = LiveGame.in(shared);
        load = Fixtures.write(game.old(), shared.resolve("load"));
        world = LiveGame.world(shared.resolve("world"), new SqlConfig(null));
        smaller = game.with("oikumene.targetCount", 8);
        fewerRoutes = Fixtures.diff(game.old(), smaller, shared.resolve("fewer"));
    }

    private static void assertRefusedAfter(String gameSql, Path folder, String... words) throws Exception {
        try (Database database = game.database()) {
            database.commit(gameSql);
            assertRefused(database, folder, words);
        }
    }

    private static List<String> names(Database database) throws Exception {
        return database.query("SELECT name FROM sqlite_master WHERE sql IS NOT NULL").stream()
                .map(row -> (String) row.get("name"))
                .toList();
    }

    @Test
    void anyTableViewOrIndexWithOneOfOurNamesIsRefusedInAnyCase() throws Exception {
        for (Path folder : List.of(load, world)) {
            List<String> ours;
            try (Database database = new Database()) {
                database.applyAll(folder);
                ours = names(database);
            }
            assertThat(ours).hasSizeGreaterThan(15);
            for (String name : ours) {
                String upper = name.toUpperCase(Locale.ROOT);
                for (String sql : List.of(
                        "TABLE %s (id INTEGER PRIMARY KEY, title TEXT) STRICT",
                        "VIEW %s AS SELECT 1", "INDEX %s ON mine (a)")) {
                    try (Database database = new Database()) {
                        database.commit("CREATE TABLE mine (a); CREATE " + sql.formatted(upper));
                        // A world's products are scripts of their own, so one may load before the other refuses.
                        assertThatThrownBy(() -> database.applyAll(folder)).hasMessageContainingAll(upper + ".", CURE);
                    }
                }
            }
        }
    }

    @Test
    void aLoadRefusesLookalikesAndRowsThatAreInItsWay() throws Exception {
        try (Database database = new Database()) {
            database.commit(
                    "CREATE TABLE costmap (part, data); CREATE TABLE events (id INTEGER PRIMARY KEY, title TEXT)");
            assertRefused(database, load, "table costmap", "table events", CURE);
        }
        try (Database database = new Database()) {
            database.createTables();
            database.commit("DROP TABLE player_routes;" + LiveGame.ownSystem("mine", "Haven", 9000, 0));
            assertRefused(database, load, "has rows in a table that the load fills: systems");
            database.commit("DELETE FROM systems");
            database.applyAll(load);
        }
    }

    @Test
    void aLiveDatabaseRefusesOnlyNamesThatAreNew() throws Exception {
        assertRefusedAfter("CREATE VIEW Systems_Full AS SELECT 1", game.upgrade(), "view Systems_Full");
        assertRefusedAfter("CREATE TABLE system_extras (a)", load, "table system_extras");
        try (Database database = game.database()) {
            database.commit("""
                    ALTER TABLE systems ADD COLUMN owner TEXT; ALTER TABLE galaxy ADD COLUMN season INTEGER;
                    DROP TABLE player_routes; CREATE TABLE player_routes (mine);
                    CREATE TRIGGER routes AFTER INSERT ON bases BEGIN SELECT 1; END;
                    UPDATE systems SET owner = 'ann'""");
            database.applyAll(game.upgrade());
            assertThat(database.value("SELECT count(owner) FROM systems"))
                    .isEqualTo(game.old().systems().size());
            database.commit("CREATE TRIGGER mine INSTEAD OF DELETE ON systems_full BEGIN SELECT 1; END");
            assertRefused(database, game.upgrade(), "trigger mine on systems_full");
        }
    }

    @Test
    void aPrefixGoesOnEverythingAndChangesNoHash() throws Exception {
        Galaxy old = game.with("sql.tablePrefix", "gx_");
        Galaxy next = Galaxy.generate(game.next().config().with("sql.tablePrefix", "gx_"));
        Path upgrade = Fixtures.diff(game.old(), next, temp.resolve("up"));
        assertThat(old.hashes()).isEqualTo(game.old().hashes());
        try (Database database = game.database();
                Database fresh = new Database()) {
            assertRefused(database, upgrade, "sql.tablePrefix", "it was \"\" and is \"gx_\"");
            List<String> before = names(database);
            List<Map<String, Object>> systems = database.query("SELECT * FROM systems");

            database.applyAll(Fixtures.write(old, temp.resolve("old")));
            database.applyAll(LiveGame.world(temp.resolve("world"), old.config().sql()));
            database.applyAll(upgrade);

            assertThat(names(database))
                    .filteredOn(name -> !before.contains(name))
                    .hasSizeGreaterThan(30)
                    .allMatch(name -> name.startsWith("gx_"));
            assertThat(database.query("SELECT * FROM systems")).isEqualTo(systems);
            fresh.applyAll(Fixtures.write(next, temp));
            assertThat(database.liveRows("gx_")).isEqualTo(fresh.liveRows("gx_"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1st_", "a-b", "a b", "x;", "é_", "SQLite_", "_cf_"})
    void aPrefixThatSqlCannotTakeIsRefused(String prefix) {
        assertThatThrownBy(() -> GalaxyConfig.of("s").with("sql.tablePrefix", prefix))
                .hasMessageContaining("sql.tablePrefix: \"" + prefix);
        assertThatThrownBy(() -> Worlds.of(List.of(), Fixtures::small).with(new SqlConfig(prefix)))
                .hasMessageContaining("sql.tablePrefix");
    }

    @Test
    void aRowOfTheGamesWithANamePlaceOrKeyThatWeNeedIsNamedAndKept() throws Exception {
        StarSystem added = game.added();
        String shouted = added.name().toUpperCase(Locale.ROOT);
        assertRefusedAfter(
                LiveGame.ownSystem("mine", shouted, 9000, 0), game.upgrade(), "mine has the name " + shouted);
        assertRefusedAfter(
                LiveGame.ownSystem("mine", "Haven", added.x(), added.y()),
                game.upgrade(),
                "mine (Haven) has the position");
        assertRefusedAfter(LiveGame.ownSystem(added.id(), "Haven", 9000, 0), game.upgrade(), added.id() + " has a key");

        Galaxy larger = game.with("oikumene.targetCount", 20);
        Path moreRoutes = Fixtures.diff(game.old(), larger, temp);
        String route = LiveGame.route(larger, game.old(), false);
        assertRefusedAfter("INSERT INTO routes VALUES (" + route + ", 1, 0, '[]')", moreRoutes, "routes row");
        assertRefusedAfter(
                "DELETE FROM player_routes; DELETE FROM routes; DELETE FROM trade_partners; DELETE FROM bodies;"
                        + "DELETE FROM systems",
                Fixtures.diff(game.old(), game.with("bodies.binaryShare", 1), temp.resolve("stars")),
                "has been deleted");
    }

    @Test
    void theListedConflictsAreAllThatStandInTheWay() throws Exception {
        try (Database database = game.database()) {
            database.commit(LiveGame.ownSystem("mine", game.added().name(), 9000, 0)
                    + LiveGame.ownSystem("harmless", "Haven", 9001, 0));
            StringBuilder faults = new StringBuilder();
            for (String query : Files.readString(game.upgrade().resolve("conflicts.sql"))
                    .strip()
                    .split(";\n", -1)) {
                database.query(query).forEach(row -> faults.append(row.get("fault")));
            }
            assertThat(faults)
                    .hasToString("systems row mine has the name " + game.added().name());
            String documented = Files.readString(Path.of("../docs/d1.md"))
                    .replaceFirst("(?s).*(SELECT id, name, x, y FROM systems.*?);.*", "$1");
            assertThat(database.query(documented))
                    .extracting(row -> row.get("id"))
                    .containsExactlyInAnyOrder("mine", "harmless");

            database.commit("UPDATE systems SET name = 'Other Haven' WHERE id = 'mine'");
            database.applyAll(game.upgrade());
            assertThat(database.value(
                            "SELECT count(*) FROM systems, galaxy WHERE x >= 9000 AND NOT retired AND complete"))
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ON DELETE RESTRICT",
                "ON DELETE CASCADE",
                "ON DELETE SET NULL",
                "DEFERRABLE INITIALLY DEFERRED"
            })
    void aReferenceStopsAnUpgradeOnlyIfItsRowWouldGo(String action) throws Exception {
        assertRefusedAfter(
                LiveGame.tolls(action, LiveGame.route(game.old(), smaller, false)),
                fewerRoutes,
                "Rows of yours refer to rows of routes",
                "tolls");
        try (Database database = game.database()) {
            database.commit(LiveGame.tolls(action, LiveGame.route(game.old(), smaller, true)));
            database.applyAll(fewerRoutes);
            assertThat(database.value("SELECT count(a) FROM tolls, galaxy WHERE complete"))
                    .isEqualTo(1);
            assertThat(database.query("SELECT * FROM galaxy_guard")).isEmpty();
        }
    }

    @Test
    void theGamesOwnRulesFailASmallUpgradeWhole() throws Exception {
        assertRefusedAfter(
                "CREATE TRIGGER t BEFORE INSERT ON bodies BEGIN SELECT RAISE(ABORT, 'frozen'); END",
                game.upgrade(),
                "frozen");
        assertRefusedAfter("CREATE UNIQUE INDEX one ON systems (retired) WHERE retired", game.upgrade(), "UNIQUE");
    }

    @Test
    void anUpgradeOfSeveralFilesRefusesRulesThatItCannotTry() throws Exception {
        Path large = Fixtures.diff(game.old(), Fixtures.standard(), temp);
        assertRefusedAfter(
                "CREATE TRIGGER t BEFORE UPDATE ON bodies BEGIN SELECT raise (ABORT, 'frozen'); END",
                large,
                "trigger t on bodies");
        assertRefusedAfter("CREATE UNIQUE INDEX one ON bodies (data)", large, "unique index one on bodies");
        try (Database database = game.database()) {
            database.commit(
                    "CREATE INDEX plain ON bodies (planets); CREATE TRIGGER t AFTER INSERT ON bodies BEGIN SELECT 1; END");
            database.applyAll(large);
            assertThat(database.value("SELECT count(*) FROM bodies, galaxy WHERE complete"))
                    .isEqualTo(Fixtures.standard().systems().size());
        }
    }

    @Test
    void aLoadOrAnUpgradeMigratesTheFirstReleaseWhoseFilesStillRun() throws Exception {
        for (Path folder : List.of(load, game.upgrade())) {
            try (Database database = game.database()) {
                var players = LiveGame.playersRows(database);
                database.applyAll(folder);
                database.applyAll(folder);
                assertThat(database.liveRows())
                        .isEqualTo(Database.freshLoad(folder.equals(load) ? load : Fixtures.write(game.next(), temp)));
                assertThat(LiveGame.playersRows(database)).isEqualTo(players).noneMatch(List::isEmpty);
                if (folder.equals(load)) {
                    database.applyAll(game.released());
                }
            }
        }
    }

    @Test
    void theFirstReleaseTakesColoniesAndKeepsItsEvents() throws Exception {
        String landing = Files.readString(Path.of("../docs/voyages.md")).replaceFirst("(?s).*```sql(.*?)```.*", "$1");
        for (Path folder : List.of(load, game.upgrade())) {
            try (Database database = game.database()) {
                database.commit(
                        "INSERT INTO events SELECT -2, galaxy, x, y, z, 1, 'renamed', target, 0, 0, 'Mine' FROM events");
                List<Map<String, Object>> before = database.query("SELECT *, 0 AS settlers FROM events ORDER BY id");
                database.applyAll(folder);
                database.commit(landing);
                database.applyAll(folder);

                List<Map<String, Object>> after = database.query("SELECT * FROM events_full ORDER BY id");
                assertThat(after).hasSize(3).startsWith(before.get(0), before.get(1));
                assertThat(after.get(2))
                        .containsEntry("id", 2)
                        .containsEntry("kind", "colonised")
                        .containsEntry("settlers", 5000);
                assertThatThrownBy(() -> database.execute("INSERT INTO event_settlers VALUES (99, 5)"))
                        .hasMessageContaining("FOREIGN KEY");
                assertThatThrownBy(() -> database.execute("INSERT INTO event_settlers VALUES (1, 0)"))
                        .hasMessageContaining("CHECK");
            }
        }
    }

    @Test
    void theFirstReleasesWorldsAreNoClashAndANewerSchemaIsRefused() throws Exception {
        try (Database database = game.database()) {
            database.applyAll(
                    Released.unpack("worlds.zip", temp.resolve("worlds")).resolve("home"));
            List<Map<String, Object>> tiles = database.query("SELECT * FROM strategy_tiles");
            database.applyAll(world);
            database.applyAll(load);
            assertThat(database.query("SELECT * FROM strategy_tiles")).isEqualTo(tiles);

            database.commit("UPDATE galaxy_schema SET version = 99");
            for (Path folder : List.of(load, game.upgrade(), world)) {
                assertRefused(database, folder, "has a newer schema", "version 99");
            }
        }
    }

    @Test
    void noFileHoldsAComment() throws Exception {
        for (Path folder : List.of(load, game.upgrade(), world)) {
            assertThat(Fixtures.filesIn(folder))
                    .filteredOn(file -> file.toString().endsWith(".sql"))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContain("--", "/*"));
        }
    }
}
