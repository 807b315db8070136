package dev.oikumene;

import static dev.oikumene.Writer.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Point;
import dev.oikumene.model.Progress;
import dev.oikumene.model.StarSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeepIT {
    @TempDir
    Path temp;

    private final Galaxy released = Galaxy.read(Released.file("galaxy.zip"));
    private final GalaxyConfig grown = released.config()
            .with("keep.release", Released.file("galaxy.zip"))
            .with("edition", 2)
            .with("stars.size", 1100)
            .with("bodies.binaryShare", 0.9);

    private Path stored(Galaxy galaxy, String name) {
        Path zip = Fixtures.zip(galaxy, temp.resolve(name));
        assertThat(Galaxy.check(zip).hashes()).isEqualTo(galaxy.hashes());
        return zip;
    }

    @Test
    void theFirstReleaseStaysAndTheParametersOnlyAdd() throws IOException {
        Galaxy next = Galaxy.generate(grown.with("oikumene.targetCount", 15));
        Set<Point> added = Writer.differing(released, next);
        assertThat(added)
                .hasSize(next.systems().size() - 378)
                .hasSizeGreaterThan(50)
                .allMatch(place -> released.systems().stream()
                        .allMatch(kept -> kept.position().distanceTo(place) > 7));
        assertThat(next.capital()).isEqualTo(released.capital());
        assertThat(next.chart().count(Classification.OIKUMENE)).isEqualTo(15);
        assertThat(next.config().keep().contentHash())
                .isEqualTo(released.hashes().contentHash());
        stored(next, "next");

        Frontier before = released.frontier();
        Frontier after = next.frontier();
        assertThat(after.within(2000, 0, 0, 30))
                .extracting(FrontierSystem::position)
                .isNotEmpty()
                .isEqualTo(before.within(2000, 0, 0, 30).stream()
                        .map(FrontierSystem::position)
                        .toList());
        long covered = before.within(0, 0, 0, 200).stream()
                .map(FrontierSystem::position)
                .filter(place -> after.isCharted(place.x(), place.y(), place.z()))
                .count();
        assertThat(covered).isPositive();
        assertThat(Fixtures.diff(released, next, temp.resolve("diff")).resolve("report.md"))
                .content()
                .contains(
                        "covers " + Numbers.grouped(covered) + " frontier systems", "0 removed, 0 renamed, 0 changed");
    }

    @Test
    void aReleaseThatKeepsAnotherCanBeKeptWithTheSameCanonOrNone() throws IOException {
        Writer writer = new Writer(released, temp.resolve("canon"));
        Point added = writer.beside(released.capital());
        StarSystem changed = writer.nth(Classification.UNINHABITED, 0);
        Path canon = writer.file(
                "canon.yaml",
                "- {at: [" + added.x() + ", " + added.y() + "], add: true, notes: New}\n- {id: "
                        + writer.nth(Classification.OIKUMENE, 0).id() + ", remove: true}\n- {at: " + at(changed)
                        + ", classification: lost colony}");
        Path first = Files.copy(Released.file("galaxy.zip"), temp.resolve("first.zip"));
        Galaxy second = Galaxy.generate(grown.with("keep.release", first).with("canon", canon));
        assertThat(second.system(changed.id()).orElseThrow().civilization().population())
                .isPositive();
        GalaxyConfig third = grown.with("keep.release", stored(second, "second"));
        Files.delete(first);

        assertThat(Galaxy.generate(third).systems()).isEqualTo(second.systems());
        Galaxy same = Galaxy.generate(third.with("canon", canon));
        assertThat(same.hashes()).isEqualTo(second.hashes());
        Galaxy fourth = Galaxy.generate(grown.with("keep.release", stored(same, "third"))
                .with("canon", canon)
                .with("seed", "another"));
        assertThat(fourth.systems()).containsAll(second.systems());
        stored(fourth, "fourth");
    }

    @Test
    void canonChangesOfAKeptSystemOnlyWhatDependsOnIt() {
        StarSystem was = released.capital();
        Galaxy next = Galaxy.generate(grown.with(
                "canon",
                new Writer(released, temp)
                        .file("a.yaml", "- {at: " + at(was) + ", name: Seat, starport: X, hydrography: 0}")));
        StarSystem now = next.capital();
        assertThat(now.attributes()).isEqualTo(was.attributes());
        assertThat(now.civilization())
                .usingRecursiveComparison()
                .ignoringFields("starport")
                .isEqualTo(was.civilization());
        assertThat(next.bodies(now).orElseThrow().star())
                .isEqualTo(released.bodies(was).orElseThrow().star());
        assertThat(next.station(now)).isEmpty();
        assertThat(next.describe(now)).contains("Kept");
    }

    @Test
    void onlyNamesKeepsThoseOfSystemsThatAreStillInTheirPlaces() {
        GalaxyConfig config = grown.with("keep.only", "names")
                .with("stars.size", 800)
                .with("stars.limit", 400)
                .with("names.minLength", 9);
        Galaxy next = Galaxy.generate(config);
        assertThat(next.systems())
                .hasSizeBetween(50, 377)
                .allMatch(system -> system.name()
                        .equals(released.system(system.id()).orElseThrow().name()));
        assertThat(next.capital().civilization().population()).isEqualTo(11);
        stored(next, "next");
    }

    @Test
    void aWorldStaysOnItsPlanetThoughCanonAddsANearerOne() {
        Galaxy released = Fixtures.small();
        GalaxyConfig grown = released.config().with("keep.release", stored(released, "first"));
        Writer writer = new Writer(released, temp);
        Point near = writer.beside(released.capital());
        Path canon = writer.file(
                "a.yaml",
                "- {at: [" + near.x() + ", " + near.y()
                        + "], add: true, size: 8, atmosphere: 6, temperature: 6, hydrography: 6}");
        WorldConfig world =
                WorldConfig.builder().set("id", "w").set("system", "habitable").build();
        Function<Galaxy, Hashes> planet =
                galaxy -> Worlds.of(List.of(world), () -> galaxy).hashes(Progress.SILENT);
        assertThat(planet.apply(writer.with(canon))).isNotEqualTo(planet.apply(released));
        Galaxy second = Galaxy.generate(grown.with("canon", canon));
        assertThat(planet.apply(Galaxy.generate(grown.with("keep.release", stored(second, "second")))))
                .isEqualTo(planet.apply(released));
    }

    @Test
    void aKeptReleaseIsVerified() throws IOException {
        assertThatThrownBy(() -> Galaxy.generate(grown.with("keep.contentHash", "0".repeat(64))))
                .hasMessageContaining("keep.contentHash pins");
        Path folder = Released.unpack("galaxy.zip", temp.resolve("damaged"));
        Files.writeString(folder.resolve("trade.json"), "{}");
        assertThatThrownBy(() -> Galaxy.generate(grown.with("keep.release", folder)))
                .hasMessageContaining("is damaged");
    }
}
