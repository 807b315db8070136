package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.SqlConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One game's life on wrangler's local D1. The game's own statements go straight to the file, which saves seconds. */
class LiveD1IT {
    @TempDir
    Path temp;

    @Test
    void aClashIsRefusedBeforeAnythingIsCreatedAndThePrefixCuresIt() throws Exception {
        LiveGame game = LiveGame.in(temp);
        LocalD1 d1 = new LocalD1(temp.resolve("d1"));
        d1.query("CREATE TABLE events (id INTEGER PRIMARY KEY, title TEXT); INSERT INTO events VALUES (1, 'Launch')");

        assertRefused(
                d1,
                Fixtures.write(game.old(), temp.resolve("plain")),
                "table events",
                "<sql><tablePrefix>gx_</tablePrefix></sql>");

        d1.migrate(Fixtures.write(game.with("sql.tablePrefix", "gx_"), temp.resolve("prefixed")))
                .succeeded();
        d1.migrate(LiveGame.world(temp.resolve("world"), new SqlConfig("gx_"))).succeeded();
        try (Database database = d1.file()) {
            assertThat(
                            database.value(
                                    "SELECT title || count(*) FROM events, gx_galaxy g, gx_worlds w WHERE g.complete AND w.complete"))
                    .isEqualTo("Launch2");
        }
    }

    @Test
    void theFirstReleasesDatabaseStaysUpThroughRefusalsAndIsThenMigrated() throws Exception {
        LiveGame game = LiveGame.in(temp);
        LocalD1 d1 = new LocalD1(temp.resolve("d1"));
        d1.migrate(game.released()).succeeded();
        String name = game.added().name().toUpperCase(Locale.ROOT);
        String route = LiveGame.route(game.old(), game.next(), false);
        Object players;
        try (Database database = d1.file()) {
            database.commit(LiveGame.PLAYERS + LiveGame.ownSystem("mine", name, 9000, 0));
            players = LiveGame.playersRows(database);
        }

        assertRefused(d1, game.upgrade(), "systems row mine has the name " + name);
        change(d1, "DELETE FROM systems WHERE id = 'mine';" + LiveGame.tolls("ON DELETE CASCADE", route));
        assertRefused(d1, game.upgrade(), "must be deleted: rows of tolls");
        change(d1, "DROP TABLE tolls;" + LiveGame.tolls("", route));
        assertRefused(d1, game.upgrade(), "must be deleted: tolls rowid 1");
        change(d1, "DELETE FROM tolls; CREATE TABLE claims (id TEXT REFERENCES bodies ON DELETE CASCADE)");

        Path first = Fixtures.filesIn(game.upgrade().resolve("sql")).get(0);
        assertThat(Files.readString(first)).doesNotContain("--");
        d1.execute(first).succeeded();
        d1.migrate(game.upgrade()).succeeded();
        try (Database database = d1.file()) {
            assertThat(database.liveRows())
                    .isEqualTo(Database.freshLoad(Fixtures.write(game.next(), temp.resolve("next"))));
            assertThat(LiveGame.playersRows(database)).isEqualTo(players);
        }
    }

    private static void change(LocalD1 d1, String sql) throws Exception {
        try (Database database = d1.file()) {
            database.commit(sql);
        }
    }

    private static void assertRefused(LocalD1 d1, Path folder, String... words) throws Exception {
        List<Map<String, Object>> before;
        try (Database database = d1.file()) {
            before = database.everything();
        }
        Node.Result result = d1.execute(Fixtures.filesIn(folder.resolve("sql")).get(0));
        assertThat(result.status()).isNotZero();
        assertThat(result.output()).contains(words);
        try (Database database = d1.file()) {
            assertThat(database.everything().equals(before))
                    .as("nothing changed")
                    .isTrue();
        }
    }
}
