package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockIT {
    @Test
    void changedContentFailsBeforePackagingUntilItIsAccepted(@TempDir Path temp) throws Exception {
        Project project = new Project(temp).small("");
        project.succeeds("galaxy:lock");
        assertThat(project.read("galaxy.lock").lines()).hasSizeLessThan(30);

        project.small("<routes><maxRange>10</maxRange></routes>");
        assertThat(project.fails("package"))
                .contains("layers that changed: routes, trade", "routes.maxRange: 40 -> 10", "mvn galaxy:lock");
        assertThat(project.file("target").toFile().list()).containsExactly("galaxy-state");

        assertThat(project.succeeds("package", "-Dgalaxy.lock.skip")).contains("not enforced");
        assertThat(project.fails("package"))
                .as("up-to-date output is held to the lock too")
                .contains("routes.maxRange: 40 -> 10");
        assertThat(project.fails("galaxy:package")).contains("routes.maxRange: 40 -> 10");

        project.version = "2.0.0";
        project.small("<routes><maxRange>10</maxRange></routes>").succeeds("galaxy:lock", "package");
    }
}
