package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodiesLayerIT {
    private static final Galaxy WITH = Fixtures.small();
    private static final Galaxy WITHOUT = Galaxy.generate(WITH.config().with("bodies.enabled", "FALSE"));

    @TempDir
    Path temp;

    @Test
    void turningItOffChangesNoOtherLayer() {
        Map<String, String> others = new TreeMap<>(WITH.hashes().layers());
        assertThat(others.remove("bodies")).isNotNull();
        assertThat(WITHOUT.hashes().layers()).isEqualTo(others);

        Path folder = Fixtures.write(WITHOUT, temp);
        assertThat(folder.resolve("bodies.jsonl")).doesNotExist();
        assertThat(Galaxy.check(folder).bodies(WITHOUT.capital())).isEmpty();
    }

    @Test
    void retuningTheDustLeavesIt() {
        assertThat(Galaxy.generate(WITH.config().with("costMap.padding", 40))
                        .chart()
                        .bodies())
                .isEqualTo(WITH.chart().bodies());
    }

    @Test
    void itReadsBackAndStationsAndAsteroidsFollow() {
        Galaxy read = Galaxy.read(Fixtures.write(WITH, temp));
        StarSystem port = WITH.systems().stream()
                .filter(system -> system.civilization().starport() == 5)
                .findFirst()
                .orElseThrow();
        StarSystem belted = WITH.systems().stream()
                .filter(system ->
                        !WITH.bodies(system).orElseThrow().asteroidFields().isEmpty())
                .findFirst()
                .orElseThrow();

        assertThat(read.chart().bodies()).isEqualTo(WITH.chart().bodies());
        assertThat(read.station(port)).isPresent().isEqualTo(WITH.station(port));
        assertThat(read.describe(port)).contains("(main world)", "Station");
        assertThat(read.asteroids(belted, 0)).isNotEmpty().isEqualTo(WITH.asteroids(belted, 0));
    }

    @Test
    void aLiveDatabaseCanGainAndLoseIt() throws Exception {
        try (Database database = new Database()) {
            database.applyAll(Fixtures.write(WITHOUT, temp.resolve("without")));
            database.applyAll(Fixtures.diff(WITHOUT, WITH, temp.resolve("gain")));
            assertThat(database.liveRows()).isEqualTo(Database.freshLoad(Fixtures.write(WITH, temp.resolve("with"))));
            database.applyAll(Fixtures.diff(WITH, WITHOUT, temp.resolve("lose")));
            assertThat(database.value("SELECT count(*) FROM bodies")).isEqualTo(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "atmosphere":\\d+ | "atmosphere":15 | atmosphere
            "water":\\d+      | "water":101     | water breaks its schema
            (?s)\\n[^\\n]*\\n$ | ''              | exactly one line for each system
            """)
    void checkCatchesDamageToIt(String pattern, String replacement, String expected) throws IOException {
        Path folder = Fixtures.write(WITH, temp);
        Files.writeString(
                folder.resolve("bodies.jsonl"),
                Files.readString(folder.resolve("bodies.jsonl")).replaceAll(pattern, replacement));
        Damage.reseal(folder, "bodies.jsonl");

        assertThatThrownBy(() -> Galaxy.check(folder)).hasMessageContaining(expected);
    }
}
