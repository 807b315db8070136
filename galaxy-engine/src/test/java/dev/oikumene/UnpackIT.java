package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackIT {
    private static final Galaxy RELEASED = Galaxy.generate(
            Fixtures.smallConfig("released").with("stars.arms", 1).with("oikumene.targetCount", 5));

    @TempDir
    Path temp;

    private Path source;

    @BeforeEach
    void release() {
        source = Fixtures.write(RELEASED, temp.resolve("upstream"));
    }

    private void unpack(Path zip) {
        try (OutputFolder folder = Fixtures.open(temp.resolve("game"))) {
            folder.unpack(zip, hashes -> {}, Map.of());
        }
    }

    private void assertRefused(Path zip, String reason) {
        assertThatThrownBy(() -> unpack(zip))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContaining(reason);
        assertThat(temp.resolve("game").toFile().list()).containsExactly("state");
    }

    @Test
    void aZipThatAnotherToolMadeUnpacks() throws IOException {
        unpack(Damage.zip(source, Map.of()));
        assertThat(Galaxy.check(temp.resolve("game/galaxy")).hashes()).isEqualTo(RELEASED.hashes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.txt", "galaxy/../../outside.txt", "/outside.txt", "galaxy/..\\outside.txt"})
    void anEntryThatEscapesIsRefused(String name) throws IOException {
        assertRefused(Damage.zip(source, Map.of(name, new byte[1])), "escapes its folder");
    }

    @Test
    void aListedPathThatEscapesIsRefused() throws IOException {
        Damage.editOnly(
                source.resolve("manifest.json"),
                manifest -> Damage.entry(manifest, "map.png").put("path", "../map.png"));
        assertRefused(Damage.zip(source, Map.of()), "not a plain path inside the folder");
    }

    @Test
    void anUnlistedOrSwollenEntryIsRefused() throws IOException {
        assertRefused(Damage.zip(source, Map.of("galaxy/extra.txt", new byte[1])), "manifest does not list");
        assertRefused(
                Damage.zip(source, Map.of("galaxy/trade.json", new byte[9_000_000])),
                "trade.json does not have the size");
        assertRefused(Damage.zip(source, Map.of("galaxy/manifest.json", new byte[9_000_000])), "beyond the size limit");
    }

    @Test
    void aSizeBeyondTheLimitsIsRefused() throws IOException {
        Damage.editOnly(
                source.resolve("manifest.json"),
                manifest -> Damage.entry(manifest, "map.png").put("size", 1L << 40));
        assertRefused(Damage.zip(source, Map.of()), "beyond the limit of 2 GB");
    }

    @Test
    void aNewerFormatIsRefusedAsSuch() throws IOException {
        Damage.editOnly(
                source.resolve("manifest.json"),
                manifest -> manifest.put("formatVersion", 2).putArray("files").add("another shape"));
        assertRefused(Damage.zip(source, Map.of()), "has format version 2");
    }

    @Test
    void contentThatDoesNotHaveItsHashIsRefused() throws IOException {
        Damage.edit(source, "systems/" + RELEASED.capital().id() + ".json", json -> json.put("name", "Forged"));
        assertRefused(Damage.zip(source, Map.of()), "the names layer does not have the hash");
    }

    @Test
    void aCutOrCorruptedZipIsRefused() throws IOException {
        Path zip = Damage.zip(source, Map.of());
        byte[] bytes = Files.readAllBytes(zip);
        assertRefused(Files.write(zip, Arrays.copyOf(bytes, bytes.length / 2)), "is not a zip, or is damaged");
        bytes[bytes.length / 3] ^= 0x55;
        assertRefused(Files.write(zip, bytes), "damaged");
    }
}
