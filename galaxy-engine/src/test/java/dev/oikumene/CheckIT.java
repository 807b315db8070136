package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckIT {
    private static final Galaxy GALAXY = Galaxy.generate(
            Fixtures.smallConfig("check").with("stars.limit", 400).with("oikumene.targetCount", 12));
    private static final StarSystem CAPITAL = GALAXY.capital();
    private static final String CAPITAL_FILE = "systems/" + CAPITAL.id() + ".json";
    private static final StarSystem OTHER = GALAXY.systems().stream()
            .filter(system -> !system.isOikumene())
            .findFirst()
            .orElseThrow();

    private Path folder;

    @BeforeEach
    void write(@TempDir Path temp) {
        folder = Fixtures.write(GALAXY, temp);
    }

    private String failure() {
        return catchThrowableOfType(GalaxyException.class, () -> Galaxy.check(folder))
                .getMessage();
    }

    @Test
    void anUntouchedGalaxyPassesWhateverElseIsInItsFolder() throws IOException {
        Files.writeString(folder.resolve("systems/.DS_Store"), "not ours");
        assertThat(Galaxy.check(folder).hashes()).isEqualTo(GALAXY.hashes());
    }

    @Test
    void filesThatDifferFromTheManifestAreAllNamed() throws IOException {
        Files.delete(folder.resolve("map.png"));
        Files.writeString(
                folder.resolve(CAPITAL_FILE),
                Files.readString(folder.resolve(CAPITAL_FILE)).replace('{', '['));
        assertThat(failure()).contains("map.png is missing", CAPITAL_FILE + " does not have the size and SHA-256");
    }

    @Test
    void aForgedContentHashIsCaught() throws IOException {
        Damage.editOnly(folder.resolve("manifest.json"), manifest -> manifest.put("contentHash", "0".repeat(64)));
        assertThat(failure()).contains("contentHash that does not follow from its layers");
    }

    @Test
    void aCostMapThatIsNoPngIsCaught() throws IOException {
        Files.write(
                folder.resolve("costmap.png"), Arrays.copyOf(Files.readAllBytes(folder.resolve("costmap.png")), 300));
        Damage.reseal(folder, "costmap.png");
        assertThat(failure()).contains("costmap.png: not a valid PNG");
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                damage(
                        CAPITAL_FILE,
                        json -> json.withObject("/planetary").put("size", 11),
                        "planetary/size breaks its schema"),
                damage(CAPITAL_FILE, json -> json.remove("density"), "density is missing"),
                damage(CAPITAL_FILE, json -> json.put("isOikumene", false), "contradicts its classification"),
                damage(CAPITAL_FILE, json -> json.put("id", OTHER.id()), "holds the system with id " + OTHER.id()),
                damage(
                        CAPITAL_FILE,
                        json -> json.put("name", OTHER.name().toUpperCase(Locale.ROOT)),
                        "has the same name as"),
                damage(CAPITAL_FILE, json -> json.put("name", "Renamed"), "the names layer does not have the hash"),
                damage(CAPITAL_FILE, json -> json.put("x", OTHER.x()).put("y", OTHER.y()), "has the same position as"),
                damage(
                        CAPITAL_FILE,
                        json -> json.withObject("/attributes").put("technology", 0),
                        "breaks the class bias of oikumene"),
                damage(
                        CAPITAL_FILE,
                        json -> json.withObject("/civilization").put("population", 5),
                        "breaks the class bias of oikumene"),
                damage(
                        CAPITAL_FILE,
                        json -> json.withObject("/density").put("neighborCount", 999),
                        "has a density that does not follow"),
                damage(
                        CAPITAL_FILE,
                        json -> json.withArray("/tradeCodes").add("Barren"),
                        "trade codes that do not follow"),
                damage(
                        CAPITAL_FILE,
                        json -> json.withObject("/economics").put("grossWorldProduct", 1),
                        "economics that do not follow"),
                damage(
                        "routes.json",
                        json -> json.withObject("/routes/0")
                                .put("cost", json.at("/routes/0/cost").asDouble() - 0.001),
                        "but its path costs"),
                damage("routes.json", json -> json.withObject("/routes/0").put("cost", 999), "is not the cheapest"),
                damage("routes.json", json -> json.withObject("/routes/0").put("bridge", true), "marked as a bridge"),
                damage("routes.json", json -> json.withArray("/routes/0/path/0").set(0, 9999), "jumps from"),
                damage(
                        "routes.json",
                        json -> json.withObject("/routes/0").put("originId", OTHER.id()),
                        "must lead from one Oikumene system"),
                damage("routes.json", json -> json.withArray("/routes").add(json.at("/routes/0")), "is listed twice"),
                damage("routes.json", json -> json.withArray("/routes").remove(0), "which is in range"),
                damage(
                        "routes.json",
                        json -> json.withArray("/routes")
                                .removeIf(route -> route.toString().contains(CAPITAL.id())),
                        "is not connected"),
                damage(
                        "trade.json",
                        json -> json.withObject("/partners/0").put("legs", 7),
                        "trade partners do not follow"),
                damage(
                        "metadata.json",
                        json -> json.withObject("/stats").put("totalSystems", 1),
                        "stats/totalSystems contradicts"),
                damage(
                        "metadata.json",
                        json -> json.withObject("/stats").put("capitalId", OTHER.id()),
                        "is not a system of the Oikumene"));
    }

    private static Arguments damage(String path, Consumer<ObjectNode> change, String expected) {
        return Arguments.of(expected, path, change);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("damage")
    void damageUnderACorrectedManifestIsCaught(String expected, String path, Consumer<ObjectNode> change)
            throws IOException {
        Damage.edit(folder, path, change);
        assertThat(failure()).contains(expected);
    }
}
