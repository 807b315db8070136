package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GoalsIT extends InProcessBuilds {
    @BeforeEach
    void configure() throws IOException {
        project.small("");
    }

    @Test
    void generateWritesOnceAndPackageAttachesTheZip() throws Exception {
        assertThat(maven.run(project, "generate")).contains("no output yet", "40 in the Oikumene");
        assertThat(maven.run(project, "generate")).contains("Galaxy is up to date");

        maven.run(project, "package");

        assertThat(maven.project.getAttachedArtifacts()).singleElement().satisfies(artifact -> {
            assertThat(artifact.getId()).isEqualTo("test.game:data:zip:galaxy:1.0.0");
            assertThat(artifact.getFile().toPath())
                    .isEqualTo(project.file("target/data-1.0.0-galaxy.zip"))
                    .isNotEmptyFile();
        });
    }

    @Test
    void packageNeedsAGalaxyOfTheProjectsVersion() throws Exception {
        assertThat(maven.failure(project, "package")).contains("There is no galaxy in", "galaxy:generate");
        maven.run(project, "generate");
        project.version = "2.0.0";
        assertThat(maven.failure(project.small(""), "package")).contains("generated as version 1.0.0");
    }

    @Test
    void diffComparesThePomWithAFolderAndLeavesThatAlone() throws Exception {
        maven.run(project, "generate");
        Map<String, String> before = project.snapshot("target/galaxy");
        project.small("<costMap><iterations>2</iterations></costMap>");

        assertThat(maven.run(project, "diff", "galaxy.baseline=target/galaxy"))
                .contains("0 renamed, 0 changed", "The cost map changed");

        assertThat(project.snapshot("target/galaxy-diff")).containsKeys("report.md", "changes.png");
        assertThat(project.snapshot("target/galaxy")).isEqualTo(before);
        assertThat(maven.failure(project, "diff")).contains("baseline is missing");
        assertThat(maven.failure(project, "diff", "galaxy.baseline=old/none.zip"))
                .contains("there is no", "none.zip");
    }

    @Test
    void skipWritesNothing() throws Exception {
        assertThat(maven.run(project, "generate", "galaxy.skip=TRUE")
                        + maven.run(project, "package", "galaxy.skip=true"))
                .contains("Skipped");
        assertThat(project.file("target")).doesNotExist();
    }

    @Test
    void helpListsEveryParameter() throws Exception {
        assertThat(maven.run(project, "help"))
                .contains(GalaxyConfig.parameters().stream()
                        .map(parameter -> parameter.path())
                        .toList());
    }

    @Test
    void everySectionOfTheEngineIsAParameterOfGenerate() {
        assertThat(Arrays.stream(ConfiguredMojo.class.getDeclaredFields()).map(field -> field.getName()))
                .containsAll(GalaxyConfig.parameters().stream()
                        .map(parameter -> parameter.path().split("\\.", 2)[0])
                        .toList());
    }

    @Test
    void allProblemsComeInOneMessage() throws Exception {
        project.pom("""
                <seed></seed><outputDirectroy>x</outputDirectroy><arms>2</arms>
                <stars><arms>4.5</arms><deg>NaN</deg><turn>${no.such}</turn></stars>
                <costMap><fillProbability>0,45</fillProbability><padding>1</padding><padding>2</padding></costMap>
                <routes><maxrange>3</maxrange></routes>
                """, "");

        assertThat(maven.failure(project, "generate"))
                .hasLineCount(10)
                .contains(
                        "seed is empty",
                        "outputDirectroy is not a parameter; did you mean outputDirectory?",
                        "arms is not a parameter; did you mean stars.arms?",
                        "stars.arms: \"4.5\" is not a whole number",
                        "stars.deg: \"NaN\" is not a number",
                        "stars.turn: ${no.such} is an unresolved property",
                        "costMap.fillProbability: \"0,45\" has a comma",
                        "costMap.padding is a duplicate key",
                        "routes.maxrange is not a parameter; did you mean routes.maxRange?");
    }

    @Test
    void thePomWinsOverThePropertyWhichWinsOverTheFile() throws Exception {
        project.write("conf/galaxy.json", "{\"seed\": \"file\", \"stars\": {\"arms\": 2, \"size\": 99}}");
        project.pom("<configFile>conf/galaxy.json</configFile>" + Project.SMALL, "");
        assertThat(maven.run(project, "generate", "galaxy.seed=007")).doesNotContain("WARNING");
        assertThat(project.json("target/galaxy/metadata.json").get("config").toString())
                .contains("\"seed\":\"007\"", "\"arms\":2", "\"x\":1200");

        assertThat(maven.run(project.small(""), "generate", "galaxy.seed=other"))
                .contains("WARNING -Dgalaxy.seed=other is ignored", "Generating galaxy \"small\"");
    }
}
