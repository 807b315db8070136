package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.Galaxy;
import dev.oikumene.LocalD1;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A writer's work with canon, from the pom to the database. */
class WriterIT extends InProcessBuilds {
    private static final String CANON = "<edition>2</edition><canon>canon</canon>";

    @Test
    void aWritersEditsChangeTheirSystemsAndNoOthers() throws Exception {
        project = new Project(temp.resolve("game")).small("<edition>2</edition>");
        project.succeeds("generate-resources");
        Galaxy before = Galaxy.read(project.file("target/galaxy"));
        Map<String, String> files = systemFiles(project);
        List<StarSystem> wild = before.systems().stream()
                .filter(system -> system.civilization().population() == 0)
                .toList();
        StarSystem renamed = before.systems().stream()
                .filter(system -> system.isOikumene()
                        && system.civilization().population() < 8
                        && system.civilization().starport() < 3)
                .findFirst()
                .orElseThrow();
        StarSystem taker = wild.get(10);
        StarSystem robbed = wild.get(20);
        StarSystem forbidden = wild.get(30);
        StarSystem removed = wild.get(40);
        Point free = Stream.iterate(renamed.position(), at -> new Point(at.x() + 1, at.y()))
                .filter(at -> before.systems().stream()
                        .noneMatch(system -> system.position().equals(at)))
                .findFirst()
                .orElseThrow();
        project.small(CANON).write("canon/story.yaml", """
                forbiddenNames: [%s]
                systems:
                  - {at: [%s, %s], name: Ostrava Minor, population: 11, starport: A}
                  - {id: %s, name: %s}
                  - {at: [%s, %s], add: true, name: Last Tavern}
                  - {id: %s, remove: true}
                routes:
                  open: [[Ostrava Minor, Last Tavern]]
                """.formatted(
                        forbidden.name(),
                        renamed.x(),
                        renamed.y(),
                        taker.id(),
                        robbed.name(),
                        free.x(),
                        free.y(),
                        removed.id()));

        String log = project.succeeds("package", "galaxy:check", "galaxy:inspect", "-Dgalaxy.system=Ostrava Minor");

        assertThat(log)
                .contains(
                        "Checked ", " canon/story.yaml:3", "Ostrava Minor " + renamed.position(), "Last Tavern " + free)
                .contains(robbed.name() + " " + taker.position(), removed.name() + " " + removed.position());
        Galaxy after = Galaxy.read(project.file("target/galaxy"));
        StarSystem tavern = after.lookUp("Last Tavern");
        assertThat(changed(files, systemFiles(project)))
                .containsExactlyInAnyOrder(
                        renamed.id(), taker.id(), robbed.id(), forbidden.id(), tavern.id(), removed.id());
        assertThat(after.lookUp(robbed.name()).id()).isEqualTo(taker.id());
        assertThat(after.systems()).extracting(StarSystem::name).doesNotContain(forbidden.name());
        assertThat(after.system(removed.id())).isEmpty();

        StarSystem ostrava = after.lookUp("Ostrava Minor");
        assertThat(ostrava.civilization().population()).isEqualTo(11);
        assertThat(ostrava.civilization().starport()).isEqualTo(5);
        assertThat(renamed.tradeCodes()).doesNotContain(TradeCode.HIGH_POPULATION);
        assertThat(ostrava.tradeCodes()).contains(TradeCode.HIGH_POPULATION);
        assertThat(ostrava.economics().grossWorldProduct())
                .isGreaterThan(1000 * renamed.economics().grossWorldProduct());
        assertThat(after.bodies(ostrava).orElseThrow().station()).isTrue();
        assertThat(after.station(ostrava)).isPresent().isNotEqualTo(before.station(renamed));

        LocalD1 d1 = new LocalD1(temp.resolve("d1"));
        d1.migrate(project.file("target/galaxy")).succeeded();
        JsonNode rows = d1.query("SELECT s.name FROM galaxy, routes, systems s WHERE complete AND '" + tavern.id()
                + "' IN (origin_id, destination_id) AND s.id IN (origin_id, destination_id)");
        assertThat(rows.findValuesAsText("name")).containsExactlyInAnyOrder("Last Tavern", "Ostrava Minor");
    }

    @Test
    void theArtifactsOwnSheetChangesNothingUntilACellIsEdited() throws Exception {
        project.small("<edition>2</edition>");
        project.succeeds("galaxy:lock", "generate-resources");
        JsonNode hash = project.json("target/galaxy/manifest.json").get("contentHash");
        StarSystem capital = Galaxy.read(project.file("target/galaxy")).capital();
        Map<String, String> files = systemFiles(project);
        String sheet = "Our galaxy;;\r\n;;\r\n"
                + project.read("target/galaxy/systems.csv")
                        .replace("\uFEFF", "")
                        .lines()
                        .map(row -> row.replaceAll(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", ";"))
                        .collect(Collectors.joining("\r\n"));

        String log =
                project.small(CANON).write("canon/Systems.CSV", sheet).succeeds("generate-resources", "galaxy:lock");

        assertThat(project.json("target/galaxy/manifest.json").get("contentHash"))
                .isEqualTo(hash);
        assertThat(log).contains(" more systems").hasSizeLessThan(10_000);
        assertThat(project.read("galaxy.lock").lines()).hasSizeLessThan(40);

        project.write("canon/Systems.CSV", sheet.replace(";" + capital.name() + ";", ";Ostrava Minor;"));
        assertThat(project.succeeds("generate-resources", "-Dgalaxy.lock.skip"))
                .containsOnlyOnce("Changed: ")
                .contains("Ostrava Minor " + capital.position() + ": name " + capital.name()
                        + " -> name Ostrava Minor\n");
        assertThat(changed(files, systemFiles(project))).containsExactly(capital.id());
    }

    @Test
    void onlyADecisionIsAReasonAndAMistakeLosesNothing() throws Exception {
        project.small("<edition>2</edition>");
        maven.run(project, "generate");
        List<StarSystem> systems = Galaxy.read(project.file("target/galaxy")).systems();
        String first = "  - {id: " + systems.get(0).id() + ", name: Ostrava Minor, size: 4}\n";
        String second = "  - {id: " + systems.get(1).id() + ", tags: [court]}\n";
        project.small(CANON).write("canon/a.yaml", "systems:\n" + first + second);
        assertThat(maven.run(project, "generate")).containsOnlyOnce("Read canon from canon:");
        maven.run(project, "lock");

        project.write("canon/a.yaml", "# moved\nsystems:\n" + second).write("canon/b.yml", "systems:\n" + first);
        assertThat(maven.run(project, "generate")).contains("Galaxy is up to date");
        assertThat(maven.run(project, "inspect", "galaxy.system=Ostrava Minor")).contains("canon/b.yml:2");

        Map<String, String> output = project.snapshot("target/galaxy");
        project.write("canon/b.yml", "systems:\n" + first.replace("size: 4", "size: 5"));
        assertThat(maven.failure(project, "generate"))
                .contains("galaxy.lock", "canon Ostrava Minor " + systems.get(0).position() + ": size 4 -> size 5");
        project.write(
                "canon/b.yml", "systems:\n" + first.replace("size: 4", "size: 99") + "  - {at: [9000, 0], size: 1}");
        assertThat(maven.failure(project, "generate")).contains("- canon/b.yml:2", "- canon/b.yml:3");
        assertThat(project.snapshot("target/galaxy")).isEqualTo(output);
    }

    @Test
    void inAReactorOnlyTheModuleThatGeneratesReadsTheCanonThatItInherits() throws Exception {
        Project root = new Project(temp);
        root.artifactId = "all";
        root.extra = "<modules><module>data</module><module>planets</module></modules>";
        root.pom("<configFile>galaxy.json</configFile>" + Project.SMALL, "");
        String config = "{\"seed\": \"small\", \"canon\": \"canon.yaml\"}";
        Project data = root.module("data")
                .pom("", Project.execution("generate"))
                .write("galaxy.json", config)
                .write("canon.yaml", "systems: [{at: [7, 300], add: true, name: Last Tavern}]");
        root.write("galaxy.json", config)
                .module("planets")
                .pom("<worlds><world><id>a</id><seed>a</seed></world></worlds>", Project.execution("worlds"))
                .write("galaxy.json", config);

        assertThat(root.succeeds("generate-resources")).containsOnlyOnce("Read canon");
        assertThat(data.read("target/galaxy/systems.csv")).contains("Last Tavern");
    }

    /** Each system's file, by id. */
    private static Map<String, String> systemFiles(Project project) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> listed = Files.list(project.file("target/galaxy/systems"))) {
            for (Path file : listed.toList()) {
                files.put(file.getFileName().toString().replace(".json", ""), Files.readString(file));
            }
        }
        return files;
    }

    private static List<String> changed(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                .toList();
    }
}
