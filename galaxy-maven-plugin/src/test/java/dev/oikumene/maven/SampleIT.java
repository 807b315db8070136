package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Galaxy;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample, copied out of the checkout and built in a 256 MB heap. */
class SampleIT {
    @Test
    void buildsOnItsOwnAndThenHasNothingToDo(@TempDir Path temp) throws Exception {
        Project sample = new Project(temp).sample();

        String log = sample.succeeds("verify");

        assertThat(log)
                .containsPattern("stars +\\d+ ms")
                .containsPattern("routes +\\d+ ms")
                .contains("251 in the Oikumene")
                .doesNotContain("WARN");
        Path zip = sample.file("target/sample-game-data-" + System.getProperty("plugin.version") + "-galaxy.zip");
        assertThat(Galaxy.read(zip).hashes().contentHash())
                .isEqualTo(sample.json("target/galaxy/manifest.json")
                        .get("contentHash")
                        .asText());
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            assertThat(archive.stream().map(ZipEntry::getName).sorted().toList())
                    .isEqualTo(sample.snapshot("target/galaxy").keySet().stream()
                            .map(path -> "galaxy/" + path)
                            .toList());
        }
        assertThat(sample.succeeds("package")).contains("Galaxy is up to date", "Zip is up to date");
    }
}
