package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.Corpus;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Hashes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LockFileTest {
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("locked");
    private static final LockFile LOCK =
            LockFile.empty().with("galaxy", hashes(Map.of("stars", "1", "routes", "2")), CONFIG.values());

    private static Hashes hashes(Map<String, String> layers) {
        return new Hashes(new TreeMap<>(layers));
    }

    @Test
    void aLayerThatALaterReleaseAddsDoesNotBreakIt() {
        assertThat(LOCK.differences(
                        "galaxy", hashes(Map.of("stars", "1", "routes", "2", "comets", "3")), CONFIG.values()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void namesTheLayersAndParametersThatMovedAfterAnyEditorSavedIt(String charset, @TempDir Path temp)
            throws IOException {
        Path file = temp.resolve("galaxy.lock");
        LOCK.write(file);
        assertThat(Files.readString(file)).doesNotContain("maxRange");
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), Charset.forName(charset));

        assertThat(LockFile.read(file)
                        .differences(
                                "galaxy",
                                hashes(Map.of("stars", "1")),
                                CONFIG.with("routes.maxRange", 30).values()))
                .containsExactly("layers that changed: routes", "routes.maxRange: 40 -> 30");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"formatVersion\": 3}|has format version 3",
                "<<<<<<< HEAD|not valid JSON",
                "{\"formatVersion\": 1, \"artifacts\": {\"galaxy\": {\"layers\": {}}}}|lists no layers"
            })
    void aLockThatCannotBeTrustedIsRefused(String text, String reason, @TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("galaxy.lock"), text);
        assertThatThrownBy(() -> LockFile.read(file)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "frontier.systemsPerSector, 16, 4",
        "frontier.scaleHeight, 300, 20",
        "bodies.neutronShare, 0.5, 0.4",
        "voyages.dangerRate, 1, 2"
    })
    void aChoiceThatMovesNoLayerIsHeldToo(String path, String before, String after) {
        assertThat(LOCK.differences(
                        "galaxy",
                        hashes(Map.of("stars", "1", "routes", "2")),
                        CONFIG.with(path, after).values()))
                .containsExactly(path + ": " + before + " -> " + after);
    }

    @Test
    void anAddedWorldOrProductIsHeldButNotAParameterThatALaterReleaseAdds() {
        Hashes one = hashes(Map.of("a/planet", "1"));
        LockFile lock = LockFile.empty().with("worlds", one, Map.of("a.id", "a"));
        assertThat(lock.differences("worlds", one, Map.of("a.id", "a", "a.terrain", "automaton")))
                .isEmpty();
        assertThat(lock.differences(
                        "worlds", hashes(Map.of("a/planet", "1", "b/planet", "2")), Map.of("a.id", "a", "b.id", "b")))
                .containsExactly("layers that are new: b/planet", "b.id: (none) -> b");
        assertThat(lock.differences(
                        "worlds",
                        hashes(Map.of("a/planet", "1", "a/tiles", "2")),
                        Map.of("a.id", "a", "a.strategyMap.players", "4")))
                .contains("a.strategyMap.players: (none) -> 4");
    }

    @Test
    void canonExplainsAMovedLayerButOnlyItsForbiddenNamesAreHeld() {
        Hashes one = hashes(Map.of("names", "1"));
        LockFile lock = LockFile.empty().with("galaxy", one, Map.of("canon (1, 2)", "name A"));
        Map<String, String> renamed = Map.of("canon (1, 2)", "name B");
        assertThat(lock.differences("galaxy", one, renamed)).isEmpty();
        assertThat(lock.differences("galaxy", hashes(Map.of("names", "2")), renamed))
                .containsExactly("layers that changed: names", "canon (1, 2): name A -> name B");
        assertThat(lock.differences("galaxy", one, Map.of("canon (1, 2)", "name A", "canon forbiddenNames", "Kevin")))
                .containsExactly("canon forbiddenNames: (none) -> Kevin");
    }

    @Test
    void aWholeSheetOfCanonIsHeldByItsHash(@TempDir Path temp) {
        Map<String, String> sheet = new TreeMap<>(Map.of("canon", "before"));
        for (int row = 0; row < 12_000; row++) {
            sheet.put("canon (" + row + ", -1)", "population 3, ".repeat(20));
        }
        Path file = temp.resolve("galaxy.lock");
        LockFile.empty().with("galaxy", hashes(Map.of("names", "1")), sheet).write(file);
        assertThat(file.toFile().length()).isLessThan(1000);

        sheet.put("canon", "after");
        assertThat(LockFile.read(file).differences("galaxy", hashes(Map.of("names", "2")), sheet))
                .hasSize(3)
                .contains("canon: before -> after")
                .last()
                .asString()
                .contains("galaxy:diff");
    }

    @Test
    void aLockOfFormatOnePassesWhatItPassedEvenAfterAnotherClassifierIsLocked(@TempDir Path temp) {
        Galaxy released = Galaxy.read(Released.file("galaxy.zip"));
        Path file = temp.resolve("galaxy.lock");
        LockFile.read(Released.file("galaxy.lock"))
                .with("other", released.hashes(), CONFIG.values())
                .write(file);
        LockFile lock = LockFile.read(file);
        assertThat(lock.differences(
                        "galaxy",
                        released.hashes(),
                        released.config().with("frontier.systemsPerSector", 4).values()))
                .isEmpty();
        assertThat(lock.coversParameters("galaxy")).isFalse();
        assertThat(lock.coversParameters("other")).isTrue();
        assertThat(lock.differences(
                        "galaxy",
                        hashes(Map.of()),
                        CONFIG.with("names.corpus", new Corpus(List.of("Brandoria")))
                                .values()))
                .last()
                .asString()
                .contains("<corpusReading>lines</corpusReading>");
    }
}
