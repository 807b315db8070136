package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MistakesIT {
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
}
