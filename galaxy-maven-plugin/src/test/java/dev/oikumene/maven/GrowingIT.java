package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.Galaxy;
import dev.oikumene.LocalD1;
import dev.oikumene.OutputFolder;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A live game's next release, which keeps the last. */
class GrowingIT extends InProcessBuilds {
    private static final Path FIRST_RELEASE = Path.of("../galaxy-engine/src/test/released/format-1/galaxy.zip");

    /** What the plugin's first release made of the seed "oikumene-alpha-1" at its defaults. */
    private static final String FIRST_DEFAULT = "31175857a2ef63cc3e6a39bf6144ca10b667ca67ea05a6fc8907e7a88061b8b8";

    private static final String NEXT = "<edition>2</edition><names><corpus>names.txt</corpus></names>";
    private static final String PLAY = """
            INSERT INTO player_routes SELECT 'ann', origin_id, destination_id, cost, path, costmap_hash FROM routes, galaxy LIMIT 50;
            INSERT INTO events (galaxy, x, y, z, time, kind, target) VALUES ('0', '1', '2', '0', 5, 'destroyed', 'system');
            """;
    private static final String PLAYERS_ROWS = "SELECT * FROM player_routes ORDER BY 2, 3; SELECT * FROM events;";

    /** The files and the SQL are the first release's own. Its default galaxy is too large to keep here. */
    @Test
    void aSmallGalaxyThatTheFirstPluginMadeGrowsUnderItsPlayers() throws Exception {
        project = new Project(temp.resolve("game"));
        project.version = "2.0.0";
        try (OutputFolder folder = OutputFolder.open(project.file("live"), temp.resolve("state"))) {
            folder.unpack(FIRST_RELEASE, hashes -> {}, Map.of());
        }
        project.pom(NEXT + """
                <seed>format-1</seed><keep><release>live</release></keep>
                <stars><size>2400</size><spcFactor>300</spcFactor></stars>
                <oikumene><coreExclusionRadius>10</coreExclusionRadius><targetCount>12</targetCount></oikumene>
                """, Project.GENERATE_AND_PACKAGE);

        grows(project, "live", project.file("live"), 50);
    }

    /** The content is the first release's, as its hash shows. The files and the SQL are today's. */
    @Test
    void aDefaultGalaxyOfTheFirstEditionGrowsUnderItsPlayers() throws Exception {
        String seed = "<seed>oikumene-alpha-1</seed>";
        Project first = new Project(temp.resolve("first"));
        first.artifactId = "growing";
        first.pom(seed, Project.GENERATE_AND_PACKAGE).succeeds("install");
        assertThat(Galaxy.hashesOf(first.file("target/galaxy")).contentHash()).isEqualTo(FIRST_DEFAULT);
        Project next = new Project(temp.resolve("next"));
        next.artifactId = first.artifactId;
        next.version = "2.0.0";
        next.pom(
                seed + NEXT + "<keep><release>1.0.0</release></keep><stars><size>4800</size></stars>",
                Project.GENERATE_AND_PACKAGE);

        grows(next, "1.0.0", first.file("target/galaxy"), 500);
    }

    private void grows(Project project, String baseline, Path live, int leastGain) throws Exception {
        LocalD1 d1 = new LocalD1(temp.resolve("d1"));
        d1.migrate(live).succeeded();
        List<JsonNode> played =
                d1.query(PLAY + PLAYERS_ROWS).findValues("results").subList(2, 4);
        assertThat(played).allMatch(rows -> !rows.isEmpty());
        Galaxy before = Galaxy.read(live);
        project.write(
                "names.txt",
                before.systems().stream()
                        .limit(300)
                        .map(system -> new StringBuilder(system.name())
                                .reverse()
                                .toString()
                                .toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining("\n")));

        project.succeeds("package", "galaxy:check", "galaxy:diff", "-Dgalaxy.baseline=" + baseline);
        d1.migrate(project.file("target/galaxy-diff")).succeeded();

        Galaxy after = Galaxy.read(project.file("target/galaxy"));
        assertThat(after.config().keep().contentHash())
                .isEqualTo(before.hashes().contentHash());
        assertThat(after.systems().size() - before.systems().size()).isGreaterThanOrEqualTo(leastGain);
        assertThat(after.capital().id()).isEqualTo(before.capital().id());
        for (StarSystem system : before.systems()) {
            StarSystem kept = after.system(system.id()).orElseThrow();
            assertThat(kept).isEqualTo(system);
            assertThat(after.bodies(kept)).isEqualTo(before.bodies(system));
        }
        List<JsonNode> rows = d1.query(
                        PLAYERS_ROWS
                                + "SELECT count(*) AS systems, sum(retired) AS retired, content_hash FROM systems, galaxy WHERE complete")
                .findValues("results");
        assertThat(rows.subList(0, 2)).isEqualTo(played);
        JsonNode totals = rows.get(2).get(0);
        assertThat(totals.get("systems").asInt()).isEqualTo(after.systems().size());
        assertThat(totals.get("retired").asInt()).isZero();
        assertThat(totals.get("content_hash").asText()).isEqualTo(after.hashes().contentHash());
    }

    @Test
    void theKeptReleaseIsAnInputOfEveryGoal() throws Exception {
        project.small("");
        maven.run(project, "generate");
        maven.run(project, "package");
        String own = Galaxy.hashesOf(project.file("target/galaxy")).contentHash();
        String first = Galaxy.hashesOf(FIRST_RELEASE).contentHash();
        Path kept = Files.createDirectories(project.file("config")).resolve("last.zip");
        Files.copy(project.file("target/data-1.0.0-galaxy.zip"), kept);
        project.small(
                        "<configFile>config/galaxy.json</configFile><worlds><world><id>a</id><system>capital</system></world></worlds>")
                .write("config/galaxy.json", "{\"keep\": {\"release\": \"last.zip\"}}");
        assertThat(maven.run(project, "generate")).contains("keep.contentHash: (none) -> " + own);
        maven.run(project, "lock");
        assertThat(maven.run(project, "generate")).contains("Galaxy is up to date");

        Files.copy(FIRST_RELEASE, kept, StandardCopyOption.REPLACE_EXISTING);
        assertThat(maven.failure(project, "generate"))
                .contains("galaxy.lock", "keep.contentHash: " + own + " -> " + first);
        maven.run(project, "lock");
        maven.run(project, "generate");
        String capital = Galaxy.read(FIRST_RELEASE).capital().name();
        maven.run(project, "worlds");
        assertThat(project.read("target/worlds/index.html")).contains(capital);
        assertThat(maven.run(project, "inspect")).contains(capital);
        assertThat(maven.run(project, "inspect", "galaxy.sector=2000,0,0"))
                .contains(Galaxy.read(project.file("target/galaxy"))
                        .frontier()
                        .describeSector(2000, 0, 0)
                        .strip());
        assertThat(maven.run(project, "survey", "galaxy.seeds=1")).contains("without canon or a kept release");
    }

    @Test
    void aReleaseThatCannotBeBuiltOnIsRefused() throws Exception {
        project.small("");
        maven.run(project, "generate");
        assertThat(refusal(project, "1.0.0", "")).contains("is the version that this build makes");
        assertThat(refusal(project, "test.game:data:1.0.0", "")).contains("is the version that this build makes");
        assertThat(refusal(project, "target/galaxy", "")).contains("this build's own output");
        assertThat(refusal(project, "target/data-1.0.0-galaxy.zip", "")).contains("this build's own output");
        assertThat(refusal(project, "0.9.0", "")).contains("Cannot resolve keep.release test.game:data:0.9.0");
        assertThat(refusal(project, "absent.zip", "")).contains("Cannot use keep.release absent.zip");

        maven.run(
                project.small(
                        "<keep><release>target/galaxy</release></keep><outputDirectory>target/next</outputDirectory>"),
                "generate");
        assertThat(project.file("target/galaxy/manifest.json"))
                .as("an earlier output that is now kept")
                .exists();
        String next = "target/next";
        assertThat(refusal(project, next, "<contentHash>" + "0".repeat(64) + "</contentHash>"))
                .contains("keep.contentHash pins");
        project.write(next + "/trade.json", project.read(next + "/trade.json").replace('1', '2'));
        assertThat(refusal(project, next, "")).contains("Cannot use keep.release target/next", "trade.json");
    }

    private static String refusal(Project project, String release, String more) throws IOException {
        return maven.failure(project.small("<keep><release>" + release + "</release>" + more + "</keep>"), "generate");
    }
}
