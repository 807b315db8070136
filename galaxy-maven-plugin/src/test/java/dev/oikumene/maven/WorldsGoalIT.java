package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.Galaxy;
import dev.oikumene.model.Planet;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorldsGoalIT extends InProcessBuilds {
    private static final String GLOBE = "<globe><mapWidth>64</mapWidth><detail>0</detail></globe>";
    private static final String EXECUTION = Project.execution("worlds", "package");

    private static String world(String id, String more) {
        return "<world><id>" + id + "</id>" + more + "</world>";
    }

    private Project worlds(String... worlds) throws IOException {
        return project.pom("<worlds>" + String.join("", worlds) + "</worlds>", EXECUTION);
    }

    @Test
    void onlyTheWorldThatChangedOrWasDamagedIsMadeAgain() throws Exception {
        String alpha = world("alpha", "<seed>a</seed>" + GLOBE);
        maven.run(worlds(alpha, world("beta", "<seed>b</seed>"), world("gone", "<seed>c</seed>")), "worlds");
        Map<String, String> before = project.snapshot("target/worlds/alpha");
        assertThat(maven.run(project, "worlds")).startsWith("Worlds are up to date");

        String log =
                maven.run(worlds(alpha, world("beta", "<seed>b</seed><terrain>GREAT_circles</terrain>")), "worlds");
        assertThat(log).contains("beta.terrain: automaton -> greatCircles").containsPattern("alpha +0 ms  unchanged");
        Files.delete(project.file("target/worlds/beta/planet.json"));
        assertThat(maven.run(project, "worlds")).contains("beta/planet.json was deleted");

        assertThat(project.snapshot("target/worlds/alpha")).isEqualTo(before);
        assertThat(project.file("target/worlds/gone")).doesNotExist();
        String manifest = project.read("target/worlds/manifest.json");
        assertThat(maven.run(project, "worlds", "galaxy.force=true")).doesNotContain("unchanged");
        assertThat(project.read("target/worlds/manifest.json")).isEqualTo(manifest);

        assertThat(maven.run(project, "check")).contains("Checked the worlds alpha, beta");
        maven.run(project, "package");
        assertThat(maven.project.getAttachedArtifacts())
                .extracting(artifact -> artifact.getClassifier())
                .containsExactly("worlds");
    }

    @Test
    void aTablePrefixReachesWorldsThatWereUpToDateAndPassesTheLock() throws Exception {
        String worlds =
                "<worlds>" + world("a", "<seed>a</seed><strategyMap><players>2</players></strategyMap>") + "</worlds>";
        maven.run(project.pom(worlds, EXECUTION), "lock");
        maven.run(project, "worlds");

        maven.run(project.pom("<sql><tablePrefix>gx_</tablePrefix></sql>" + worlds, EXECUTION), "worlds");

        try (Stream<Path> files = Files.list(project.file("target/worlds/a/sql"))) {
            assertThat(files)
                    .singleElement()
                    .satisfies(file -> assertThat(file).content().contains("INSERT INTO gx_strategy_tiles"));
        }
    }

    @Test
    void aLockHoldsWorldsBeforeTheirFolderIsTouched() throws Exception {
        maven.run(worlds("<rule>30</rule>", world("a", "<seed>a</seed>" + GLOBE)), "lock");
        maven.run(project, "worlds");
        Map<String, String> before = project.snapshot("target/worlds");

        assertThat(maven.failure(worlds("<rule>110</rule>", world("a", "<seed>a</seed>" + GLOBE)), "worlds"))
                .contains("\"worlds\" differs", "a.rule: 30 -> 110");
        assertThat(project.snapshot("target/worlds")).isEqualTo(before);
    }

    @Test
    void aWorldFollowsItsPlanetButNotTheDust() throws Exception {
        String worlds = "<worlds>" + world("home", "<system>Habitable</system>") + "</worlds>";
        assertThat(maven.failure(project.small(worlds), "worlds")).contains("There is no galaxy");
        maven.run(project, "generate");
        maven.run(project, "worlds");

        Galaxy galaxy = Galaxy.read(project.file("target/galaxy"));
        JsonNode planet = project.json("target/worlds/home/planet.json");
        StarSystem system = galaxy.lookUp(planet.get("systemId").asText());
        assertThat(planet.get("oceanShare").asDouble())
                .isCloseTo(system.planetary().hydrography() / 10.0, within(0.051));
        assertThat(galaxy.bodies(system)
                        .orElseThrow()
                        .planets()
                        .get(planet.get("planet").asInt() - 1)
                        .type())
                .isEqualTo(Planet.Type.EARTHLIKE);

        maven.run(project.small(worlds + "<costMap><iterations>1</iterations></costMap>"), "generate");
        assertThat(maven.run(project, "worlds")).startsWith("Worlds are up to date");
        maven.run(project.small(worlds + "<bodies><enabled>false</enabled></bodies>"), "generate");
        maven.run(project, "worlds");
        assertThat(project.json("target/worlds/home/planet.json")).isEqualTo(planet);

        assertThat(maven.failure(
                        project.small(
                                "<worlds>" + world("x", "<system>capital</system><planet>12</planet>") + "</worlds>"),
                        "worlds"))
                .contains("World \"x\"", "has only");
    }

    @Test
    void theDiffFindsTheBaselinesWorldsBesideItsGalaxyOrSaysThatThereAreNone() throws Exception {
        String worlds = "<worlds>" + world("a", "<system>capital</system><rule>30</rule>" + GLOBE) + "</worlds>";
        maven.run(project.small(worlds), "generate");
        assertThat(maven.run(project, "diff", "galaxy.baseline=target/galaxy"))
                .contains("The baseline has no worlds", "baselineWorlds", "Worlds: a added");

        maven.run(project, "worlds");
        assertThat(maven.run(project.small(worlds.replace("30", "110")), "diff", "galaxy.baseline=target/galaxy"))
                .contains("The content is the same", "Worlds: a changed");
        assertThat(project.read("target/galaxy-diff/report.md")).contains("rule: 30 -> 110", "life_deposits");
        assertThat(project.file("target/worlds-compared")).doesNotExist();
        assertThat(maven.run(project.small(""), "diff", "galaxy.baseline=target/galaxy"))
                .contains("Worlds: a removed");
    }

    @Test
    void aProjectOfWorldsAloneIsComparedWithItsReleasedVersion() throws Exception {
        project.isolateRepository();
        worlds(world("a", "<seed>a</seed><strategyMap><players>2</players></strategyMap>"))
                .succeeds("install");
        project.version = "2.0.0";

        assertThat(worlds(world("a", "<seed>a</seed><strategyMap><players>3</players></strategyMap>"))
                        .succeeds("galaxy:diff", "-Dgalaxy.baseline=1.0.0"))
                .contains("Worlds: a changed", "Upgrade: 2 SQL files");
        assertThat(project.read("target/galaxy-diff/report.md")).contains("strategyMap.players: 2 -> 3");
    }

    @Test
    void worldsMayComeFromTheConfigFile() throws Exception {
        project.write("galaxy.json", "{\"worlds\": [{\"id\": \"a\", \"seed\": \"a\", \"strategyMap\": {}}]}")
                .pom("<configFile>galaxy.json</configFile>", EXECUTION);
        maven.run(project, "worlds");
        assertThat(project.json("target/worlds/a/planet.json").get("products").toString())
                .isEqualTo("[\"strategy\"]");
    }

    @Test
    void mistakesInAllWorldsComeInOneMessage() throws Exception {
        worlds(
                world("../up", "<seed>a</seed>"),
                world(
                        "b",
                        "<seed>a</seed><terrain>lava</terrain><strategyMap><players>1</players></strategyMap><glob/>"),
                world("c", ""));
        assertThat(maven.failure(project, "worlds"))
                .contains(
                        "world 1: id: \"../up\"",
                        "one of automaton, noise, greatCircles",
                        "strategyMap.players: \"1\"",
                        "did you mean globe?",
                        "world 3: a world needs a system");
        assertThat(maven.failure(worlds(world("a", "<seed>a</seed>"), world("a", "<seed>b</seed>")), "worlds"))
                .contains("Two worlds");
    }
}
