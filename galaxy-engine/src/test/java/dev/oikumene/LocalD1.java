package dev.oikumene;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.artifact.chart.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** A local D1 database in a folder, driven through the real wrangler. */
public record LocalD1(Path home) {
    public Node.Result migrate(Path artifact) throws IOException, InterruptedException {
        return wrangler(artifact, "migrations", "apply", "DB");
    }

    public Node.Result execute(Path file) throws IOException, InterruptedException {
        return wrangler(home, "execute", "DB", "--file", file.toString());
    }

    public JsonNode query(String sql) throws IOException, InterruptedException {
        String output =
                wrangler(home, "execute", "DB", "--json", "--command", sql).succeeded();
        return new ObjectMapper().readTree(output.substring(output.indexOf("[\n")));
    }

    /** The SQLite file behind it, for comparing whole tables. */
    public Database file() throws IOException, SQLException {
        return new Database(Fixtures.filesIn(home.resolve(".wrangler")).stream()
                .map(Path::toString)
                .filter(path -> path.matches(".*D1.*[0-9a-f]{64}\\.sqlite"))
                .findFirst()
                .orElseThrow());
    }

    private Node.Result wrangler(Path artifact, String... arguments) throws IOException, InterruptedException {
        ObjectNode config =
                new ObjectMapper().createObjectNode().put("name", "test").put("compatibility_date", "2026-01-01");
        config.putArray("d1_databases")
                .addObject()
                .put("binding", "DB")
                .put("database_name", "galaxy")
                .put("database_id", "local")
                .put("migrations_dir", artifact.resolve("sql").toString());
        Files.writeString(Files.createDirectories(home).resolve("wrangler.json"), config.toString());
        return Node.tool(
                home,
                Map.of(),
                Stream.of(new String[] {"wrangler", "d1"}, arguments, new String[] {"--local"})
                        .flatMap(Arrays::stream)
                        .toArray(String[]::new));
    }
}
