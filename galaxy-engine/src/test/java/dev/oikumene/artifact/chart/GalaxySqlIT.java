package dev.oikumene.artifact.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.release.LayerHashes;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Point;
import dev.oikumene.model.Release;
import dev.oikumene.model.Route;
import dev.oikumene.model.Track;
import dev.oikumene.store.OutputDirectory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalaxySqlIT {
    private static Path folder;
    private static Database database;

    @BeforeAll
    static void load(@TempDir Path temp) throws Exception {
        folder = Fixtures.write(Fixtures.standard(), temp);
        database = new Database();
        database.applyAll(folder);
    }

    @AfterAll
    static void close() throws SQLException {
        database.close();
    }

    /** A JSON object as the row that should hold it: nested fields flattened, names in snake case. */
    private static Map<String, String> asRow(JsonNode json) {
        Map<String, String> row = new TreeMap<>();
        json.properties().forEach(field -> {
            JsonNode value = field.getValue();
            if (value.isObject()) {
                row.putAll(asRow(value));
            } else {
                row.put(
                        new PropertyNamingStrategies.SnakeCaseStrategy().translate(field.getKey()),
                        value.isArray()
                                ? value.toString()
                                : text(value.isTextual() ? value.asText() : (Object) value.asDouble()));
            }
        });
        return row;
    }

    private static String text(Object value) {
        return value instanceof Number number ? Double.toString(number.doubleValue()) : value.toString();
    }

    private static List<Map<String, String>> rows(String sql) throws SQLException {
        return database.query(sql).stream()
                .map(row -> row.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, cell -> text(cell.getValue()))))
                .toList();
    }

    @Test
    void systemsHoldEveryFieldOfTheirFiles() throws Exception {
        List<Map<String, String>> expected = new ArrayList<>();
        for (Path file : Fixtures.filesIn(folder.resolve("systems"))) {
            ObjectNode system = (ObjectNode) Fixtures.json(file);
            expected.add(asRow(system.put("tags", "[]").put("notes", "").put("retired", 0)));
        }
        assertThat(rows("SELECT * FROM systems_full ORDER BY id")).isEqualTo(expected);
    }

    @Test
    void routesAndTradeHoldTheirFiles() throws Exception {
        assertThat(rows("SELECT * FROM routes ORDER BY 1, 2"))
                .isEqualTo(Fixtures.json(folder.resolve("routes.json"))
                        .get("routes")
                        .valueStream()
                        .map(route -> asRow(((ObjectNode) route).put("bridge", route.has("bridge"))))
                        .toList());
        assertThat(rows("SELECT * FROM trade_partners ORDER BY 1, 2"))
                .isEqualTo(Fixtures.json(folder.resolve("trade.json"))
                        .get("partners")
                        .valueStream()
                        .map(GalaxySqlIT::asRow)
                        .toList());
        assertThat(database.query("PRAGMA foreign_key_check")).isEmpty();
        assertThat(database.value("PRAGMA foreign_keys")).isEqualTo(1);
    }

    @Test
    void bodiesHoldTheirLines() throws Exception {
        assertThat(database
                        .query(
                                "SELECT data FROM bodies JOIN systems ON id = system_id WHERE station = (starport >= 4)"
                                        + " AND planets = json_array_length(data, '$.planets') AND star_type = data ->> '$.star.type' ORDER BY x, y")
                        .stream()
                        .map(row -> row.get("data"))
                        .toList())
                .isEqualTo(Files.readAllLines(folder.resolve("bodies.jsonl")))
                .hasSameSizeAs(Fixtures.standard().systems());
    }

    @Test
    void theCostMapsPartsJoinToThePng() throws Exception {
        assertThat(database.query("SELECT data FROM costmap ORDER BY part").stream()
                        .map(row -> (String) row.get("data"))
                        .collect(Collectors.joining()))
                .isEqualTo(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("costmap.png"))));
    }

    @Test
    void theChunksHoldEveryCellOfTheCostMap() throws Exception {
        CostMap map = Fixtures.standard().chart().costMap();
        int width = map.bounds().width();
        List<ByteBuffer> chunks = database.query("SELECT levels FROM costmap_chunks ORDER BY chunk").stream()
                .map(row -> ByteBuffer.wrap(Base64.getDecoder().decode((String) row.get("levels"))))
                .toList();
        byte[] levels = new byte[map.levels().length];
        for (int at = 0; at < levels.length; at++) {
            levels[at] = chunks.get(at / width / 64 * ((width + 63) / 64) + at % width / 64)
                    .get();
        }
        assertThat(levels).isEqualTo(map.levels());
        assertThat(chunks).noneMatch(ByteBuffer::hasRemaining);
    }

    @Test
    void theGalaxyRowDescribesTheLoad() throws Exception {
        Map<String, Object> galaxy = database.query("SELECT * FROM galaxy").get(0);
        assertThat(galaxy)
                .containsEntry("version", "1.0.0")
                .containsEntry("seed", "oikumene-alpha-1")
                .containsEntry("complete", 1)
                .containsEntry(
                        "content_hash",
                        Fixtures.json(folder.resolve("manifest.json"))
                                .get("contentHash")
                                .asText());
        assertThat(new ObjectMapper().readTree((String) galaxy.get("metadata")))
                .isEqualTo(Fixtures.json(folder.resolve("metadata.json")));
        assertThat(database.query("SELECT * FROM player_routes")).isEmpty();
    }

    /** Of the seeds seed-1 to seed-12, this one writes the most. footprint.test.mjs holds the estimate to D1's count. */
    @Test
    void evenAFullDefaultGalaxyLeavesATenthOfADaysFreeWrites(@TempDir Path temp) {
        Galaxy full = Galaxy.generate(GalaxyConfig.of("seed-7").with("edition", 2));
        VersionedChart content = Fixtures.content(full);
        byte[] png = GalaxyWriter.png(content.chart().costMap());
        List<String> lines = Collections.nCopies(full.systems().size(), "{}");
        try (OutputDirectory out = OutputDirectory.open(temp.resolve("out"), temp.resolve("state"))) {
            out.replace(Map.of(), files -> {
                assertThat(GalaxySql.writeLoad(files, content, png, () -> lines).rowsWritten())
                        .isLessThan(90_000);
                files.seal("galaxy", content.hashes());
                return files;
            });
        }
    }

    @Test
    void filesAndStatementsFitD1() throws IOException {
        for (Path file : Fixtures.filesIn(folder.resolve("sql"))) {
            assertThat(Files.size(file)).isLessThan(8_000_000);
            assertThat(Pattern.compile(";\n")
                            .splitAsStream(Files.readString(file))
                            .mapToInt(String::length)
                            .max()
                            .orElseThrow())
                    .isLessThan(100_000);
        }
    }

    @Test
    void aPathTooLongForOneStatementArrivesWhole(@TempDir Path temp) throws Exception {
        Chart small = Fixtures.small().chart();
        Route known = small.routes().get(0);
        Route endless = new Route(
                known.originId(), known.destinationId(), 1, new Track(new Point(0, 0), new byte[30_000]), true);
        Chart chart = Fixtures.with(small, small.systems(), List.of(endless));
        VersionedChart edition =
                Fixtures.versioned(Fixtures.small().config(), chart, LayerHashes.of(chart), Release.of("1"));
        try (OutputDirectory out = OutputDirectory.open(temp.resolve("out"), temp.resolve("state"));
                Database other = new Database()) {
            out.replace(Map.of(), files -> {
                GalaxySql.writeLoad(files, edition, new byte[1], List::of);
                files.seal("galaxy", edition.hashes());
                return files;
            });
            other.applyAll(out.path());

            assertThat(other.value("SELECT json_array_length(path) || (path ->> '$[#-1]') FROM routes"))
                    .isEqualTo("30001[30000,0]");
            for (Path file : Fixtures.filesIn(out.path())) {
                assertThat(Pattern.compile(";\n").splitAsStream(Files.readString(file)))
                        .allMatch(statement -> statement.length() < 100_000);
            }
        }
    }
}
