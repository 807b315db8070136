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

        Project.Build edition = project.small("<edition>2</edition>").run("package");
        assertThat(edition.log()).contains("because:\n[INFO]   edition: 1 -> 2");
        assertThat(edition.failure()).contains("- edition: 1 -> 2");

        project.version = "2.0.0";
        project.small("<routes><maxRange>10</maxRange></routes>").succeeds("galaxy:lock", "package");
    }

    @Test
    void aChangedFrontierAndAnAddedWorldFail(@TempDir Path temp) throws Exception {
        String goals = Project.execution("generate", "worlds");
        String galaxy = "<seed>small</seed>" + Project.SMALL + "<names><corpus>names.csv</corpus></names>";
        String world = "<world><id>a</id><seed>a</seed></world>";
        Project project = new Project(temp)
                .write(
                        "names.csv",
                        "meaning;name\n"
                                + "x;Brandoria x;Kelmar x;Osvane x;Tirunel x;Ulmira x;Sabrion x;Dovesk x;Halcary x;Pemloth x;Virasco x;Genneth x;Ordalis"
                                        .replace(' ', '\n'));
        assertThat(project.pom(galaxy + "<worlds>" + world + "</worlds>", goals).succeeds("galaxy:lock"))
                .contains("Read 12 names", "column B (\"name\")");
        project.pom(
                galaxy + "<frontier><systemsPerSector>4</systemsPerSector></frontier><worlds>" + world + "</worlds>",
                goals);
        assertThat(project.fails("package")).contains("frontier.systemsPerSector: 16 -> 4");
        project.pom(galaxy + "<worlds>" + world + world.replace(">a<", ">b<") + "</worlds>", goals);
        assertThat(project.fails("package")).contains("layers that are new: b/planet", "b.id: (none) -> b");
    }
}
