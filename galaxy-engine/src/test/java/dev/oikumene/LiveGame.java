package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** A game that went live on the first release's SQL, and the releases that follow it. */
public record LiveGame(Path released, Galaxy old, Galaxy next, Path upgrade) {
    public static final String PLAYERS = """
            INSERT INTO player_routes SELECT 'ann', origin_id, destination_id, cost, path, costmap_hash FROM routes, galaxy;
            INSERT INTO events (galaxy, x, y, z, time, kind, target) VALUES ('0', '1', '2', '0', 5, 'destroyed', 'system');
            CREATE TABLE bases (system_id TEXT REFERENCES systems (id) ON DELETE CASCADE);
            INSERT INTO bases SELECT id FROM systems;
            CREATE TABLE witnesses (event INTEGER REFERENCES events (id) ON DELETE CASCADE);
            INSERT INTO witnesses SELECT id FROM events;
            CREATE INDEX my_events ON events (kind);
            """;

    public static LiveGame in(Path folder) {
        Path released = Released.unpack("galaxy.zip", folder.resolve("released"));
        Galaxy old = Galaxy.read(released);
        Galaxy next = Galaxy.generate(old.config().with("stars.deg", 4).with("costMap.padding", 0));
        return new LiveGame(released, old, next, Fixtures.diff(old, next, folder.resolve("upgrade")));
    }

    public Database database() throws IOException, SQLException {
        Database database = new Database();
        database.applyAll(released);
        database.commit(PLAYERS);
        return database;
    }

    public static List<List<Map<String, Object>>> playersRows(Database database) throws SQLException {
        return List.of(
                database.query("SELECT * FROM player_routes"),
                database.query("SELECT * FROM bases"),
                database.query("SELECT * FROM events INDEXED BY my_events JOIN witnesses ON event = id"));
    }

    static void assertRefused(Database database, Path folder, String... words) throws Exception {
        List<Map<String, Object>> before = database.everything();
        assertThatThrownBy(() -> database.applyAll(folder)).hasMessageContainingAll(words);
        assertThat(database.everything().equals(before)).as("nothing changed").isTrue();
    }

    /** The released galaxy with one parameter changed. */
    public Galaxy with(String path, Object value) {
        GalaxyConfig config = old.config().with(path, value);
        return Galaxy.generate(config);
    }

    /** A system that the upgrade adds where there was none, under a name that was free. */
    public StarSystem added() {
        return next.systems().stream()
                .filter(system -> old.systems().stream()
                        .noneMatch(other -> other.position().equals(system.position())
                                || other.name().equalsIgnoreCase(system.name())))
                .findFirst()
                .orElseThrow();
    }

    /** The key of a route that one galaxy has and the other lacks, or that both have. */
    public static String route(Galaxy from, Galaxy to, boolean kept) {
        Route route = from.chart().routes().stream()
                .filter(mine -> kept
                        == to.chart().routes().stream()
                                .anyMatch(other -> other.originId().equals(mine.originId())
                                        && other.destinationId().equals(mine.destinationId())))
                .findFirst()
                .orElseThrow();
        return "'" + route.originId() + "', '" + route.destinationId() + "'";
    }

    /** A table of the game's with one row, which refers to a route. */
    public static String tolls(String action, String route) {
        return "CREATE TABLE tolls (a TEXT, b TEXT, FOREIGN KEY (a, b) REFERENCES Routes " + action + ");"
                + "INSERT INTO tolls VALUES (" + route + ");";
    }

    public static String ownSystem(String id, String name, int x, int y) {
        return "INSERT INTO systems VALUES ('%s', '%s', %s, %s, 0, 'uninhabited', %s'[]', 0, 0, 0, 0, 0, 0);"
                .formatted(id, name, x, y, "0, ".repeat(14));
    }

    /** The folder of the first release's world "home", made today. */
    public static Path world(Path folder, SqlConfig sql) {
        WorldConfig home = WorldConfig.builder()
                .set("id", "home")
                .set("seed", "format-1")
                .set("strategyMap.players", 2)
                .set("continent.rasterSize", 64)
                .build();
        try (OutputFolder out = Fixtures.open(folder)) {
            out.write(Worlds.of(List.of(home), Fixtures::small).with(sql));
        }
        return folder.resolve("galaxy/home");
    }
}
