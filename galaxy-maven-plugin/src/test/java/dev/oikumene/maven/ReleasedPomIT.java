package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedPomIT {
    @Test
    void aPomWrittenForAnEarlierReleaseStillGivesWhatItsLockSays(@TempDir Path temp) throws Exception {
        Path released = Path.of("../galaxy-engine/src/test/released/format-1");
        Project project = new Project(temp)
                .write("pom.xml", Files.readString(released.resolve("pom.xml")))
                .write("galaxy.lock", Files.readString(released.resolve("galaxy.lock")));

        String log = project.succeeds("verify", "-Dplugin.version=" + System.getProperty("plugin.version"));
        assertThat(log.lines().filter(line -> line.contains("WARN")))
                .isNotEmpty()
                .allMatch(line -> line.contains("Run `mvn galaxy:lock` to lock again"));
        assertThat(log).contains("Checked 378 systems", "Checked the worlds home, seat");
    }

    @Test
    void soDoesOneOfTheSecondReleaseWithItsCanon(@TempDir Path temp) throws Exception {
        Project project = new Project(temp);
        for (String file : List.of("pom.xml", "galaxy.lock", "canon/places.yaml", "canon/ports.csv")) {
            project.write(file, Files.readString(Path.of("../galaxy-engine/src/test/released/format-2", file)));
        }
        assertThat(project.succeeds("verify", "-Dplugin.version=" + System.getProperty("plugin.version")))
                .contains("Checked the worlds home, rock", "-npm.tgz")
                .doesNotContain("WARN");
    }
}
