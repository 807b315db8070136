package dev.oikumene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Release;
import dev.oikumene.world.Planets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorldCanonIT {
    private static final String TOWN = "Sorrow's </script> \"End\" ${x}";
    private static final String PROVINCE = "The Long March ".repeat(6).strip();

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onlyTheNamesChange(int edition) throws IOException {
        Worlds worlds = alone("edition=" + edition, "continent.rasterSize=128");
        ObjectNode before = write(worlds, "before");
        ObjectNode after = write(worlds.with(canon("""
                worlds:
                  w:
                    realms: {1: Ærø}
                    provinces: {2: %s}
                    rivers: {1: The Lethe}
                    towns:
                      3: %s
                """.formatted(PROVINCE, TOWN))), "after");

        assertThat(Worlds.check(temp.resolve("after"))).containsExactly("w");
        List<String> renamed = List.of("realm 1", "province 2", "location 3", "river 1");
        assertThat(labels(after)
                        .filter(label -> renamed.contains(subject(label)))
                        .map(label -> label.get("text").asText()))
                .containsExactlyInAnyOrder("Ærø", PROVINCE, TOWN, "The Lethe");
        assertThat(labels(after).filter(label -> !renamed.contains(subject(label))))
                .containsExactlyElementsOf(labels(before)
                        .filter(label -> !renamed.contains(subject(label)))
                        .toList());
        ((ObjectNode) before.at("/realms/0")).put("name", "Ærø");
        ((ObjectNode) before.at("/provinces/1")).put("name", PROVINCE);
        ((ObjectNode) before.at("/locations/2")).put("name", TOWN);
        assertThat(after.get("contentHash")).isNotEqualTo(before.get("contentHash"));
        assertThat(after.remove(List.of("labels", "contentHash")))
                .isEqualTo(before.remove(List.of("labels", "contentHash")));
        assertThat(Files.readString(temp.resolve("after/w/continent/map.html")))
                .contains("The Lethe")
                .doesNotContain("Sorrow's </script>");
        StringBuilder sql = new StringBuilder();
        try (Stream<Path> files = Files.list(temp.resolve("after/w/sql"))) {
            for (Path file : files.toList()) {
                sql.append(Files.readString(file));
            }
        }
        assertThat(sql).contains(PROVINCE, HexFormat.of().formatHex(TOWN.getBytes(UTF_8)));
    }

    @Test
    void forbiddenNamesAreDrawnAgainAndNothingElseChanges() throws IOException {
        Worlds worlds = alone("edition=2", "continent.rasterSize=128", "globe.mapWidth=64", "globe.detail=0");
        ObjectNode before = write(worlds, "before");
        JsonNode flora = Fixtures.json(temp.resolve("before/w/life/flora.json")).get("species");
        String town = before.at("/locations/2/name").asText();
        String plant = flora.at("/0/name").asText();
        Worlds screened = worlds.with(canon("forbiddenNames: [%s, %s, river]".formatted(town, plant)));
        ObjectNode after = write(screened, "after");

        assertThat(Worlds.check(temp.resolve("after"))).containsExactly("w");
        assertThat(screened.values()).containsKey("w.canon forbiddenNames");
        Pattern barred = Pattern.compile("\\b(" + town + "|River)\\b");
        assertThat(before.findValuesAsText("text")).anyMatch(text -> text.contains("River"));
        assertThat(after.toString()).doesNotContainPattern(barred);
        assertThat(labels(after))
                .hasSameSizeAs(before.get("labels"))
                .containsAll(labels(before)
                        .filter(label ->
                                !barred.matcher(label.get("text").asText()).find())
                        .toList());
        ((ObjectNode) before.at("/locations/2")).set("name", after.at("/locations/2/name"));
        assertThat(after.remove(List.of("labels", "contentHash")))
                .isEqualTo(before.remove(List.of("labels", "contentHash")));

        JsonNode redrawn =
                Fixtures.json(temp.resolve("after/w/life/flora.json")).get("species");
        assertThat(redrawn.findValuesAsText("name")).doesNotContain(plant);
        ((ObjectNode) flora.get(0)).set("name", redrawn.at("/0/name"));
        assertThat(redrawn).isEqualTo(flora);
    }

    @Test
    void eachMistakeHasItsLineAndWhatIsAllowed() throws IOException {
        Worlds worlds = alone("continent.rasterSize=64");
        Canon astray = canon("worlds:\n  v:\n    towns: {1: A}\n");
        assertThatThrownBy(() -> worlds.with(astray))
                .hasMessageContaining("names.yaml:3: there is no world \"v\"; expected w");
        assertThat(worlds.with(astray, "v").values()).isEqualTo(worlds.values());
        Canon wrong =
                canon("worlds:\n  w:\n    realms: {9: A}\n    towns:\n      0: B\n      1: Twin\n      2: twin\n");
        assertThatThrownBy(() -> alone().with(wrong))
                .hasMessageContaining("names.yaml:3: the world \"w\" has no realms, since it has no continent");
        assertThatThrownBy(() -> worlds.with(wrong).hashes(Progress.SILENT))
                .isInstanceOf(GalaxyException.class)
                .hasMessageContainingAll(
                        "names.yaml:3: 9 is not an id among the realms of \"w\"; expected 1 to 1",
                        "names.yaml:5: 0 is not an id among the towns",
                        "names.yaml:7: \"twin\" is already the name of town 1");
    }

    @Test
    void worldsTakeTheirGalaxysCanonWhichMayNameOthersOnceReleased() throws IOException {
        canon("worlds:\n  w:\n    towns: {1: First, 2: Second}\n  other:\n    towns: {1: Far}\n");
        Galaxy fresh = Galaxy.generate(Fixtures.smallConfig("named").with("canon", temp.resolve("names.yaml")));
        List<WorldConfig> configs = List.of(WorldConfig.builder()
                .set("id", "w")
                .set("system", "capital")
                .set("continent.rasterSize", 64)
                .build());
        assertThatThrownBy(() -> Worlds.of(configs, () -> fresh).hashes(Progress.SILENT))
                .hasMessageContaining("names.yaml:5: there is no world \"other\"");

        try (OutputFolder folder = OutputFolder.open(temp.resolve("galaxy"), temp.resolve("state"))) {
            folder.write(fresh, Release.of("1.0.0"));
        }
        Worlds worlds = Worlds.of(configs, () -> Galaxy.read(temp.resolve("galaxy")));
        JsonNode world = write(worlds.with(canon("worlds: {w: {towns: {2: Mine}}}")), "worlds");
        assertThat(world.at("/locations/0/name").asText()).isEqualTo("First");
        assertThat(world.at("/locations/1/name").asText()).isEqualTo("Mine");
    }

    private static Worlds alone(String... settings) {
        return Worlds.of(List.of(Planets.config("named", settings)), () -> {
            throw new AssertionError("no galaxy is needed");
        });
    }

    private Canon canon(String yaml) throws IOException {
        return requireNonNull(GalaxyConfig.of("any")
                .with("canon", Files.writeString(temp.resolve("names.yaml"), yaml))
                .canon());
    }

    private ObjectNode write(Worlds worlds, String name) throws IOException {
        try (OutputFolder folder = OutputFolder.open(temp.resolve(name), temp.resolve("state"))) {
            folder.write(worlds);
        }
        return (ObjectNode) JsonValue.parse(Files.readString(temp.resolve(name + "/w/continent/world.json")), name)
                .node();
    }

    private static Stream<JsonNode> labels(JsonNode world) {
        return world.get("labels").valueStream();
    }

    private static String subject(JsonNode label) {
        return label.get("kind").asText() + " " + label.get("subject");
    }
}
