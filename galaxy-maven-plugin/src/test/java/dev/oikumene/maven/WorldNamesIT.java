package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Canon's names for the places of worlds, from a pom. */
class WorldNamesIT extends InProcessBuilds {
    private static final String CONTINENT = "<continent><rasterSize>64</rasterSize></continent>";
    private static final String HOME = "<world><id>home</id><system>capital</system>" + CONTINENT + "</world>";
    private static final String MOON = "<world><id>moon</id><system>capital</system></world>";

    private static String town(String name) {
        return "worlds:\n  home:\n    towns: {3: " + name + "}\n";
    }

    @Test
    void aRenameMakesOnlyItsWorldAgainAndReachesThoseWhoUnpackTheGalaxy() throws Exception {
        Project data = new Project(temp.resolve("data"));
        data.isolateRepository();
        data.write("canon.yaml", town("Port Joy"))
                .small("<edition>2</edition><canon>canon.yaml</canon><worlds>" + HOME + MOON + "</worlds>");
        for (String goal : new String[] {"generate", "worlds", "lock"}) {
            maven.run(data, goal);
        }
        Map<String, String> moon = data.snapshot("target/worlds/moon");

        data.write("canon.yaml", town("Port Sorrow"));
        assertThat(maven.failure(data, "worlds"))
                .contains("galaxy.lock", "home.canon towns.3: Port Joy -> Port Sorrow");
        assertThat(data.succeeds("galaxy:lock", "galaxy:generate", "galaxy:worlds", "install"))
                .contains("Generating worlds", "home.canon towns.3: Port Joy -> Port Sorrow")
                .containsPattern("moon +0 ms  unchanged");
        assertThat(data.snapshot("target/worlds/moon")).isEqualTo(moon);
        assertThat(thirdTown(data)).isEqualTo("Port Sorrow");

        Project game = new Project(temp.resolve("game"));
        game.repository = data.repository;
        game.artifactId = "game";
        game.pom(
                        "<artifact>test.game:data:1.0.0</artifact><worlds>" + HOME + "</worlds>",
                        Project.execution("unpack", "worlds", "package"))
                .succeeds("galaxy:lock", "package");
        assertThat(thirdTown(game)).isEqualTo("Port Sorrow");
    }

    @Test
    void aConfigFileNamesThePlacesOfAWorldThatStandsAlone() throws Exception {
        project.write("names.yaml", town("Port Sorrow"))
                .write("game.json", """
                        {"canon": "names.yaml", "worlds": [{"id": "home", "seed": "a", "continent": {"rasterSize": 64}}]}
                        """)
                .pom("<configFile>game.json</configFile>", Project.execution("worlds"));
        maven.run(project, "worlds");
        assertThat(thirdTown(project)).isEqualTo("Port Sorrow");
        assertThat(maven.run(project, "worlds")).startsWith("Worlds are up to date");

        project.write("names.yaml", town("Port Joy"));
        assertThat(maven.run(project, "diff", "galaxy.baseline=target/worlds")).contains("Worlds: home changed");
        assertThat(project.snapshot("target/galaxy-diff/sql").keySet())
                .anySatisfy(file -> assertThat(project.read("target/galaxy-diff/sql/" + file))
                        .contains("Port Joy"));

        project.write("names.yaml", town("Port Sorrow").replace("home", "hoem"));
        assertThat(maven.failure(project, "worlds"))
                .contains("names.yaml:3: there is no world \"hoem\"; expected home");
    }

    private static String thirdTown(Project project) throws Exception {
        return project.json("target/worlds/home/continent/world.json")
                .at("/locations/2/name")
                .asText();
    }
}
