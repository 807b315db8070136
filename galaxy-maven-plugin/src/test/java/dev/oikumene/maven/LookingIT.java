package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.Galaxy;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The goals for looking at a galaxy. */
class LookingIT extends InProcessBuilds {
    @BeforeEach
    void configure() throws IOException {
        project.small("<routes><maxRange>3</maxRange></routes>");
    }

    @Test
    void aSurveyGivesTheFiguresOfTheRealGalaxyWithoutWritingIt() throws Exception {
        String log = maven.run(project, "survey", "galaxy.seeds=3");

        assertThat(log).contains("[3/3]", "small-3: systems");
        assertThat(project.file("target/galaxy")).doesNotExist();
        assertThat(project.read("target/galaxy-survey/index.html").split("<img ", -1))
                .hasSize(4);
        maven.run(project, "generate");
        JsonNode stats = project.json("target/galaxy/metadata.json").get("stats");
        assertThat(stats.get("bridgeRoutes").asInt()).isPositive();
        assertThat(log)
                .containsPattern(String.format(
                        Locale.ROOT,
                        "small: systems %,d, .* routes %,d, bridges %d,",
                        stats.get("totalSystems").asInt(),
                        stats.get("oikumeneRoutes").asInt(),
                        stats.get("bridgeRoutes").asInt()));
    }

    @Test
    void aValueThatGivesNoGalaxyIsShownWithItsReasonButABadOneFails() throws Exception {
        maven.run(project, "survey", "galaxy.parameter=oikumene.coreExclusionRadius", "galaxy.values=10, 5000");
        assertThat(project.read("target/galaxy-survey/index.html"))
                .containsOnlyOnce("<img ")
                .contains("5000 leaves 0 of");

        assertThat(maven.failure(project, "survey", "galaxy.parameter=stars.arm", "galaxy.values=1"))
                .contains("did you mean stars.arms?");
        assertThat(maven.failure(project, "survey", "galaxy.parameter=stars.arms"))
                .contains("-Dgalaxy.values");
        assertThat(maven.failure(project, "survey", "galaxy.seeds=100000")).contains("1 to 200");
    }

    @Test
    void aSeedStaysTextOnTheSheet() throws Exception {
        maven.run(project, "survey", "galaxy.seeds=<script>{{tiles}}");
        assertThat(project.read("target/galaxy-survey/index.html"))
                .contains("&lt;script&gt;{{tiles}}")
                .doesNotContain("<script>");
    }

    @Test
    void inspectDrawsASectorOfTheFrontier() throws Exception {
        assertThat(maven.run(project, "inspect", "galaxy.sector=1000, -7,0").lines())
                .hasSizeGreaterThan(10);
        assertThat(maven.failure(project, "inspect", "galaxy.sector=1,2")).contains("expected x,y,z");
    }

    @Test
    void inspectFindsASystemInEveryWayAndSuggestsOnAMiss() throws Exception {
        maven.run(project, "generate");
        StarSystem capital = Galaxy.read(project.file("target/galaxy")).capital();
        String sheet = maven.run(project, "inspect");

        assertThat(sheet)
                .contains("\n" + capital.name() + " at " + capital.position())
                .contains("capital of the Oikumene", "atmosphere", "people", "Partners");
        for (String query : List.of(
                "CAPITAL", capital.id(), capital.name().toUpperCase(Locale.ROOT), capital.x() + ", " + capital.y())) {
            assertThat(maven.run(project, "inspect", "galaxy.system=" + query)).isEqualTo(sheet);
        }
        assertThat(maven.failure(project, "inspect", "galaxy.system=q" + capital.name()))
                .contains("Did you mean", capital.name());
        assertThat(maven.failure(project, "inspect", "galaxy.system=9000,9000")).contains("The nearest is");
    }
}
