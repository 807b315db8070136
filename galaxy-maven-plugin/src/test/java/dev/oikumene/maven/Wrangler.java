package dev.oikumene.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A local D1 database in a folder, driven by the wrangler that the engine's tests have installed. */
record Wrangler(Path home) {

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
        ObjectNode config =
                new ObjectMapper().createObjectNode().put("name", "test").put("compatibility_date", "2026-01-01");
        config.putArray("d1_databases")
                .addObject()
                .put("binding", "DB")
                .put("database_name", "galaxy")
                .put("database_id", "local")
                .put("migrations_dir", artifact.resolve("sql").toString());
        Files.writeString(Files.createDirectories(home).resolve("wrangler.json"), config.toString());
        List<String> command = new ArrayList<>(List.of("wrangler", "d1"));
        command.addAll(List.of(arguments));
        command.add("--local");
        return NodeTool.run(home, Map.of(), command.toArray(String[]::new));
    }
}
