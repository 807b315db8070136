package dev.oikumene;

import static dev.oikumene.LiveGame.assertRefused;
import static dev.oikumene.LiveWorlds.diff;
import static dev.oikumene.LiveWorlds.freshLoad;
import static dev.oikumene.LiveWorlds.gamesRows;
import static dev.oikumene.LiveWorlds.liveRows;
import static dev.oikumene.LiveWorlds.load;
import static dev.oikumene.LiveWorlds.world;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.artifact.chart.Database;
import dev.oikumene.model.Release;
import java.awt.image.Raster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game that went live on the first release's worlds, and the releases that follow. */
class WorldsUpgradeIT {
    @TempDir
    static Path shared;

    private static Path released;
    private static Path next;
    private static Path upgrade;
    private static Map<String, Object> nextRows;

    @TempDir
    Path temp;

    @BeforeAll
    static void write() throws Exception {
        released = Released.unpack("worlds.zip", shared.resolve("released"));
        next = LiveWorlds.next(shared.resolve("next"));
        upgrade = diff(Released.file("worlds.zip"), next, shared.resolve("upgrade"));
        nextRows = freshLoad(next, "");
    }

    private static Database live() throws Exception {
        Database database = load(new Database(), released);
        database.commit(LiveWorlds.GAME);
        return database;
    }

    private static void assertLive(Database database, String prefix, Map<String, Object> expected) throws Exception {
        Map<String, Object> found = liveRows(database, prefix);
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        assertThat(found.keySet()).allMatch(table -> found.get(table).equals(expected.get(table)));
    }

    private static int changes(Database database) throws Exception {
        return (Integer) database.value("SELECT total_changes()");
    }

    @Test
    void lifeReachesADatabaseOfTheFirstReleaseByLoadingAgain() throws Exception {
        Path life = next.resolve("home/life");
        try (Database database = live()) {
            int before = changes(database);
            for (Path file : Fixtures.filesIn(next.resolve("home/sql"))) {
                if (file.getFileName().toString().contains("_life_")) {
                    database.apply(file);
                }
            }
            assertThat(changes(database) - before).isBetween(80, 250);
            for (String[] kingdom : new String[][] {{"flora", "plants"}, {"fauna", "creatures"}}) {
                assertThat(database.query("SELECT name FROM life_" + kingdom[1] + " ORDER BY id"))
                        .extracting(row -> row.get("name"))
                        .isNotEmpty()
                        .isEqualTo(Fixtures.json(life.resolve(kingdom[0] + ".json"))
                                .get("species")
                                .findValuesAsText("name"));
            }
            for (String[] map : new String[][] {{"kinds", "deposits.png"}, {"amounts", "amounts.png"}}) {
                Raster picture = ImageIO.read(life.resolve(map[1]).toFile()).getRaster();
                List<Map<String, Object>> chunks = database.query("SELECT * FROM life_deposits");
                assertThat(chunks).hasSize(72);
                for (Map<String, Object> chunk : chunks) {
                    assertThat(HexFormat.of().parseHex((String) chunk.get(map[0])))
                            .isEqualTo(picture.getDataElements(
                                    64 * (Integer) chunk.get("chunk_x"),
                                    64 * (Integer) chunk.get("chunk_y"),
                                    64,
                                    64,
                                    null));
                }
            }
            String documented =
                    Files.readString(Path.of("../docs/worlds.md")).replaceFirst("(?s).*```sql\n(.*?);.*", "$1");
            JsonNode sites = Fixtures.json(life.resolve("deposits.json")).get("questSites");
            assertThat(database.query("SELECT * FROM life_quest_sites"))
                    .isNotEmpty()
                    .hasSize(sites.size());
            for (JsonNode site : sites) {
                assertThat(database.value(documented
                                .replace("?1", "'home'")
                                .replace("?2", site.get("x").asText())
                                .replace("?3", site.get("y").asText())))
                        .isEqualTo("CIPHER_FRAGMENT");
            }
            database.applyAll(upgrade);
            assertLive(database, "", nextRows);
        }
    }

    @Test
    void governmentsAndSettlementsReachADatabaseOfTheFirstRelease() throws Exception {
        Path settled = LiveWorlds.write(
                temp.resolve("settled"), null, world("home", "home", "edition", 2, "continent.rasterSize", 128));
        JsonNode json = Fixtures.json(settled.resolve("home/continent/world.json"));
        try (Database database = live()) {
            database.applyAll(diff(released, settled, temp.resolve("forward")));
            assertLive(database, "", freshLoad(settled, ""));
            assertThat(database.query("SELECT government FROM continent_governments ORDER BY realm_id"))
                    .extracting(row -> row.get("government"))
                    .isNotEmpty()
                    .isEqualTo(json.get("realms").findValuesAsText("government"));
            assertThat(
                            database.query(
                                    "SELECT location_id || ' ' || settlement || ' ' || population AS town FROM continent_settlements ORDER BY location_id"))
                    .extracting(row -> row.get("town"))
                    .isNotEmpty()
                    .isEqualTo(json.get("locations")
                            .valueStream()
                            .filter(place -> place.get("population").asLong() > 0)
                            .map(place -> place.get("id") + " "
                                    + place.get("settlement").asText() + " " + place.get("population"))
                            .toList());

            database.applyAll(diff(settled, released, temp.resolve("back")));
            assertThat(database.query("SELECT * FROM continent_settlements")).isEmpty();
        }
    }

    @Test
    void anUpgradeKeepsTheGamesRowsAndCanBeResumedRepeatedAndRolledBack() throws Exception {
        try (Database database = live()) {
            Object game = gamesRows(database);
            List<Path> files = Fixtures.filesIn(upgrade.resolve("sql"));
            for (Path file : files.subList(0, files.size() / 2)) {
                database.apply(file);
            }
            database.applyAll(upgrade);
            assertLive(database, "", nextRows);
            assertThat(gamesRows(database)).isEqualTo(game);
            assertThat(database.query("SELECT DISTINCT table_name FROM worlds_retired"))
                    .extracting(row -> row.get("table_name"))
                    .contains("continent_provinces", "continent_locations", "strategy_resources")
                    .doesNotContain("continent_roads", "strategy_revealed");

            int done = changes(database);
            database.applyAll(upgrade);
            load(database, next);
            assertThat(changes(database)).isEqualTo(done);

            database.commit(
                    "CREATE TABLE pets (world TEXT, species INTEGER, FOREIGN KEY (world, species) REFERENCES life_creatures);"
                            + "INSERT INTO pets SELECT world_id, id FROM life_creatures");
            database.applyAll(diff(next, null, temp.resolve("none")));
            assertLive(database, "", Map.of());
            database.applyAll(
                    diff(LiveWorlds.write(temp.resolve("bare"), null, world("bare", "b")), next, temp.resolve("back")));
            assertLive(database, "", nextRows);

            database.applyAll(diff(next, released, temp.resolve("rollback")));
            try (Database original = load(new Database(), released)) {
                for (String table :
                        List.of("strategy_tiles", "strategy_resources", "continent_locations", "continent_roads")) {
                    assertThat(database.query("SELECT * FROM " + table + "_live ORDER BY 1, 2, 3")
                                    .equals(original.query("SELECT * FROM " + table + " ORDER BY 1, 2, 3")))
                            .as(table)
                            .isTrue();
                }
            }
            assertThat(gamesRows(database)).isEqualTo(game);
        }
        assertThat(upgrade.resolve("report.md"))
                .content()
                .contains("Worlds: moon added; seat removed; home changed.", "strategyMap.players: 2 -> 3", "`tiles`")
                .doesNotContain("`flora`");
    }

    @Test
    void onlyRowsThatDifferAreWrittenUnderThePrefix() throws Exception {
        Path old = LiveWorlds.write(
                temp.resolve("old"),
                "gx_",
                world("a", "a", "strategyMap.players", 2),
                world("b", "b", "strategyMap.players", 2));
        Path now = LiveWorlds.write(
                temp.resolve("now"),
                "gx_",
                world("a", "a", "strategyMap.players", 2),
                world("b", "c", "strategyMap.players", 2));
        Path change = diff(old, now, temp.resolve("up"));
        try (Database database = load(new Database(), old)) {
            database.commit("""
                    CREATE TABLE log (world_id, same);
                    CREATE TRIGGER tiles AFTER UPDATE ON gx_strategy_revealed BEGIN INSERT INTO log VALUES (new.world_id, new.visibility = old.visibility); END;
                    CREATE TRIGGER maps AFTER UPDATE ON gx_strategy_starts BEGIN INSERT INTO log VALUES (new.world_id, 0); END""");
            database.applyAll(change);
            assertLive(database, "gx_", freshLoad(now, "gx_"));
            assertThat(database.query("SELECT DISTINCT * FROM log"))
                    .containsExactly(Map.of("world_id", "b", "same", 0));
            assertThat(database.query("SELECT name FROM sqlite_master WHERE tbl_name NOT GLOB 'gx_*'"))
                    .containsExactly(Map.of("name", "log"));
        }
        try (Database database = live()) {
            assertRefused(database, change, "no worlds under the sql.tablePrefix");
        }
    }

    @Test
    void aProductOfSeveralFilesResumesAndKeepsTheirOrder() throws Exception {
        String id = "w".repeat(40);
        Path old = LiveWorlds.write(temp.resolve("old"), null, world(id, "a", "strategyMap.players", 2));
        Path now = LiveWorlds.write(temp.resolve("now"), null, world(id, "a", "strategyMap.players", 16));
        Path change = diff(old, now, temp.resolve("up"));
        List<Path> files = Fixtures.filesIn(change.resolve("sql"));
        assertThat(files).hasSizeGreaterThan(2).allMatch(file -> file.toFile().length() < 6_000_000);
        try (Database database = load(new Database(), old)) {
            assertThatThrownBy(() -> database.apply(files.get(files.size() - 1)))
                    .hasMessageContaining("in name order");
            for (Path file : files.subList(0, files.size() - 1)) {
                database.apply(file);
            }
            assertThat(database.value("SELECT complete FROM worlds")).isEqualTo(0);
            assertThatThrownBy(() -> load(database, now)).hasMessageContaining("galaxy:diff");
            database.applyAll(change);
            assertLive(database, "", freshLoad(now, ""));
        }
    }

    @Test
    void whatWouldStopAWorldIsFoundBeforeTheGalaxyChanges() throws Exception {
        LiveGame game = LiveGame.in(temp);
        try (OutputFolder out = Fixtures.open(temp.resolve("both"))) {
            out.writeDiff(game.old(), game.next(), Release.of("2"), released, next);
        }
        Path both = temp.resolve("both/galaxy");
        try (Database database = load(game.database(), released)) {
            assertThatThrownBy(() -> load(database, next))
                    .hasMessageContainingAll("different world", "home (strategy)", "galaxy:diff");
            for (String[] fault : new String[][] {
                {"CREATE UNIQUE INDEX mine ON continent_realms (world_id, name)", "unique index mine", "DROP INDEX mine"
                },
                {
                    "CREATE TRIGGER mine BEFORE DELETE ON continent_roads BEGIN SELECT RAISE(ABORT, 'no'); END",
                    "trigger mine",
                    "DROP TRIGGER mine"
                },
                {
                    "INSERT INTO continent_realms VALUES ('moon', 1, 'Mine', '', 0, 0, 0)",
                    "continent_realms row moon [1]",
                    "DELETE FROM continent_realms WHERE name = 'Mine'"
                },
                {
                    "UPDATE worlds SET complete = 0 WHERE world_id = 'seat'",
                    "seat (continent, unfinished)",
                    "UPDATE worlds SET complete = 1"
                },
                {
                    "UPDATE worlds SET content_hash = 'x' || content_hash",
                    "does not hold the baseline",
                    "UPDATE worlds SET content_hash = substr(content_hash, 2)"
                },
                {
                    "CREATE TABLE continent_roads_live (a)",
                    "table continent_roads_live",
                    "DROP TABLE continent_roads_live"
                }
            }) {
                database.commit(fault[0]);
                assertRefused(database, both, fault[1]);
                database.commit(fault[2]);
            }
            database.applyAll(both);
            assertLive(database, "", nextRows);
            assertThat(database.value("SELECT content_hash FROM galaxy WHERE complete"))
                    .isEqualTo(game.next().hashes().contentHash());
        }
        try (Database galaxyAlone = game.database()) {
            galaxyAlone.applyAll(both);
            assertThat(galaxyAlone.value("SELECT group_concat(world_id || ' ' || product) FROM worlds WHERE complete"))
                    .isEqualTo("home life,moon continent");
        }
    }

    @Test
    void theUpgradeRunsOnWranglersD1() throws Exception {
        LocalD1 d1 = new LocalD1(temp.resolve("d1"));
        d1.migrate(released.resolve("home")).succeeded();
        Object game;
        try (Database database = d1.file()) {
            database.applyAll(released.resolve("seat"));
            database.commit(LiveWorlds.GAME);
            game = gamesRows(database);
        }
        d1.execute(Fixtures.filesIn(upgrade.resolve("sql")).get(0)).succeeded();
        d1.migrate(upgrade).succeeded();
        try (Database database = d1.file()) {
            assertLive(database, "", nextRows);
            assertThat(gamesRows(database)).isEqualTo(game);
        }
    }
}
