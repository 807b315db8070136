package dev.oikumene.artifact.npm;

import dev.oikumene.Node;
import dev.oikumene.artifact.chart.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A project whose wrangler is a stand-in over one SQLite file. The PATH is empty, so the real one is out of reach. */
record StandInGame(Path home) {
    static StandInGame in(Path parent) throws IOException {
        Path home = parent.resolve("my game & co");
        Path wrangler = Files.createDirectories(home.resolve("node_modules/wrangler"));
        Files.writeString(wrangler.resolve("package.json"), "{\"bin\": {\"wrangler\": \"main.mjs\"}}");
        Files.copy(Path.of("src/test/js/stand-in-wrangler.mjs"), wrangler.resolve("main.mjs"));
        return new StandInGame(home);
    }

    Node.Result load(Path installed, String... more) throws IOException, InterruptedException {
        return run(
                installed,
                "",
                Stream.concat(Stream.of("load", "DB", "--local"), Stream.of(more))
                        .toArray(String[]::new));
    }

    String status(Path installed) throws IOException, InterruptedException {
        return run(installed, "", "status", "DB").succeeded();
    }

    Node.Result run(Path installed, String fault, String... arguments) throws IOException, InterruptedException {
        Files.writeString(home.resolve("calls.log"), "");
        Stream<String> command =
                Stream.of("node", installed.resolve("bin/galaxy-d1.mjs").toString());
        return Node.tool(
                home,
                Map.of("PATH", "", "FAULT", fault, "NODE_NO_WARNINGS", "1"),
                Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
    }

    /** Those of the last run, with bars between the arguments. */
    List<String> calls() throws IOException {
        return Files.readAllLines(home.resolve("calls.log"));
    }

    Database database() throws SQLException {
        return new Database(home.resolve("d1.sqlite").toString());
    }

    void apply(List<Path> files) throws IOException, SQLException {
        try (Database database = database()) {
            for (Path file : files) {
                database.apply(file);
            }
        }
    }

    List<Map<String, Object>> everything() throws SQLException {
        try (Database database = database()) {
            return database.everything();
        }
    }
}
