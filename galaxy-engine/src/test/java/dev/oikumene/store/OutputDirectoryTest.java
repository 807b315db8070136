package dev.oikumene.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.Fixtures;
import dev.oikumene.model.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputDirectoryTest {
    private static final Hashes HASHES = new Hashes(new TreeMap<>(Map.of("layer", "0")));
    private static final Map<String, String> INPUTS = Map.of("size", "large");

    @TempDir
    Path temp;

    private OutputDirectory open(String name) {
        return OutputDirectory.open(temp.resolve(name), temp.resolve("state"));
    }

    private void write(String name, String... paths) {
        try (OutputDirectory out = open(name)) {
            out.replace(INPUTS, files -> {
                Arrays.stream(paths).forEach(path -> files.write(path, "text of " + path));
                files.seal("test", HASHES);
                return files;
            });
        }
    }

    private List<String> whyStale() {
        try (OutputDirectory out = open("out")) {
            return out.whyStale(INPUTS);
        }
    }

    private List<String> listing() throws IOException {
        return Fixtures.filesIn(temp).stream()
                .map(file -> temp.relativize(file).toString().replace('\\', '/'))
                .filter(path -> !path.startsWith("state"))
                .toList();
    }

    @Test
    void anEditOfTheSameSizeIsSeenAndATouchIsNot() throws IOException {
        write("out", "a", "b");
        Files.setLastModifiedTime(temp.resolve("out/a"), FileTime.fromMillis(1000));
        assertThat(whyStale()).isEmpty();

        Files.setLastModifiedTime(Files.writeString(temp.resolve("out/a"), "TEXT OF a"), FileTime.fromMillis(2000));
        Files.delete(temp.resolve("out/b"));
        assertThat(whyStale()).containsExactly("a was edited", "b was deleted");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void staleFilesGoAndStrangersStayWithOrWithoutTheRecord(boolean recordLost) throws IOException {
        write("out", "kept", "deep/er/stale", "gone/stale");
        Files.writeString(temp.resolve("out/deep/er/note"), "mine");
        Files.writeString(Files.createDirectories(temp.resolve("out/notes")).resolve("idea"), "mine");
        if (recordLost) {
            Disk.deleteTree(temp.resolve("state"));
        }

        write("out", "kept");

        assertThat(listing()).containsExactly("out/deep/er/note", "out/kept", "out/manifest.json", "out/notes/idea");
        assertThat(temp.resolve("out/gone")).doesNotExist();
    }

    @Test
    void aFolderOfSomebodyElsesIsRefusedEvenWithAManifestOfItsOwn() throws IOException {
        Files.writeString(
                Files.createDirectories(temp.resolve("out")).resolve("manifest.json"), "{\"name\": \"web app\"}");

        assertThatThrownBy(() -> write("out", "a")).hasMessageContaining("left untouched");
        assertThat(listing()).containsExactly("out/manifest.json");
    }

    @Test
    void aStrangersFileIsNeverOverwritten() throws IOException {
        write("out", "a");
        Files.writeString(temp.resolve("out/b"), "mine");

        assertThatThrownBy(() -> write("out", "a", "b")).hasMessageContaining("was not generated");
        assertThat(temp.resolve("out/b")).hasContent("mine");
        assertThat(listing()).containsExactly("out/a", "out/b", "out/manifest.json");
    }

    @Test
    void filesBehindALinkAreNotDeleted() throws IOException {
        write("out", "sub/a");
        Files.move(temp.resolve("out/sub"), temp.resolve("elsewhere"));
        Files.createSymbolicLink(temp.resolve("out/sub"), temp.resolve("elsewhere"));

        write("out", "b");

        assertThat(temp.resolve("elsewhere/a")).exists();
    }

    /** Lays out by hand what a kill leaves after each step of a swap. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aSwapCutShortAtAnyStepIsPutRight(int steps) throws IOException {
        write("out", "dir/old", "dir/older");
        Files.writeString(temp.resolve("out/dir/note"), "mine");
        write("next", "dir/new");
        Files.move(temp.resolve("next"), temp.resolve(".out.new"));
        if (steps >= 2) {
            Files.move(temp.resolve("out"), temp.resolve(".out.old"));
        }
        if (steps >= 3) {
            Files.move(temp.resolve(".out.new"), temp.resolve("out"));
        }
        if (steps >= 4) {
            Files.delete(temp.resolve(".out.old/dir/old"));
        }

        assertThat(whyStale().isEmpty()).as("the last good output is back").isEqualTo(steps <= 2);
        write("out", "newest");

        assertThat(listing()).containsExactly("out/dir/note", "out/manifest.json", "out/newest");
    }

    @Test
    void aFolderThatHoldsItsOwnStateIsRefused() {
        assertThatThrownBy(() -> open("")).hasMessageContaining("holds the build's own files");
    }
}
