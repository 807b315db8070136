package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Galaxy;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinningIT extends InProcessBuilds {
    private static final String UNPACK = Project.execution("unpack", "check");

    @Test
    void twoDeployedVersionsCanEachBePinnedFromAnotherProject() throws Exception {
        String url = temp.resolve("releases").toUri().toString();
        Project data = new Project(temp.resolve("data"));
        data.isolateRepository();
        data.extra = "<distributionManagement><repository><id>releases</id><url>" + url
                + "</url></repository></distributionManagement>";
        data.small("").succeeds("deploy");
        String first =
                data.json("target/galaxy/manifest.json").get("contentHash").asText();
        data.version = "2.0.0";
        data.small("<routes><maxRange>9</maxRange></routes>").succeeds("deploy");
        String second =
                data.json("target/galaxy/manifest.json").get("contentHash").asText();
        assertThat(data.repository.resolve("test/game/data/2.0.0/data-2.0.0-galaxy.zip"))
                .exists();

        assertThat(data.succeeds("galaxy:diff", "-Dgalaxy.baseline=1.0.0"))
                .contains("Systems: 0 added, 0 removed, 0 renamed, 0 changed");
        assertThat(data.read("target/galaxy-diff/report.md"))
                .contains("# Galaxy `1.0.0` to `2.0.0`", "routes.maxRange: 40 -> 9");

        Project game = new Project(temp.resolve("game"));
        game.isolateRepository();
        game.artifactId = "game";
        game.extra = "<repositories><repository><id>central</id><url>" + url + "</url></repository></repositories>";
        assertThat(pin(game, "1.0.0", first).fails("-o", "verify"))
                .contains("Cannot resolve artifact test.game:data:1.0.0", "offline");
        assertThat(game.succeeds("verify")).contains("Unpacking", "Checked");
        Map<String, String> unpacked = game.snapshot("target/galaxy");
        assertThat(game.succeeds("-o", "package")).contains("is up to date");

        assertThat(pin(game, "1.0.0", second).fails("package")).contains("has the content hash " + first);
        assertThat(pin(game, "2.0.0", first).fails("package")).contains("has the content hash " + second);
        assertThat(game.snapshot("target/galaxy")).isEqualTo(unpacked);

        pin(game, "2.0.0", second.toUpperCase(Locale.ROOT)).succeeds("package");
        assertThat(game.snapshot("target/galaxy").keySet())
                .isEqualTo(data.snapshot("target/galaxy").keySet());
        assertThat(game.read("target/galaxy/manifest.json")).isEqualTo(data.read("target/galaxy/manifest.json"));
        game.succeeds("galaxy:diff", "-Dgalaxy.baseline=test.game:data:1.0.0");
        assertThat(game.read("target/galaxy-diff/manifest.json"))
                .isEqualTo(data.read("target/galaxy-diff/manifest.json"));
    }

    @Test
    void worldsCanBeMadeOfAPinnedGalaxyAndBePinnedInTurn() throws Exception {
        Project data = new Project(temp.resolve("data"));
        data.isolateRepository();
        data.small("").succeeds("install");

        Project surfaces = new Project(temp.resolve("surfaces"));
        surfaces.repository = data.repository;
        surfaces.artifactId = "surfaces";
        surfaces.pom(
                        "<artifact>test.game:data:1.0.0</artifact><worlds><world><id>seat</id><system>capital</system>"
                                + "<globe><mapWidth>64</mapWidth><detail>0</detail></globe></world></worlds>",
                        Project.execution("unpack", "worlds", "package"))
                .succeeds("install");

        Project game = new Project(temp.resolve("game"));
        game.repository = data.repository;
        game.pom("<artifact>test.game:surfaces:1.0.0</artifact><classifier>worlds</classifier>", UNPACK);
        assertThat(game.succeeds("verify")).contains("Checked the worlds seat");
        assertThat(game.read("target/worlds/manifest.json")).isEqualTo(surfaces.read("target/worlds/manifest.json"));
    }

    @Test
    void aPinThatCanMoveDrawsAWarningUnlessItsContentIsPinned() throws Exception {
        Project data = new Project(temp.resolve("data"));
        data.isolateRepository();
        data.version = "1-SNAPSHOT";
        data.small("").succeeds("install");
        String hash =
                data.json("target/galaxy/manifest.json").get("contentHash").asText();
        Project game = new Project(temp.resolve("game"));
        game.repository = data.repository;
        game.artifactId = "game";

        assertThat(game.pom("<artifact>test.game:data:1-SNAPSHOT</artifact>", UNPACK)
                        .succeeds("generate-resources"))
                .contains("[WARNING] artifact test.game:data:1-SNAPSHOT can move", "<contentHash>");
        assertThat(pin(game, "1-SNAPSHOT", hash)
                        .succeeds("generate-resources", "galaxy:diff", "-Dgalaxy.baseline=1-SNAPSHOT"))
                .containsOnlyOnce("can move")
                .contains("[WARNING] baseline test.game:data:1-SNAPSHOT can move");
    }

    @ParameterizedTest
    @CsvSource({"LATEST, true", "RELEASE, true", "1.0.RELEASE, false", "1-20240501.120000-3, false"})
    void onlyVersionsThatMavenLooksUpCanMove(String version, boolean moves) throws Exception {
        Project game = new Project(temp).pom("<artifact>test.game:absent:" + version + "</artifact>", UNPACK);

        assertThat(maven.failure(game, "unpack")).contains("Cannot resolve");
        assertThat(maven.lines.stream().anyMatch(line -> line.contains("can move")))
                .isEqualTo(moves);
    }

    private static Project pin(Project game, String version, String hash) throws IOException {
        return game.pom(
                "<artifact>test.game:data:" + version + "</artifact><contentHash>" + hash + "</contentHash>", UNPACK);
    }

    @Test
    void aJarCarriesExactlyTheCurrentGalaxy() throws Exception {
        Project server = new Project(temp);
        server.packaging = "jar";
        server.small("<addToClasspath>true</addToClasspath>").succeeds("generate-resources");
        server.write("target/galaxy/note.txt", "mine")
                .write("pom.xml", server.read("pom.xml").replace(">small<", ">other<"))
                .succeeds("package");

        Galaxy galaxy = Galaxy.read(server.file("target/data-1.0.0.jar"));
        assertThat(galaxy.config().seed()).isEqualTo("other");
        try (ZipFile jar = new ZipFile(server.file("target/data-1.0.0.jar").toFile())) {
            assertThat(jar.stream()
                            .filter(entry -> entry.getName().startsWith("galaxy/") && !entry.isDirectory())
                            .count())
                    .isEqualTo(server.snapshot("target/galaxy").size() - 1);
        }
    }
}
