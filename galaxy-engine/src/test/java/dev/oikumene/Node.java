package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Runs the npm tools of {@code package.json}, and installs them first if need be. */
public final class Node {
    /** The plugin's tests use this class too, from their own module. */
    private static final Path ENGINE =
            Path.of("../galaxy-engine").toAbsolutePath().normalize();

    private static final Path BIN = ENGINE.resolve("node_modules/.bin");
    private static final int PATIENCE_MINUTES = 8;

    private Node() {}

    /** What a command printed, on both streams. */
    public record Result(int status, String output) {
        public String succeeded() {
            assertThat(status).as(output).isZero();
            return output;
        }
    }

    /** Runs a file of {@code src/test/js} with Node's test runner. */
    public static void test(String file, Map<String, String> environment) throws IOException, InterruptedException {
        String output = tool(ENGINE, environment, "node", "--test", "--test-reporter=spec", "src/test/js/" + file)
                .succeeded();
        System.out.println(output);
        assertThat(output).containsPattern("pass [1-9]");
    }

    public static Result tool(Path directory, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        install();
        String[] resolved = command.clone();
        resolved[0] =
                (Files.exists(BIN.resolve(command[0])) ? BIN.resolve(command[0]) : require(command[0])).toString();
        return run(directory, environment, resolved);
    }

    public static String chromium() {
        return require("chromium", "chromium-browser", "google-chrome").toString();
    }

    /** A program on the PATH. Without it a test is skipped loudly, or fails in CI. */
    public static Path require(String... names) {
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            String missing = names[0] + " is not on the PATH";
            assertThat(System.getenv("CI")).as(missing).isNotEqualTo("true");
            System.err.println("SKIPPED: " + missing);
            Assumptions.abort(missing);
        }
        return found.orElseThrow();
    }

    private static synchronized void install() throws IOException, InterruptedException {
        Path npm = require("npm");
        Path installed = ENGINE.resolve("node_modules/.installed-lock.json");
        Path wanted = ENGINE.resolve("package-lock.json");
        try (FileChannel turn = FileChannel.open(
                ENGINE.resolve("target/npm.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(installed) || Files.mismatch(installed, wanted) >= 0) {
                run(ENGINE, Map.of(), npm.toString(), "ci").succeeded();
                Files.copy(wanted, installed);
            }
        }
    }

    private static Result run(Path directory, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile(Path.of("target"), "node", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toAbsolutePath().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        (command[0].endsWith("npm") ? "" : BIN + File.pathSeparator) + System.getenv("PATH"),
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
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        Result result = new Result(process.waitFor(), Files.readString(log));
        Files.delete(log);
        return result;
    }
}
