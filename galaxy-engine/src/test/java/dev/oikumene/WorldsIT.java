package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.WorldConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldsIT {
    private static Path folder;

    @BeforeAll
    static void write(@TempDir Path temp) {
        WorldConfig home = WorldConfig.builder()
                .set("id", "home")
                .set("system", "habitable")
                .set("globe.mapWidth", 256)
                .set("globe.detail", 1)
                .set("strategyMap", "")
                .build();
        folder = temp.resolve("worlds");
        try (OutputFolder out = OutputFolder.open(folder, temp.resolve("state"))) {
            out.write(Worlds.of(List.of(home), Fixtures::standard));
        }
    }

    @Test
    void itsPageWorksOfflineInARealBrowser() throws Exception {
        Node.test(
                "worlds.test.mjs",
                Map.of(
                        "CHROMIUM",
                        Node.require("chromium", "chromium-browser", "google-chrome")
                                .toString(),
                        "INDEX",
                        folder.resolve("index.html").toString()));
    }

    @Test
    void itPassesItsCheckUntilItIsDamaged() throws IOException {
        assertThat(Worlds.check(folder)).containsExactly("home");
        Damage.edit(folder, "home/planet.json", json -> json.put("radiusKm", 1));
        assertThatThrownBy(() -> Worlds.check(folder))
                .hasMessageContaining("world home: the planet layer does not have the hash");
    }
}
