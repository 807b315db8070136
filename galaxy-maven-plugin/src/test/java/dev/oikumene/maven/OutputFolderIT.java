package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Galaxy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderIT {
    @TempDir
    Path temp;

    private static String execution(String id, String configuration) {
        return "<execution><id>" + id + "</id><goals><goal>generate</goal><goal>package</goal></goals><configuration>"
                + configuration + "</configuration></execution>";
    }

    private static void assertHoldsOnlyItsManifestsFiles(Project project, String... strangers) throws IOException {
        List<String> expected =
                new ArrayList<>(project.json("target/galaxy/manifest.json").findValuesAsText("path"));
        expected.add("manifest.json");
        expected.addAll(List.of(strangers));
        assertThat(project.snapshot("target/galaxy").keySet()).isEqualTo(new TreeSet<>(expected));
        assertThat(project.file("target").toFile().list()).noneMatch(name -> name.startsWith("."));
        Galaxy.check(project.file("target/galaxy"));
    }

    @Test
    void aSmallerGalaxyLeavesNoStaleFileAndStrangersAreKeptButNotPackaged() throws Exception {
        Project project = new Project(temp).small("");
        project.succeeds("package");
        project.write("target/galaxy/systems/.DS_Store", "x").write("target/galaxy/note.txt", "mine");
        project.write("pom.xml", project.read("pom.xml").replace("<spcFactor>100", "<spcFactor>200"))
                .succeeds("package");

        assertHoldsOnlyItsManifestsFiles(project, "systems/.DS_Store", "note.txt");
        try (ZipFile zip =
                new ZipFile(project.file("target/data-1.0.0-galaxy.zip").toFile())) {
            assertThat(zip.size()).isEqualTo(project.snapshot("target/galaxy").size() - 2);
        }
    }

    @Test
    void aBuildKilledWhileWritingOrStarvedOfDiskIsRightTheNextTime() throws Exception {
        Project project = new Project(temp).small("");
        project.succeeds("package");
        project.write("target/galaxy/note.txt", "mine");

        for (String sign : List.of("target/.galaxy.new/systems", "target/.galaxy.old")) {
            Process build = project.start("package", "-Dgalaxy.force");
            while (build.isAlive() && !Files.exists(project.file(sign))) {
                Thread.onSpinWait();
            }
            build.destroyForcibly().waitFor();
            project.succeeds("package");
            assertHoldsOnlyItsManifestsFiles(project, "note.txt");
        }

        Map<String, String> before = project.snapshot("target");
        Project starved = new Project(temp);
        starved.after("ulimit -f 200");
        assertThat(starved.fails("package", "-Dgalaxy.force")).contains("Cannot write");
        assertThat(project.snapshot("target")).isEqualTo(before);
        assertThat(project.succeeds("package")).contains("Galaxy is up to date");
    }

    @Test
    void twoExecutionsKeepSeparateStateAndShareOneLockButNoFolder() throws Exception {
        String second = "<classifier>arena</classifier><outputDirectory>target/arena</outputDirectory>";
        Project project = new Project(temp);
        project.pom(Project.SMALL, execution("main", "<seed>a</seed>") + execution("arena", "<seed>b</seed>" + second));
        project.succeeds("galaxy:lock", "package", "galaxy:check");
        assertThat(project.json("galaxy.lock").get("artifacts").fieldNames())
                .toIterable()
                .containsExactly("arena", "galaxy");
        assertThat(Galaxy.read(project.file("target/data-1.0.0-arena.zip"))
                        .config()
                        .seed())
                .isEqualTo("b");

        project.pom(Project.SMALL, execution("main", "<seed>a</seed>") + execution("arena", "<seed>c</seed>" + second));
        Project.Build build = project.run("package");
        assertThat(build.log()).containsOnlyOnce("Galaxy is up to date");
        assertThat(build.failure()).contains("\"arena\" differs", "seed: b -> c");

        project.pom(
                Project.SMALL,
                execution("main", "<seed>a</seed>")
                        + execution("arena", "<seed>b</seed><classifier>arena</classifier>"));
        assertThat(project.fails("package")).contains("is shared with execution \"main\"");
    }

    @Test
    void modulesBuildInParallelAndOneCanUnpackAnotherFromTheReactor() throws Exception {
        Project parent = new Project(temp).write("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><groupId>test.game</groupId><artifactId>all</artifactId><version>1</version>
                <packaging>pom</packaging><modules><module>game</module><module>one</module><module>two</module></modules></project>
                """);
        for (String name : List.of("one", "two")) {
            Project module = new Project(temp.resolve(name));
            module.artifactId = name;
            module.small("");
        }
        Project game = new Project(temp.resolve("game"));
        game.extra =
                "<dependencies><dependency><groupId>test.game</groupId><artifactId>one</artifactId><version>1.0.0</version><type>pom</type></dependency></dependencies>";
        game.pom("<artifact>test.game:one:1.0.0</artifact>", Project.execution("unpack"));

        assertThat(parent.succeeds("-T", "2", "package")).doesNotContain("WARN");

        assertThat(parent.file("one/target/one-1.0.0-galaxy.zip"))
                .hasSameBinaryContentAs(parent.file("two/target/two-1.0.0-galaxy.zip"));
        assertThat(game.read("target/galaxy/manifest.json")).isEqualTo(parent.read("one/target/galaxy/manifest.json"));
    }
}
