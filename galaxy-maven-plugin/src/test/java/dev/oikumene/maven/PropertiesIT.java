package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What builds and other plugins put into properties, or fail to. */
class PropertiesIT extends InProcessBuilds {
    @Test
    void anUnresolvedVersionIsNeverReleased() throws Exception {
        project.version = "${revision}";
        assertThat(project.small("").fails("package"))
                .contains("project.version: ${revision} is an unresolved property");
        assertThat(project.file("target")).doesNotExist();

        maven.run(project, "generate", "revision=1.2.3");
        maven.run(project, "package", "revision=1.2.3");
        assertThat(project.file("target/data-1.2.3-galaxy.zip")).exists();
    }

    @ParameterizedTest
    @CsvSource({"finalName, package", "directory, generate"})
    void anUnresolvedNameIsNamed(String element, String goal) throws Exception {
        maven.run(project.small(""), "generate");
        project.write(
                "pom.xml",
                project.read("pom.xml").replace("<build>", "<build><%1$s>x-${buildNumber}</%1$s>".formatted(element)));

        assertThat(maven.failure(project, goal))
                .contains("project.build." + element + ": ${buildNumber} is an unresolved");
    }

    @Test
    void aPropertyThatIsSetDuringTheBuildNamesTheZip() throws Exception {
        maven.run(project.small("<skip>${empty}</skip>"), "generate", "empty=");
        project.write(
                "pom.xml",
                project.read("pom.xml").replace("<build>", "<build><finalName>x-${buildNumber}</finalName>"));

        maven.lateProperties.put("buildNumber", "7");
        maven.run(project, "package", "empty=");

        assertThat(project.file("target/x-7-galaxy.zip")).exists();
    }

    @Test
    void timestampsOfGitAndBuildnumberMeanTheSameInstant() throws Exception {
        maven.run(project.small(""), "generate", "project.build.outputTimestamp=2023-11-14T22:13:20Z");
        for (String time : List.of(
                "2023-11-14T23:13:20+0100",
                "2023-11-14 17:13:20 -0500",
                "2023-11-14T23:13:20.5+01:00",
                "1700000000123")) {
            assertThat(maven.run(project, "generate", "project.build.outputTimestamp=" + time))
                    .as(time)
                    .contains("Galaxy is up to date");
        }
        assertThat(maven.failure(project, "generate", "project.build.outputTimestamp=20231114-2213"))
                .contains("yyyy-MM-dd'T'HH:mm:ssXXX");
    }
}
