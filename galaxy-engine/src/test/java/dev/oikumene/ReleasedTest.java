package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.artifact.chart.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with an earlier release opens whole in this one. */
class ReleasedTest {
    private final LockFile lock = LockFile.read(Released.file("galaxy.lock"));

    @TempDir
    Path temp;

    @Test
    void itsGalaxyPassesTheCheckAndIsMadeAgainFromItsOwnParameters() {
        Galaxy stored = Galaxy.check(Released.file("galaxy.zip"));

        assertThat(stored.systems()).hasSize(378);
        assertThat(lock.differences("galaxy", stored.hashes(), Map.of())).isEmpty();
        assertThat(lock.differences("galaxy", Galaxy.generate(stored.config()).hashes(), Map.of()))
                .isEmpty();
    }

    @Test
    void theSecondReleaseOpensIsMadeAgainAndCanBeKeptAndUpgraded() throws IOException, SQLException {
        Path release = Released.SECOND;
        Galaxy stored = Galaxy.check(release.resolve("galaxy.zip"));
        assertThat(stored.lookUp("Last Tavern").tags()).containsExactly("inn", "no-pvp");
        assertThat(Galaxy.generate(stored.config()).hashes()).isEqualTo(stored.hashes());
        assertThat(Worlds.check(Released.unpack(release.resolve("worlds.zip"), temp.resolve("worlds"))))
                .containsExactly("home", "rock");

        Galaxy next = Galaxy.generate(stored.config()
                .with("keep.release", release.resolve("galaxy.zip").toString())
                .with("stars.size", 1200));
        assertThat(next.systems()).containsAll(stored.systems());
        try (Database database = new Database()) {
            database.applyAll(Released.unpack(release.resolve("galaxy.zip"), temp.resolve("stored")));
            database.applyAll(Fixtures.diff(stored, next, temp.resolve("diff")));
            assertThat(database.value("SELECT count(*) FROM gx_systems_full WHERE NOT retired"))
                    .isEqualTo(next.systems().size());
        }
    }

    @Test
    void itsWorldsUnpackAndPassTheCheck() {
        assertThat(Worlds.check(Released.unpack("worlds.zip", temp.resolve("worlds"))))
                .containsExactly("home", "seat");
    }

    @Test
    void aDatabaseThatItLoadedCanBeUpgraded() throws IOException, SQLException {
        Galaxy stored = Galaxy.read(Released.file("galaxy.zip"));
        Galaxy next =
                Galaxy.generate(stored.config().with("routes.maxRange", 25).with("stars.limit", 300));

        try (Database database = new Database()) {
            database.applyAll(Released.unpack("galaxy.zip", temp.resolve("stored")));
            database.applyAll(Fixtures.diff(stored, next, temp.resolve("diff")));

            assertThat(database.liveRows()).isEqualTo(Database.freshLoad(Fixtures.write(next, temp.resolve("next"))));
        }
    }

    @Test
    void itsGalaxyAndItsDatabaseGainHazards() throws IOException, SQLException {
        Galaxy stored = Galaxy.read(Released.file("galaxy.zip"));
        assertThat(stored.systems()).isEqualTo(Galaxy.generate(stored.config()).systems());
        try (Database database = new Database()) {
            database.applyAll(Released.unpack("galaxy.zip", temp.resolve("stored")));
            database.applyAll(Fixtures.write(stored, temp.resolve("again")));
            assertThat(database.value("SELECT count(*) FROM systems_full, json_each(hazards) WHERE value = 'vacuum'"))
                    .isEqualTo(database.value("SELECT count(*) FROM systems WHERE atmosphere = 0"))
                    .isNotEqualTo(0);
        }
    }
}
