package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.WorldConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A release's galaxy and worlds, made again today, offer a game's SQL and JavaScript all that they did then. */
class ReleasedOutputIT {
    private static final String COLUMNS = """
            SELECT t.name || '.' || c.name || ' ' || c.type || iif(c."notnull", ' NOT NULL', '')
                || coalesce(' DEFAULT ' || c.dflt_value, '') || iif(c.pk, ' KEY ' || c.pk, '') AS definition
            FROM sqlite_schema t, pragma_table_xinfo(t.name) c WHERE t.type IN ('table', 'view')""";

    @TempDir
    static Path temp;

    @BeforeAll
    static void makeEachReleaseAgain() throws IOException {
        for (Path release : Released.folders()) {
            Path stored =
                    Released.unpack(release.resolve("galaxy.zip"), then(release).resolve("galaxy"));
            Galaxy galaxy = Galaxy.generate(Galaxy.read(stored).config());
            Fixtures.write(galaxy, now(release));

            List<WorldConfig> worlds = new ArrayList<>();
            for (Path file : Fixtures.filesIn(
                    Released.unpack(release.resolve("worlds.zip"), then(release).resolve("worlds")))) {
                if (file.endsWith("planet.json")) {
                    ConfigBuilder<WorldConfig> world = WorldConfig.builder();
                    Fixtures.json(file).get("config").forEachEntry((path, value) -> world.set(path, value.asText()));
                    worlds.add(world.build());
                }
            }
            try (OutputFolder out = OutputFolder.open(
                    now(release).resolve("worlds"), now(release).resolve("worlds-state"))) {
                out.write(Worlds.of(worlds, () -> galaxy));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.oikumene.Released#folders")
    void everyColumnRemains(Path release) throws IOException, SQLException {
        for (String artifact : List.of("galaxy", "worlds")) {
            List<Object> released = columns(then(release).resolve(artifact));
            List<Object> lost = new ArrayList<>(released);
            lost.removeAll(columns(now(release).resolve(artifact)));

            assertThat(released).isNotEmpty();
            assertThat(lost).as("columns removed or changed").isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.oikumene.Released#folders")
    void everyModuleKeepsItsExports(Path release) throws Exception {
        Node.test(
                "exports.test.mjs",
                Map.of(
                        "RELEASED",
                        then(release).toString(),
                        "CURRENT",
                        now(release).toString()));
    }

    private static List<Object> columns(Path artifact) throws IOException, SQLException {
        try (Database database = LiveWorlds.load(new Database(), artifact)) {
            return database.query(COLUMNS).stream()
                    .map(row -> row.get("definition"))
                    .toList();
        }
    }

    private static Path then(Path release) {
        return temp.resolve(release.getFileName()).resolve("then");
    }

    private static Path now(Path release) {
        return temp.resolve(release.getFileName()).resolve("now");
    }
}
