package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;

class NpmGoalIT extends InProcessBuilds {
    private static final String GALAXY = "<seed>small</seed>" + Project.SMALL;
    private static final String WORLD =
            "<worlds><world><id>home</id><seed>a</seed><strategyMap><players>2</players></strategyMap></world></worlds>";

    private static Map<String, byte[]> contents(Path tarball) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(tarball)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                files.put(entry.getName(), tar.readAllBytes());
            }
        }
        return files;
    }

    private static String identity(Path tarball) throws IOException {
        JsonNode json = new ObjectMapper().readTree(contents(tarball).get("package/package.json"));
        return json.get("name").asText() + " " + json.get("version").asText();
    }

    @Test
    void aReleaseHasThePackageAndAnUnpackedGalaxyGivesTheSameBytes() throws Exception {
        Project data = new Project(temp.resolve("data"));
        data.isolateRepository();
        data.artifactId = "My_Data";
        data.version = "1.2";
        data.pom(GALAXY + WORLD, Project.execution("generate", "worlds", "package", "npm"));
        assertThat(data.succeeds("install")).contains("Packaged my_data@1.2.0", "My_Data-1.2-npm.tgz to ");
        Path tarball = data.file("target/My_Data-1.2-npm.tgz");
        assertThat(contents(tarball)).containsKeys("package/worlds/home/strategy/map.json", "package/index.d.mts");

        Project game = new Project(temp.resolve("game"));
        game.repository = data.repository;
        game.version = "1.2.0";
        game.pom(
                "<artifact>test.game:My_Data:1.2</artifact><npmName>my_data</npmName>",
                Project.execution("unpack", "npm") + "<execution><id>worlds</id><goals><goal>unpack</goal></goals>"
                        + "<configuration><classifier>worlds</classifier></configuration></execution>");
        game.succeeds("package");
        assertThat(game.file("target/data-1.2.0-npm.tgz")).hasSameBinaryContentAs(tarball);
    }

    @Test
    void itIsWrittenOnlyWhenItsInputsChangeAndGoesWithItsExecution() throws Exception {
        String executions = Project.execution("generate", "npm");
        project.pom(GALAXY, executions);
        Path tarball = project.file("target/data-1.0.0-npm.tgz");
        assertThat(maven.failure(project, "npm")).contains("There is no galaxy in");
        maven.run(project, "generate");
        assertThat(maven.run(project, "npm")).contains("Packaged data@1.0.0");
        assertThat(maven.run(project, "npm")).contains("Up to date");
        assertThat(maven.project.getAttachedArtifacts().get(0).getId()).isEqualTo("test.game:data:tgz:npm:1.0.0");

        maven.run(project.pom(GALAXY + "<npmName>@studio/sky</npmName>", executions), "npm");
        assertThat(identity(tarball)).isEqualTo("@studio/sky 1.0.0");
        Files.writeString(tarball, "damaged");
        assertThat(maven.run(project, "npm")).contains("Packaged");
        assertThat(maven.run(project, "generate")).contains("Galaxy is up to date");
        assertThat(tarball).exists();

        maven.run(project.pom(GALAXY, Project.execution("generate")), "generate");
        assertThat(tarball).doesNotExist();
    }

    @Test
    void theLockHoldsIt() throws Exception {
        project.pom(GALAXY, Project.execution("generate", "npm"));
        maven.run(project, "lock");
        project.pom(
                GALAXY + "<frontier><systemsPerSector>4</systemsPerSector></frontier><skipLock>true</skipLock>",
                Project.execution("generate", "npm"));
        maven.run(project, "generate");
        project.pom(GALAXY, Project.execution("generate", "npm"));
        assertThat(maven.failure(project, "npm")).contains("galaxy.lock", "frontier.systemsPerSector");
    }
}
