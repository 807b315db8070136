package dev.oikumene.artifact.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.oikumene.Fixtures;
import dev.oikumene.PlainDijkstra;
import dev.oikumene.model.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads a default galaxy's files with other libraries than those that wrote them. */
class GalaxyFilesIT {
    private static Path folder;

    @BeforeAll
    static void write(@TempDir Path temp) {
        folder = Fixtures.write(Fixtures.standard(), temp);
    }

    @Test
    void everyRouteCostFollowsFromThePngAndTheMetadataAndIsTheCheapest() throws IOException {
        JsonNode grid = Fixtures.json(folder.resolve("metadata.json")).get("costMapConfig");
        double[][] cells = decode(grid);
        int left = grid.get("gridOriginX").asInt();
        int top = grid.get("gridOriginY").asInt();
        Map<String, List<JsonNode>> byOrigin = new HashMap<>();
        Fixtures.json(folder.resolve("routes.json"))
                .get("routes")
                .forEach(route -> byOrigin.computeIfAbsent(route.get("originId").asText(), id -> new ArrayList<>())
                        .add(route));
        assertThat(byOrigin).hasSizeGreaterThan(200);

        for (Map.Entry<String, List<JsonNode>> routes : byOrigin.entrySet()) {
            JsonNode origin = Fixtures.json(folder.resolve("systems/" + routes.getKey() + ".json"));
            double dearest = routes.getValue().stream()
                    .mapToDouble(route -> route.get("cost").asDouble())
                    .max()
                    .orElseThrow();
            double[][] best = PlainDijkstra.from(
                    cells, origin.get("x").asInt() - left, origin.get("y").asInt() - top, dearest + 1);
            for (JsonNode route : routes.getValue()) {
                int x = origin.get("x").asInt() - left;
                int y = origin.get("y").asInt() - top;
                double walked = 0;
                for (JsonNode cell : route.get("path")) {
                    walked += PlainDijkstra.step(
                            cells, x, y, cell.get(0).asInt() - left, cell.get(1).asInt() - top);
                    x = cell.get(0).asInt() - left;
                    y = cell.get(1).asInt() - top;
                }
                assertThat(Fixtures.standard()
                                .system(route.get("destinationId").asText())
                                .orElseThrow()
                                .position())
                        .isEqualTo(new Point(x + left, y + top));
                assertThat(route.get("cost").asDouble())
                        .isCloseTo(walked, within(0.0006))
                        .isCloseTo(best[y][x], within(0.0006));
            }
        }
    }

    private static double[][] decode(JsonNode grid) throws IOException {
        BufferedImage png = ImageIO.read(folder.resolve("costmap.png").toFile());
        assertThat(png.getType()).isEqualTo(BufferedImage.TYPE_BYTE_GRAY);
        double min = grid.get("minCost").asDouble();
        double max = grid.get("maxCost").asDouble();
        double[][] cells =
                new double[grid.get("gridHeight").asInt()][grid.get("gridWidth").asInt()];
        for (int row = 0; row < png.getHeight(); row++) {
            for (int column = 0; column < png.getWidth(); column++) {
                cells[row][column] = min + png.getRaster().getSample(column, row, 0) / 255.0 * (max - min);
            }
        }
        return cells;
    }

    @ParameterizedTest
    @CsvSource({
        "metadata,metadata.json",
        "routes,routes.json",
        "trade,trade.json",
        "manifest,manifest.json",
        "system,systems"
    })
    void filesMatchTheSchemasBesideThem(String name, String path) throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Fixtures.json(folder.resolve("schema/" + name + ".schema.json")));
        for (Path file : Fixtures.filesIn(folder.resolve(path))) {
            assertThat(schema.validate(Fixtures.json(file))).isEmpty();
        }
        assertThat(schema.validate(new ObjectMapper().createObjectNode())).isNotEmpty();
    }

    @Test
    void theManifestListsEveryOtherFileWithItsSizeAndHash() throws Exception {
        List<String> expected = new ArrayList<>();
        for (Path file : Fixtures.filesIn(folder)) {
            byte[] bytes = Files.readAllBytes(file);
            expected.add(folder.relativize(file).toString().replace('\\', '/')
                    + bytes.length
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        }
        expected.removeIf(line -> line.startsWith("manifest.json"));
        List<String> listed = new ArrayList<>();
        Fixtures.json(folder.resolve("manifest.json"))
                .get("files")
                .forEach(file -> listed.add(file.get("path").asText()
                        + file.get("size")
                        + file.get("sha256").asText()));

        assertThat(listed).isEqualTo(expected);
    }
}
