package dev.oikumene;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.config.WorldConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Releases of worlds, and a game whose rows refer to all that they hold. */
final class LiveWorlds {
    static final String GAME = """
            CREATE TABLE armies (world TEXT, province INTEGER, FOREIGN KEY (world, province) REFERENCES continent_provinces ON DELETE CASCADE);
            INSERT INTO armies SELECT world_id, id FROM continent_provinces;
            CREATE TABLE inns (world TEXT, location INTEGER);
            INSERT INTO inns SELECT world_id, id FROM continent_locations;
            CREATE TABLE units (world TEXT, x INTEGER, y INTEGER, FOREIGN KEY (world, x, y) REFERENCES strategy_tiles);
            INSERT INTO units SELECT world_id, x, y FROM strategy_tiles WHERE x = y;
            CREATE TABLE mines (world TEXT, x INTEGER, y INTEGER, FOREIGN KEY (world, x, y) REFERENCES Strategy_Resources ON DELETE SET NULL);
            INSERT INTO mines SELECT world_id, x, y FROM strategy_resources;
            CREATE TABLE saves (world TEXT, product TEXT, FOREIGN KEY (world, product) REFERENCES worlds ON DELETE CASCADE);
            INSERT INTO saves SELECT world_id, product FROM worlds;
            """;

    private LiveWorlds() {}

    /** {@code settings} is paths and values in turn. */
    static WorldConfig world(String id, String seed, Object... settings) {
        ConfigBuilder<WorldConfig> builder = WorldConfig.builder().set("id", id).set("seed", seed);
        for (int at = 0; at < settings.length; at += 2) {
            builder.set((String) settings[at], settings[at + 1]);
        }
        return builder.build();
    }

    /** The first release's "home" with the same life, another strategy map and no continent; and a new world for "seat". */
    static Path next(Path parent) {
        return write(
                parent,
                null,
                world("home", "format-1", "globe.mapWidth", 64, "globe.detail", 0, "strategyMap.players", 3),
                world("moon", "moon", "continent.rasterSize", 64));
    }

    static Path write(Path parent, @Nullable String prefix, WorldConfig... worlds) {
        try (OutputFolder out = Fixtures.open(parent)) {
            out.write(Worlds.of(List.of(worlds), Fixtures::small).with(new SqlConfig(prefix)));
        }
        return parent.resolve("galaxy");
    }

    static Path diff(Path baseline, @Nullable Path current, Path parent) {
        try (OutputFolder out = Fixtures.open(parent)) {
            out.writeDiff(baseline, current);
        }
        return parent.resolve("galaxy");
    }

    static Database load(Database database, Path worlds) throws IOException, SQLException {
        for (Path file : Fixtures.filesIn(worlds)) {
            if (file.toString().endsWith(".sql")) {
                database.apply(file);
            }
        }
        return database;
    }

    /** What the game finds by joining its rows to ours. */
    static List<Map<String, Object>> gamesRows(Database database) throws SQLException {
        return database.query("""
                SELECT world, province, 0 FROM armies JOIN continent_provinces ON (world_id, id) = (world, province)
                UNION ALL SELECT world, location, 1 FROM inns JOIN continent_locations ON (world_id, id) = (world, location)
                UNION ALL SELECT world, x, y FROM units u JOIN strategy_tiles USING (x, y) WHERE world = world_id
                UNION ALL SELECT world, x, y FROM mines JOIN strategy_resources USING (x, y) WHERE world = world_id
                UNION ALL SELECT world, product, 2 FROM saves ORDER BY 1, 2, 3""");
    }

    /** The live views that have rows, and the products that are complete. */
    static Map<String, Object> liveRows(Database database, String prefix) throws SQLException {
        Map<String, Object> all = new TreeMap<>();
        List<String> sources = new ArrayList<>(
                List.of("(SELECT world_id, product, content_hash FROM " + prefix + "worlds WHERE complete)"));
        database.query("SELECT name FROM sqlite_master WHERE name GLOB '*_live' AND type = 'view'")
                .forEach(row -> sources.add((String) row.get("name")));
        for (String source : sources) {
            List<String> rows = database.query("SELECT * FROM " + source).stream()
                    .map(Object::toString)
                    .sorted()
                    .toList();
            if (!rows.isEmpty()) {
                all.put(source, rows);
            }
        }
        return all;
    }

    static Map<String, Object> freshLoad(Path worlds, String prefix) throws IOException, SQLException {
        try (Database fresh = new Database()) {
            return liveRows(load(fresh, worlds), prefix);
        }
    }
}
