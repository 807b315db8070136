package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Release;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewritingIT {
    private static final GalaxyConfig PLAIN = Fixtures.small().config();

    @TempDir
    Path temp;

    /** Gives the files that are new on the disk, once the folder has proved to be what a first build writes. */
    private Set<String> rewrite(String canon) throws IOException {
        Galaxy galaxy = Galaxy.generate(PLAIN.with("canon", Files.writeString(temp.resolve("canon.yaml"), canon)));
        Map<String, Object> before = identities();
        try (OutputFolder folder = Fixtures.open(temp)) {
            folder.write(galaxy, Release.of("1.0.0"), Map.of("canon", canon), Progress.SILENT);
            assertThat(folder.whyStale(Map.of("canon", canon))).isEmpty();
        }
        Path fresh = Fixtures.write(galaxy, Files.createTempDirectory(temp, "fresh"));
        assertThat(temp.resolve("galaxy/manifest.json"))
                .as(canon)
                .hasSameTextualContentAs(fresh.resolve("manifest.json"));
        Galaxy.read(temp.resolve("galaxy"));
        Map<String, Object> after = identities();
        after.entrySet().removeAll(before.entrySet());
        return new TreeSet<>(after.keySet());
    }

    private Map<String, Object> identities() throws IOException {
        Path folder = Files.createDirectories(temp.resolve("galaxy"));
        Map<String, Object> identities = new TreeMap<>();
        for (Path file : Fixtures.filesIn(folder)) {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            identities.put(
                    folder.relativize(file).toString(), attributes.fileKey() + " " + attributes.lastModifiedTime());
        }
        return identities;
    }

    @Test
    void onlyTheFilesThatDifferOrAreDamagedAreWrittenAgain() throws IOException {
        List<StarSystem> members = Fixtures.small().systems().stream()
                .filter(system ->
                        system.isOikumene() && !system.equals(Fixtures.small().capital()))
                .toList();
        String id = members.get(0).id();
        String other = "systems/" + members.get(1).id() + ".json";
        rewrite("systems: [{id: " + id + ", name: One}]");
        Files.writeString(temp.resolve("galaxy/trade.json"), "{}");
        Files.delete(temp.resolve("galaxy").resolve(other));
        assertThat(rewrite("systems: [{id: " + id + ", name: Two}]"))
                .filteredOn(path -> !path.startsWith("sql/"))
                .containsExactlyInAnyOrder(
                        "systems/" + id + ".json",
                        other,
                        "trade.json",
                        "atlas.html",
                        "canon.json",
                        "manifest.json",
                        "metadata.json",
                        "systems.csv");

        for (String canon : List.of(
                "systems: [{id: " + Fixtures.small().capital().id() + ", name: Seat}]",
                "capital: " + id,
                "systems: [{id: " + id + ", population: 11, size: 2}]",
                "systems: [{id: " + id + ", remove: true}]",
                "systems: [{at: [150, 150], add: true, name: Inn}]\nroutes: {open: [[Inn, " + id + "]]}")) {
            rewrite(canon);
        }
    }
}
