package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.galaxy.naming.Namer;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, its reader accepts it or refuses it with a GalaxyException. */
class FuzzIT {
    /** Each test makes the same damage in the same order, and as much of it as fits in this time. */
    private static final Duration TIME = Duration.ofSeconds(Integer.getInteger("fuzz.seconds", 2));

    private static final int FEWEST_ROUNDS = 20;

    private final Dice dice = Seed.of(System.getProperty("fuzz.seed", "fuzz")).dice();
    private final Mutations mutations = new Mutations(dice);

    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path temp) throws IOException {
        folder = Files.createDirectory(temp.resolve("files"));
    }

    @Test
    void configFiles() throws IOException {
        Files.writeString(folder.resolve("config.json"), """
                {"seed": "fuzz", "edition": 2, "sql": {"tablePrefix": "gx_"}, "keep": {"release": "1.0", "only": "names"},
                 "stars": {"arms": 3, "size": [900, 1200.5], "center": {"x": -4}},
                 "names": {"secondWords": "Prime Minor"}, "bodies": {"enabled": false},
                 "worlds": [{"id": "w", "seed": "s", "terrain": "noise", "globe": {}, "continent": {"rasterSize": 64}}]}""");
        fuzz(List.of("config.json"), false, () -> {
            GalaxyConfig.builder().file(folder.resolve("config.json")).build();
            WorldConfig.listedIn(folder.resolve("config.json")).forEach(ConfigBuilder::build);
        });
    }

    @Test
    void canonSheetsAndNameLists() throws IOException {
        Path canon = Files.createDirectory(folder.resolve("canon"));
        Files.copy(Released.SECOND.resolve("canon/places.yaml"), canon.resolve("places.yaml"));
        Files.copy(Released.SECOND.resolve("canon/ports.csv"), canon.resolve("ports.csv"));
        Files.writeString(canon.resolve("more.json"), "{\"forbiddenNames\": [\"Kevin\"], \"routes\": {\"close\": []}}");
        Files.writeString(
                folder.resolve("names.csv"), "name,meaning\nBrandoria,quiet river\n\"Ka'lani (old)\",sky\nMorwen,sea");
        GalaxyConfig plain = Galaxy.read(Released.SECOND.resolve("galaxy.zip")).config();
        fuzz(List.of("canon/places.yaml", "canon/ports.csv", "canon/more.json", "names.csv"), false, () -> {
            Namer.of(plain.with("names.corpus", folder.resolve("names.csv"))
                    .names()
                    .corpus());
            Galaxy.generate(plain.with("canon", canon));
        });
    }

    @Test
    void aKeptReleaseWithCanon() throws IOException {
        Released.unpack(Released.SECOND.resolve("galaxy.zip"), folder);
        GalaxyConfig next = Galaxy.read(folder).config().with("keep.release", folder.toString());
        fuzz(List.of("metadata.json", "canon.json", "provenance.json", "systems.csv"), true, () -> {
            if (dice.below(2) == 0) {
                Galaxy.generate(next);
            } else {
                Galaxy.check(folder);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("dev.oikumene.Released#folders")
    void lockFiles(Path release) throws IOException {
        Path lock = Files.copy(release.resolve("galaxy.lock"), folder.resolve("lock.json"));
        Galaxy galaxy = Galaxy.read(release.resolve("galaxy.zip"));
        fuzz(
                List.of("lock.json"),
                false,
                () -> LockFile.read(lock)
                        .differences("galaxy", galaxy.hashes(), galaxy.config().values()));
    }

    @Test
    void zips() throws IOException {
        Path zip = Files.copy(Released.file("galaxy.zip"), folder.resolve("galaxy.zip"));
        fuzz(List.of("galaxy.zip"), false, () -> {
            try (OutputFolder out = Fixtures.open(folder)) {
                out.unpack(zip, hashes -> {}, Map.of());
            }
        });
    }

    @Test
    void manifests() throws IOException {
        Released.unpack("galaxy.zip", folder);
        fuzz(List.of("manifest.json"), false, () -> Galaxy.read(folder));
    }

    @Test
    void galaxiesWhoseManifestVouchesForTheDamage() throws IOException {
        Released.unpack("galaxy.zip", folder);
        String system = "systems/" + Galaxy.read(folder).capital().id() + ".json";
        fuzz(List.of("metadata.json", "routes.json", "trade.json", "bodies.jsonl", "costmap.png", system), true, () -> {
            if (dice.below(2) == 0) {
                Galaxy.read(folder);
            } else {
                Galaxy.check(folder);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("dev.oikumene.Released#folders")
    void worldsWhoseManifestVouchesForTheDamage(Path release) throws IOException {
        Released.unpack(release.resolve("worlds.zip"), folder);
        List<String> data = Fixtures.filesIn(folder).stream()
                .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                .filter(path -> path.matches(
                        "\\w+/(\\w+/)?\\w+\\.json|.*/(globe|rasters|life)/(height|biome|rivers|deposits|location).png"))
                .toList();
        fuzz(data, true, () -> Worlds.check(folder));
    }

    private void fuzz(List<String> paths, boolean reseal, Runnable reader) throws IOException {
        reader.run();
        Instant end = Instant.now().plus(TIME);
        Map<String, String> findings = new TreeMap<>();
        int refused = 0;
        int round = 0;
        for (; round < FEWEST_ROUNDS || Instant.now().isBefore(end); round++) {
            String path = paths.get(dice.below(paths.size()));
            byte[] original = Files.readAllBytes(folder.resolve(path));
            put(path, mutations.of(path, original), reseal);
            try {
                reader.run();
            } catch (GalaxyException e) {
                refused++;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                Optional<StackTraceElement> ours = Arrays.stream(e.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("dev."))
                        .findFirst();
                findings.putIfAbsent(ours.map(String::valueOf).orElse(""), "round " + round + ", " + path + ": " + e);
            }
            put(path, original, reseal);
        }
        System.out.println(paths.get(0) + ": " + refused + " of " + round + " refused");
        assertThat(findings).isEmpty();
        assertThat(refused).isPositive();
    }

    private void put(String path, byte[] bytes, boolean reseal) throws IOException {
        Files.write(folder.resolve(path), bytes);
        if (reseal) {
            Damage.reseal(folder, path);
        }
    }
}
