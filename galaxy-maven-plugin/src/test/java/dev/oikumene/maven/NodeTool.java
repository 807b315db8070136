package dev.oikumene.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** Runs one of the npm tools that the engine's tests have installed. */
final class NodeTool {
    private static final Path BIN =
            Path.of("../galaxy-engine/node_modules/.bin").toAbsolutePath();

    private NodeTool() {}

    /** Gives its output, and fails unless it succeeds. */
    static String run(Path folder, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        Path tool = BIN.resolve(command[0]);
        require(Files.exists(tool), command[0] + " is not installed; run `npm ci` in galaxy-engine");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.command().set(0, tool.toString());
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        BIN + File.pathSeparator + System.getenv("PATH"),
                        "NO_COLOR",
                        "1",
                        "NODE_COMPILE_CACHE",
                        BIN.resolveSibling(".cache").toString(),
                        "WRANGLER_SEND_METRICS",
                        "false",
                        "CLOUDFLARE_CF_FETCH_ENABLED",
                        "false",
                        "WRANGLER_HIDE_BANNER",
                        "true"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    static String chromium() {
        String found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElse("");
        require(!found.isEmpty(), "chromium is not on the PATH");
        return found;
    }

    private static void require(boolean present, String missing) {
        if (!present) {
            assertThat(System.getenv("CI")).as(missing).isNotEqualTo("true");
            System.err.println("SKIPPED: " + missing);
            Assumptions.abort(missing);
        }
    }
}
