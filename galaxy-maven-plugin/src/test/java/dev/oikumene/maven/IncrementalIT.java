package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Galaxy;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalIT {
    private static final String CORPUS =
            "<names><corpus>names.txt</corpus></names><configFile>galaxy.json</configFile>";

    @TempDir
    Path temp;

    private Project withFiles() throws IOException {
        List<String> names = Galaxy.generate(
                        GalaxyConfig.of("corpus").with("stars.arms", 1).with("oikumene.targetCount", 1))
                .systems()
                .stream()
                .limit(150)
                .map(StarSystem::name)
                .toList();
        return new Project(temp)
                .small(CORPUS)
                .write("names.txt", String.join("\n", names))
                .write("galaxy.json", "{\"trade\": {\"partners\": 3}}");
    }

    private static void regenerates(Project project, String reason, String... arguments) throws Exception {
        String log = project.succeeds(Stream.concat(Stream.of("generate-resources"), Arrays.stream(arguments))
                .toArray(String[]::new));
        assertThat(log).contains("because:\n[INFO]   " + reason, "Wrote ");
    }

    @Test
    void everyInputRegeneratesAndIsNamed() throws Exception {
        Project project = withFiles();
        regenerates(project, "no output yet");
        String range = CORPUS + "<routes><maxRange>30</maxRange></routes>";
        regenerates(project.small(range), "routes.maxRange: 40 -> 30");
        regenerates(project.write("galaxy.json", "{\"trade\": {\"partners\": 4}}"), "trade.partners: 3 -> 4");
        regenerates(project.write("names.txt", project.read("names.txt") + "\nAnother"), "names.corpus: 150 names");
        project.version = "1.0.1";
        regenerates(project.small(range), "project.version: 1.0.0 -> 1.0.1");
        Files.delete(project.file("target/galaxy/map.png"));
        regenerates(project, "map.png was deleted");
        regenerates(
                project.write(
                        "target/galaxy/trade.json",
                        project.read("target/galaxy/trade.json").replace('1', '2')),
                "trade.json was edited");
        regenerates(project, "galaxy.force is set", "-Dgalaxy.force");
        project.environment.put("SOURCE_DATE_EPOCH", "1700000000");
        regenerates(project, "project.build.outputTimestamp: 2000-01-01T00:00:00Z -> 2023-11-14T22:13:20Z");
        regenerates(
                project, "project.build.outputTimestamp:", "-Dproject.build.outputTimestamp=2030-01-01T02:00:00+02:00");
        assertThat(project.json("target/galaxy/metadata.json")
                        .get("generatedAt")
                        .asText())
                .isEqualTo("2030-01-01T00:00:00Z");
    }

    @Test
    void whatMeansTheSameRewritesNothing() throws Exception {
        Project project = withFiles();
        project.succeeds("package");
        Map<String, String> before = project.snapshot("target");
        assertThat(project.succeeds("package")).contains("Galaxy is up to date", "Zip is up to date");

        project.write("names.txt", "# a comment\r\n" + project.read("names.txt"))
                .write("galaxy.json", project.read("galaxy.json"));
        project.pom(
                "<!-- reordered -->" + CORPUS
                        + "<routes><maxRange>40.0</maxRange></routes><density><radius>7</radius></density>"
                        + Project.SMALL + "<seed>small</seed>",
                Project.GENERATE_AND_PACKAGE);
        assertThat(project.succeeds("package")).contains("Galaxy is up to date", "Zip is up to date");
        assertThat(project.snapshot("target")).isEqualTo(before);
    }

    @Test
    void aRebuiltSnapshotRegeneratesEvenIfOnlyItsEngineChanged() throws Exception {
        Project project = new Project(temp.resolve("project")).small("");
        project.isolateRepository();
        project.succeeds("generate-resources");
        String version = System.getProperty("plugin.version");

        Path jar = project.repository.resolve(
                Path.of("dev/oikumene/galaxy-maven-plugin", version, "galaxy-maven-plugin-" + version + ".jar"));
        try (FileSystem contents = FileSystems.newFileSystem(jar)) {
            assertThat(contents.getPath("dev/oikumene/Galaxy.class")).exists();
            Files.writeString(contents.getPath("dev/oikumene/rebuilt.txt"), "changed");
        }

        regenerates(project, "plugin build: ");
    }
}
