package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReactorIT {
    private static final String WORLDS =
            "<worlds><world><id>seat</id>%s<globe><mapWidth>64</mapWidth><detail>0</detail></globe></world></worlds>";
    private static final String PIN = "<artifact>test.game:data:${project.version}</artifact>";
    private static final String AFTER_DATA =
            "<dependencies><dependency><groupId>test.game</groupId><artifactId>data</artifactId><version>${project.version}</version><type>pom</type></dependency></dependencies>";
    private static final List<String> MODULES = List.of("data", "game", "surfaces", "planets", "server");

    @TempDir
    Path temp;

    /** The root's plugin entry, with the seed in it, is managed or else inherited by every module. */
    private Project reactor(boolean managed) throws IOException {
        Project root = new Project(temp);
        root.artifactId = "all";
        root.version = "1-SNAPSHOT";
        root.extra = "<modules><module>" + String.join("</module><module>", MODULES) + "</module></modules>";
        root.pom(managed ? "" : "<seed>small</seed>" + Project.SMALL, "");
        if (managed) {
            root.write(
                    "pom.xml",
                    root.read("pom.xml")
                            .replace("<plugins>", "<pluginManagement><plugins>")
                            .replace("</plugins>", "</plugins></pluginManagement>"));
        }
        root.module("data").small("");
        Project game = root.module("game");
        game.extra += AFTER_DATA;
        game.pom(PIN, Project.execution("unpack"));
        Project surfaces = root.module("surfaces");
        surfaces.extra += AFTER_DATA;
        surfaces.pom(
                PIN + WORLDS.formatted("<system>capital</system>"), Project.execution("unpack", "worlds", "package"));
        root.module("planets").pom(WORLDS.formatted("<seed>a</seed>"), Project.execution("worlds", "package"));
        Project server = root.module("server").pom("", "");
        server.write("pom.xml", server.read("pom.xml").replaceAll("(?s)<build>.*</build>", ""));
        return root;
    }

    @Test
    void lockPassesOverModulesThatHaveNothingToLock() throws Exception {
        Project root = reactor(true);

        root.succeeds("galaxy:lock");

        assertThat(MODULES.stream().filter(module -> Files.exists(root.file(module + "/galaxy.lock"))))
                .containsExactly("data", "surfaces", "planets");
        assertThat(root.file("galaxy.lock")).doesNotExist();
    }

    @Test
    void everyGoalActsOnTheModulesThatItConcerns() throws Exception {
        Project root = reactor(false);

        String log = root.succeeds("galaxy:lock", "galaxy:generate", "galaxy:inspect", "galaxy:help");
        assertThat(MODULES.stream().filter(module -> Files.exists(root.file(module + "/galaxy.lock"))))
                .containsExactly("data", "surfaces", "planets");
        assertThat(root.json("surfaces/galaxy.lock").get("artifacts").fieldNames())
                .toIterable()
                .containsExactly("worlds");
        assertThat(log).containsOnlyOnce("Galaxy parameters:");

        log = root.succeeds(
                "package",
                "galaxy:unpack",
                "galaxy:worlds",
                "galaxy:package",
                "galaxy:check",
                "galaxy:survey",
                "galaxy:diff",
                "-Dgalaxy.seeds=1",
                "-Dgalaxy.baseline=data/target/galaxy");
        assertThat(log).doesNotContain("can move").contains("Checked the worlds seat");
        assertThat(root.file("data/target/galaxy-diff/report.md")).exists();
        assertThat(root.file("game/target").toFile().list()).containsExactlyInAnyOrder("galaxy", "galaxy-state");
        assertThat(root.file("surfaces/target").toFile().list())
                .containsExactlyInAnyOrder("galaxy", "galaxy-state", "worlds", "surfaces-1-SNAPSHOT-worlds.zip");
        assertThat(Stream.of("target", "galaxy.lock", "server/target").map(root::file))
                .noneMatch(Files::exists);
    }

    @Test
    void aParentMayLeaveTheSeedToItsModules() throws Exception {
        Project root = new Project(temp);
        root.artifactId = "all";
        root.extra = "<modules><module>data</module></modules>";
        root.pom(Project.SMALL, Project.GENERATE_AND_PACKAGE).module("data").pom("<seed>a</seed>", "");

        root.succeeds("galaxy:lock", "package");

        assertThat(root.file("data/target/data-1.0.0-galaxy.zip")).exists();
        assertThat(root.file("target")).doesNotExist();
    }
}
