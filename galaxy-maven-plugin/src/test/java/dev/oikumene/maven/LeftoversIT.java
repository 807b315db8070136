package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LeftoversIT extends InProcessBuilds {
    private static final String ON = "<addToClasspath>true</addToClasspath>";
    private static final String WORLD = "<worlds><world><id>a</id><seed>a</seed><strategyMap/></world></worlds>";
    private static final String SMALL = "<seed>small</seed>" + Project.SMALL;

    private void build(String... goals) throws Exception {
        for (String goal : goals) {
            maven.run(project, goal);
        }
    }

    private String[] list(String folder) {
        return project.file(folder).toFile().list();
    }

    private List<String> jar() throws IOException {
        try (ZipFile jar = new ZipFile(project.file("target/data-1.0.0.jar").toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void theJarLosesTheGalaxyEvenIfAnEarlierBuildRemovedTheCopy() throws Exception {
        project.packaging = "jar";
        project.small(ON).succeeds("package");
        assertThat(jar()).contains("galaxy/manifest.json");

        maven.run(project.small(""), "generate");
        project.succeeds("package");

        assertThat(jar()).noneMatch(name -> name.startsWith("galaxy"));
    }

    @Test
    void aCopyIsFoundWithoutTheLedgerAndOnlyOurFilesGo() throws Exception {
        maven.run(project.small(ON), "generate");
        Files.delete(project.file("target/galaxy-state/outputs.tsv"));
        project.write("target/classes/galaxy/systems/note.txt", "mine")
                .write("target/classes/other/manifest.json", project.read("target/galaxy/manifest.json"));

        maven.run(project.small(""), "generate");

        assertThat(project.snapshot("target/classes"))
                .containsOnlyKeys("galaxy/systems/note.txt", "other/manifest.json");
    }

    @Test
    void renamedAndRemovedOutputsGo() throws Exception {
        String all = Project.execution("generate", "worlds", "package");
        project.pom(SMALL + ON + WORLD, all);
        build("generate", "worlds", "package");

        project.pom(SMALL + ON + WORLD + "<classifier>arena</classifier><outputDirectory>web</outputDirectory>", all);
        build("generate", "worlds", "package");
        assertThat(list("target/classes")).containsExactlyInAnyOrder("arena", "arena-worlds");
        assertThat(list("target"))
                .containsExactlyInAnyOrder(
                        "classes",
                        "galaxy-state",
                        "arena-worlds",
                        "data-1.0.0-arena.zip",
                        "data-1.0.0-arena-worlds.zip");

        project.pom(SMALL + ON + "<classifier>arena</classifier>", all);
        build("generate", "worlds", "package");
        assertThat(project.file("web")).doesNotExist();
        assertThat(list("target/classes")).containsExactly("arena");
        assertThat(list("target"))
                .containsExactlyInAnyOrder("classes", "galaxy-state", "galaxy", "data-1.0.0-arena.zip");

        project.pom(SMALL + ON + WORLD, Project.execution("worlds", "package"));
        build("worlds", "package");
        assertThat(list("target/classes")).containsExactly("worlds");
        assertThat(list("target"))
                .containsExactlyInAnyOrder("classes", "galaxy-state", "worlds", "data-1.0.0-worlds.zip");
    }

    @Test
    void theLastWorldGoesOnlyOnceTheLockAllowsIt() throws Exception {
        project.pom(SMALL + WORLD, Project.execution("generate", "worlds"));
        build("lock", "generate", "worlds");

        maven.run(project.pom(SMALL, Project.execution("generate", "worlds")), "generate");
        assertThat(maven.failure(project, "worlds")).contains("\"worlds\" differs");
        assertThat(project.file("target/worlds/a")).exists();

        build("lock", "worlds");
        assertThat(project.file("target/worlds")).doesNotExist();
    }

    @Test
    void exportsEarlierReleasesAndSkippedOutputStay() throws Exception {
        project.small("<outputDirectory>releases/${project.version}</outputDirectory>");
        build("generate", "package");
        project.version = "2.0.0";
        project.small("<outputDirectory>releases/${project.version}</outputDirectory>");
        build("generate", "package");
        assertThat(list("releases")).containsExactlyInAnyOrder("1.0.0", "2.0.0");

        maven.run(project.small(""), "generate");
        maven.run(project, "generate", "galaxy.outputDirectory=target/export");
        maven.run(project, "generate", "galaxy.skip=true");
        assertThat(list("target")).contains("galaxy", "export", "data-1.0.0-galaxy.zip");
    }
}
