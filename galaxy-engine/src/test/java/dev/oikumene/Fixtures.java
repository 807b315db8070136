package dev.oikumene;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.check.Exemptions;
import dev.oikumene.galaxy.check.SystemRules;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Release;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.system.frontier.ChartedSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Galaxies that many tests share. */
public final class Fixtures {
    private static final Lazy<Galaxy> STANDARD = new Lazy<>(() -> Galaxy.generate(GalaxyConfig.of("oikumene-alpha-1")));
    private static final Lazy<Galaxy> SMALL = new Lazy<>(() -> Galaxy.generate(smallConfig("small")));

    private Fixtures() {}

    public static Galaxy standard() {
        return STANDARD.get();
    }

    public static Galaxy small() {
        return SMALL.get();
    }

    public static GalaxyConfig smallConfig(String seed) {
        return GalaxyConfig.builder()
                .set("seed", seed)
                .set("stars.size", 1200)
                .set("stars.spcFactor", 100)
                .set("oikumene.coreExclusionRadius", 30)
                .set("oikumene.targetCount", 40)
                .set("routes.maxRange", 20)
                .build();
    }

    /** Writes the galaxy to {@code parent/galaxy}, as version 1.0.0. */
    public static Path write(Galaxy galaxy, Path parent) {
        try (OutputFolder folder = open(parent)) {
            folder.write(galaxy, Release.of("1.0.0"));
        }
        return parent.resolve("galaxy");
    }

    public static Path zip(Galaxy galaxy, Path parent) {
        write(galaxy, parent);
        try (OutputFolder folder = open(parent)) {
            folder.zip(parent.resolve("galaxy.zip"), Release.FIXED_TIMESTAMP);
        }
        return parent.resolve("galaxy.zip");
    }

    public static Path diff(Galaxy baseline, Galaxy current, Path parent) {
        try (OutputFolder folder = open(parent)) {
            folder.writeDiff(baseline, current, Release.of("1.0.0"));
        }
        return parent.resolve("galaxy");
    }

    /** A chart that no seed would give. */
    public static Chart with(Chart chart, List<StarSystem> systems, List<Route> routes) {
        return new Chart(
                systems,
                chart.capitalId(),
                chart.costMap(),
                chart.carvedCells(),
                chart.openCells(),
                routes,
                chart.tradePartners(),
                chart.bodies());
    }

    public static OutputFolder open(Path parent) {
        return OutputFolder.open(parent.resolve("galaxy"), parent.resolve("state"));
    }

    public static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Systems without names, routes or bodies: far quicker than a whole galaxy. */
    public static List<StarSystem> profiles(GalaxyConfig config) {
        return GalaxyPipeline.sketch(config).chart().systems();
    }

    public static VersionedChart versioned(GalaxyConfig config, Chart chart, Hashes hashes, Release release) {
        return new VersionedChart(config, chart, hashes, Provenance.of(chart), ChartedSpace.frame(config), release);
    }

    public static List<String> brokenRules(GalaxyConfig config, Chart chart) {
        return SystemRules.broken(chart, Exemptions.of(config, chart, Provenance.of(chart)));
    }

    public static VersionedChart content(Galaxy galaxy) {
        return galaxy.content();
    }

    /** Writes a galaxy, and extracts its package, with any worlds, as {@code node_modules/my-game-data} of {@code parent}. */
    public static Path install(Galaxy galaxy, @Nullable Path worlds, Path parent)
            throws IOException, InterruptedException {
        write(galaxy, parent);
        Path installed = Files.createDirectories(parent.resolve("node_modules/my-game-data"));
        Node.tool(
                        installed,
                        Map.of(),
                        "tar",
                        "--strip-components=1",
                        "-xzf",
                        npm(parent, worlds).toString())
                .succeeded();
        return installed;
    }

    /** Packs the galaxy that was written to {@code parent} as my-game-data. */
    public static Path npm(Path parent, @Nullable Path worlds) {
        Path file = parent.resolve("npm.tgz").toAbsolutePath();
        try (OutputFolder folder = open(parent);
                OutputFolder surfaces = worlds == null ? null : OutputFolder.open(worlds, parent.resolve("state"))) {
            folder.npm(file, "my-game-data", "1.0.0", surfaces, Map.of());
        }
        return file;
    }
}
