package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesIT {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <stars><size>60000</size><spcFactor>0.02</spcFactor></stars>                                   | limit of 2,000,000 systems
            <stars><multiplier>20</multiplier></stars>                                                     | limit is 100,000,000 cells
            <oikumene><targetCount>2500</targetCount></oikumene><routes><maxRange>900</maxRange></routes>  | the limit is 2,000,000
            <stars><multiplier>10</multiplier></stars>                                                     | MAVEN_OPTS=-Xmx
            """)
    void workPastTheLimitsIsRefusedInASmallHeap(String configuration, String expected, @TempDir Path temp)
            throws Exception {
        Project project = new Project(temp).pom("<seed>a</seed>" + configuration, Project.GENERATE_AND_PACKAGE);
        assertThat(project.fails("package")).contains(expected);
    }

    @Test
    void whatMavenItselfWouldHideIsNamed(@TempDir Path temp) throws Exception {
        Project project = new Project(temp)
                .pom(
                        "<seed>${no.such.seed}</seed><stars><arms>2</arms><arms>3</arms></stars><clasifier>x</clasifier>",
                        Project.GENERATE_AND_PACKAGE);
        assertThat(project.fails("package"))
                .contains(
                        "${no.such.seed} is an unresolved property",
                        "stars.arms is a duplicate key",
                        "did you mean classifier?");
    }

    @Test
    void eachMistakeFailsWithOnePlainMessageAndLeavesEarlierOutput(@TempDir Path temp) throws Exception {
        Project project = new Project(temp).small("");
        project.succeeds("package");
        Map<String, String> before = project.snapshot("target");
        Map<String, String> mistakes = Map.of(
                "", "seed is missing",
                "<seed>a</seed><strs><arms>3</arms></strs>", "strs is not a parameter; did you mean stars?",
                "<seed>a</seed><stars><arms>0</arms></stars>",
                        "stars.arms: \"0\" is out of range; expected a whole number from 1 to 64",
                "<seed>a</seed><costMap><fillProbability>1.5</fillProbability></costMap>",
                        "costMap.fillProbability: \"1.5\" is out of range",
                "<seed>a</seed><oikumene><coreExclusionRadius>9000</coreExclusionRadius></oikumene>",
                        "oikumene.coreExclusionRadius 9000 leaves 0 of");

        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            assertThat(project.pom(mistake.getKey(), Project.GENERATE_AND_PACKAGE)
                            .fails("package"))
                    .contains(mistake.getValue());
            assertThat(project.snapshot("target")).isEqualTo(before);
        }
    }

    @Test
    void onlyMinusEShowsWhatWentWrongUnderneath(@TempDir Path temp) throws Exception {
        Project project =
                new Project(temp).small("<configFile>galaxy.json</configFile>").write("galaxy.json", "{nonsense");
        assertThat(project.fails("package"))
                .contains("galaxy.json, line 1: not valid JSON")
                .doesNotContain("[Source:");
        assertThat(project.run("-e", "package").log())
                .contains("Caused by: com.fasterxml.jackson.core.JsonParseException");
    }
}
