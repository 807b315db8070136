package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Takes configurations through generating, writing and checking. It runs in a JVM of its own, whose heap is as small
 * as a build's may be, and which can be stopped if it hangs.
 */
final class Sweep {
    static final String PASSED = "passed";
    static final String REFUSED = "refused: ";

    private Sweep() {}

    /** The outcome of each configuration, which is given as path=value pairs between bars. One with an id is a world. */
    static List<String> outcomes(Path folder, List<String> configurations) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        // The optimising compiler pays for itself only in a long run.
                        "-XX:TieredStopAtLevel=" + (configurations.size() > 50 ? 4 : 1),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Sweep.class.getName(),
                        Files.write(folder.resolve("configurations"), configurations)
                                .toString())
                .redirectOutput(log.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        boolean ended = process.waitFor(5L + configurations.size(), TimeUnit.MINUTES);
        process.destroyForcibly().waitFor();
        List<String> outcomes = Files.readAllLines(log);
        assertThat(ended && process.exitValue() == 0)
                .withFailMessage(() -> "It hung or failed at "
                        + configurations.get(Math.min(outcomes.size(), configurations.size() - 1)))
                .isTrue();
        return outcomes;
    }

    public static void main(String[] arguments) throws IOException {
        Path list = Path.of(arguments[0]);
        for (String configuration : Files.readAllLines(list)) {
            String outcome;
            try {
                outcome = outcome(configuration, list.getParent());
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                outcome = "FAILED " + configuration + ": " + e + " at "
                        + Arrays.stream(e.getStackTrace()).limit(6).toList();
            }
            System.out.println(outcome.replace('\n', ' '));
        }
    }

    private static String outcome(String configuration, Path folder) {
        boolean world = configuration.startsWith("id=");
        Path written = folder.resolve(world ? "worlds" : "galaxy");
        try (OutputFolder out = OutputFolder.open(written, folder.resolve("state"))) {
            if (world) {
                out.write(Worlds.of(List.of(build(WorldConfig.builder(), configuration)), Fixtures::small));
            } else {
                out.write(Galaxy.generate(build(GalaxyConfig.builder(), configuration)), Release.of("1"));
            }
        } catch (GalaxyException e) {
            return REFUSED + e.getMessage();
        }
        if (world) {
            Worlds.check(written);
        } else if (!Galaxy.check(written).config().sql().prefix().isEmpty()) {
            load(written);
        }
        return PASSED;
    }

    private static void load(Path galaxy) {
        try (Database database = new Database()) {
            database.applyAll(galaxy);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T> T build(ConfigBuilder<T> builder, String configuration) {
        for (String pair : configuration.split("\\|", -1)) {
            builder.set(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return builder.build();
    }
}
