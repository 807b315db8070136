package dev.oikumene.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** A local D1 database in a folder, driven by the wrangler that the engine's tests have installed. */
record Wrangler(Path home) {
    private static final Path COMMAND =
            Path.of("../galaxy-engine/node_modules/.bin/wrangler").toAbsolutePath();

    /** Applies the {@code sql} folder of a galaxy or a diff. */
    void migrate(Path artifact) throws IOException, InterruptedException {
        run(artifact, "migrations", "apply", "DB");
    }

    /** The rows of each statement. */
    List<JsonNode> query(String sql) throws IOException, InterruptedException {
        String output = run(home, "execute", "DB", "--json", "--command", sql);
        return new ObjectMapper()
                .readTree(output.substring(output.indexOf("[\n")))
                .findValues("results");
    }

    private String run(Path artifact, String... arguments) throws IOException, InterruptedException {
        if (!Files.exists(COMMAND)) {
            String missing = "wrangler is not installed; run `npm ci` in galaxy-engine";
            assertThat(System.getenv("CI")).as(missing).isNotEqualTo("true");
            System.err.println("SKIPPED: " + missing);
            Assumptions.abort(missing);
        }
        ObjectNode config =
                new ObjectMapper().createObjectNode().put("name", "test").put("compatibility_date", "2026-01-01");
        config.putArray("d1_databases")
                .addObject()
                .put("binding", "DB")
                .put("database_name", "galaxy")
                .put("database_id", "local")
                .put("migrations_dir", artifact.resolve("sql").toString());
        Files.writeString(Files.createDirectories(home).resolve("wrangler.json"), config.toString());
        List<String> command = new ArrayList<>(List.of(COMMAND.toString(), "d1"));
        command.addAll(List.of(arguments));
        command.add("--local");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "PATH", COMMAND.getParent() + File.pathSeparator + System.getenv("PATH"),
                        "NO_COLOR", "1",
                        "WRANGLER_SEND_METRICS", "false",
                        "CLOUDFLARE_CF_FETCH_ENABLED", "false",
                        "WRANGLER_HIDE_BANNER", "true"));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
