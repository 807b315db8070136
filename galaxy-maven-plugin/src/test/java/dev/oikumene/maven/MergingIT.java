package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A parent, a profile or an execution against the pom. */
class MergingIT extends InProcessBuilds {
    private static final String REST =
            "<oikumene><coreExclusionRadius>5</coreExclusionRadius><targetCount>5</targetCount></oikumene>";
    private static final String GLOBE = "<globe><mapWidth>64</mapWidth><detail>0</detail></globe>";
    private static final List<String> WAYS = List.of("parent", "profile", "execution", "management");

    private static String plugins(String configuration) {
        return "<plugins><plugin><groupId>dev.oikumene</groupId><artifactId>galaxy-maven-plugin</artifactId><configuration>"
                + configuration + "</configuration></plugin></plugins>";
    }

    private static String profile(String configuration) {
        return "<profiles><profile><id>on</id><activation><activeByDefault>true</activeByDefault></activation><build>"
                + plugins(configuration) + "</build></profile></profiles>";
    }

    private Project merged(String way, String far, String near) throws IOException {
        Project both = new Project(project.file(way));
        return switch (way) {
            case "parent" -> both.pom(far, "").module("child").pom(near, "");
            case "profile" -> {
                both.extra = profile(near);
                yield both.pom(far, "");
            }
            case "execution" ->
                both.pom(
                        far,
                        "<execution><goals><goal>generate</goal><goal>worlds</goal></goals><configuration>" + near
                                + "</configuration></execution>");
            default ->
                both.write(
                        "pom.xml",
                        both.pom(near, "")
                                .read("pom.xml")
                                .replace(
                                        "<build>", "<build><pluginManagement>" + plugins(far) + "</pluginManagement>"));
        };
    }

    private static String size(String size) {
        return "<seed>a</seed><stars><spcFactor>300</spcFactor><size>" + size + "</size></stars>" + REST;
    }

    private static String sizeOf(Project built) throws IOException {
        JsonNode size = built.json("target/galaxy/metadata.json").at("/config/stars/size");
        return size.get("x").asInt() + " " + size.get("y").asInt();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <x>700</x><y>750</y> | 800                  | 800 800
            800                  | <x>700</x><y>750</y> | 700 750
            800                  | <x>700</x>           | 700 800
            <x>700</x><y>750</y> | <y>800</y>           | 700 800
            """)
    void theNearerSizeWins(String far, String near, String expected) throws Exception {
        for (String way : WAYS) {
            Project merged = merged(way, size(far), size(near));
            maven.run(merged, "generate");
            assertThat(sizeOf(merged)).as(way).isEqualTo(expected);
        }
    }

    @Test
    void anEmptyElementIsNotFilledFromFartherAway() throws Exception {
        for (String way : WAYS) {
            assertThat(maven.failure(merged(way, size("800"), "<seed/>"), "generate"))
                    .as(way)
                    .contains("seed is empty");
            assertThat(maven.run(merged(way, worlds("<id>a</id><seed>a</seed>"), "<worlds/>"), "worlds"))
                    .as(way)
                    .contains("names no worlds");
        }
    }

    @Test
    void anAppendedElementReplacesItsNamesake() throws Exception {
        Project merged = merged(
                "parent", size("<x>700</x><y>750</y>"), "<stars combine.children='append'><size>800</size></stars>");
        maven.run(merged, "generate");
        assertThat(sizeOf(merged)).isEqualTo("800 800");
    }

    private static String worlds(String world) {
        return "<worlds><world>" + world + "</world></worlds>";
    }

    private static String productsOf(Project built, String world) throws IOException {
        return built.json("target/worlds/" + world + "/planet.json")
                .get("products")
                .toString();
    }

    @Test
    void aWorldTakesNothingFromAnotherAtItsPositionAndNamesWhatItTakesFromItsNamesake() throws Exception {
        String far = worlds("<id>a</id><seed>a</seed>" + GLOBE);
        for (String way : WAYS) {
            Project other = merged(way, far, worlds("<id>b</id><seed>b</seed><strategyMap/>"));
            assertThat(maven.run(other, "worlds")).doesNotContain("WARNING");
            assertThat(productsOf(other, "b")).as(way).isEqualTo("[\"strategy\"]");
        }

        Project namesake = merged("profile", far, worlds("<id>a</id><strategyMap/>"));
        assertThat(maven.run(namesake, "worlds"))
                .contains("WARNING World \"a\"", "also takes <globe>, <seed>", "combine.self");
        assertThat(productsOf(namesake, "a")).contains("globe", "strategy");

        Project asked = merged("parent", far, "<worlds><world combine.self='merge'><id>c</id></world></worlds>");
        assertThat(maven.run(asked, "worlds")).doesNotContain("WARNING");
        assertThat(productsOf(asked, "c")).contains("globe");

        Project appended = merged(
                "parent",
                far,
                "<worlds combine.children='append'><world><id>d</id><seed>d</seed><strategyMap/></world></worlds>");
        maven.run(appended, "worlds");
        assertThat(productsOf(appended, "a")).contains("globe").doesNotContain("strategy");
        assertThat(productsOf(appended, "d")).isEqualTo("[\"strategy\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maven.home", "newer.maven"})
    void aRealBuildMergesThreeLayers(String home) throws Exception {
        Project child = project.pom(size("<x>700</x><y>750</y>") + worlds("<id>a</id><seed>a</seed>" + GLOBE), "")
                .module("child");
        child.launcher = List.of(Path.of(System.getProperty(home), "bin", "mvn").toString());
        child.extra += profile("<stars><size><x>900</x></size></stars>");
        child.pom(
                        size("800") + worlds("<id>b</id><seed>b</seed><strategyMap/>"),
                        Project.execution("generate", "worlds"))
                .succeeds("generate-resources");

        assertThat(sizeOf(child)).isEqualTo("900 800");
        assertThat(productsOf(child, "b")).isEqualTo("[\"strategy\"]");
    }
}
