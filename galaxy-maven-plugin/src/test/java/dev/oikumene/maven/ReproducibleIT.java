package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproducibleIT {
    private static final String ZIP = "target/data-1.0.0-galaxy.zip";
    private static Project reference;

    @TempDir
    Path temp;

    private static Project at(Path root) throws IOException {
        return new Project(root)
                .pom(
                        "<seed>İIıi ß</seed>" + Project.SMALL
                                + "<costMap><fillProbability>0.475</fillProbability></costMap>",
                        Project.GENERATE_AND_PACKAGE);
    }

    @BeforeAll
    static void build(@TempDir Path root) throws Exception {
        reference = at(root);
        reference.succeeds("package");
    }

    @ParameterizedTest
    @CsvSource({"tr,TR,Asia/Kathmandu,ISO-8859-9,1,077", "de,DE,America/Adak,windows-1252,2,002"})
    void theZipHasTheSameBytesInAnySetting(
            String language, String country, String zone, String charset, int threads, String umask) throws Exception {
        Project project = at(temp.resolve("mön répertoire à part"));
        project.environment.put(
                "MAVEN_OPTS",
                "-Duser.language=" + language + " -Duser.country=" + country + " -Duser.timezone=" + zone
                        + " -Dfile.encoding=" + charset + " -XX:ActiveProcessorCount=" + threads);
        project.after("umask " + umask);

        project.succeeds("package");

        assertThat(Files.mismatch(project.file(ZIP), reference.file(ZIP))).isEqualTo(-1);
    }

    @Test
    void mavenThreeNineGivesTheSameZipWithoutWarnings() throws Exception {
        Project project = at(temp);
        project.launcher = List.of(
                "sh", Path.of(System.getProperty("newer.maven"), "bin", "mvn").toString());

        assertThat(project.succeeds("-V", "package"))
                .contains("Apache Maven 3.9")
                .doesNotContain("WARN");
        assertThat(Files.mismatch(project.file(ZIP), reference.file(ZIP))).isEqualTo(-1);
    }

    @Test
    void jdk25GivesTheSameContentAndBuildsTheLockedSample() throws Exception {
        Project project = at(temp);
        project.environment.put("JAVA_HOME", jdk25());
        assertThat(project.succeeds("-V", "package")).contains("Java version: 25");
        assertThat(project.read("target/galaxy/metadata.json"))
                .isEqualTo(reference.read("target/galaxy/metadata.json"));

        project.sample().succeeds("generate-resources");
    }

    private static String jdk25() {
        File[] installed = Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]);
        Optional<String> home = Optional.ofNullable(System.getenv("JDK25_HOME"))
                .or(() -> Arrays.stream(installed)
                        .map(File::getPath)
                        .filter(path -> path.contains("-25"))
                        .findFirst());
        if (home.isEmpty()) {
            String missing = "JDK 25 was not found in /usr/lib/jvm; set JDK25_HOME";
            assertThat(System.getenv("CI")).as(missing).isNotEqualTo("true");
            System.err.println("SKIPPED: " + missing);
            Assumptions.abort(missing);
        }
        return home.orElseThrow();
    }
}
