package dev.oikumene.artifact.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.LiveGame;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.model.Release;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import dev.oikumene.store.OutputDirectory;
import dev.oikumene.store.OutputFiles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fields of a later schema reach a database that the first release loaded. */
class SystemExtrasIT {
    private static final String MOTTO = "it's; -- \"Ω\"\n";
    private static final SystemExtras LATER = new SystemExtras(List.of(
            new SystemExtras.Extra(
                    "codes", 50, SystemField.TRADE_CODES.type(), s -> s.x() > 0 ? s.tradeCodes() : List.of()),
            new SystemExtras.Extra("motto", 51, new FieldType.Text(), s -> s.isOikumene() ? MOTTO : "")));
    private static final String WRONG = """
            SELECT count(*) FROM systems_full WHERE NOT retired AND NOT
              (codes = iif(x > 0, trade_codes, '[]') AND motto = iif(is_oikumene, 'it''s; -- "Ω"' || char(10), ''))""";

    @TempDir
    Path temp;

    private LiveGame game;

    @BeforeEach
    void start() {
        game = LiveGame.in(temp);
    }

    @Test
    void loadingTheSameContentFillsThemOnceAndGivesOnlyTextARowOfItsOwn() throws Exception {
        Path load = load("later", LATER);
        long filled =
                game.old().systems().stream().filter(StarSystem::isOikumene).count();
        try (Database database = game.database()) {
            database.applyAll(load);
            assertThat(database.value(WRONG)).isEqualTo(0);
            assertThat((int) database.value("SELECT count(*) FROM system_extras"))
                    .isEqualTo(filled)
                    .isLessThan(game.old().systems().size());

            Object writes = database.value("SELECT total_changes()");
            database.applyAll(load);
            assertThat(database.value("SELECT total_changes()")).isEqualTo(writes);
            assertThatThrownBy(() -> database.applyAll(game.upgrade())).hasMessageContaining("version 51");

            database.applyAll(load(
                    "emptied",
                    new SystemExtras(List.of(new SystemExtras.Extra(
                            "capital", 52, new FieldType.Flag(), game.old().capital()::equals)))));
            assertThat(database.query("SELECT id FROM systems_full WHERE capital"))
                    .containsExactly(Map.of("id", game.old().capital().id()));
            assertThat(database.query("SELECT * FROM system_extras")).isEmpty();
        }
    }

    @Test
    void whatOverflowsAPackGetsARowOfItsOwn() throws Exception {
        List<TradeCode> many = Collections.nCopies(1000, TradeCode.GARDEN);
        SystemExtras bulky = new SystemExtras(
                List.of(new SystemExtras.Extra("codes", 50, SystemField.TRADE_CODES.type(), s -> many)));
        int systems = game.old().systems().size();
        try (Database database = game.database()) {
            database.applyAll(load("bulky", bulky));
            assertThat(database.value("SELECT count(*) FROM systems_full WHERE json_array_length(codes) = 1000"))
                    .isEqualTo(systems);
            assertThat((int) database.value("SELECT count(*) FROM system_extras"))
                    .isBetween(1, systems - 1);
        }
    }

    @Test
    void anUpgradeFillsThemForSystemsThatDidNotChange() throws Exception {
        Galaxy next = game.with("routes.maxRange", 10);
        List<StarSystem> unchanged = game.old().systems();
        assertThat(next.systems()).isEqualTo(unchanged);
        Path upgrade = write(
                "up", files -> UpgradeSql.write(files, Comparison.of(versioned(game.old()), versioned(next)), LATER));
        try (Database database = game.database()) {
            database.applyAll(upgrade);
            assertThat(database.value(WRONG)).isEqualTo(0);
            assertThat(database.value("SELECT count(*) FROM systems_full, galaxy WHERE complete"))
                    .isEqualTo(unchanged.size());
        }
    }

    private Path load(String name, SystemExtras extras) {
        return write(
                name, files -> new GalaxySql(versioned(game.old()), new byte[1], extras).writeLoad(files, List::of));
    }

    private static VersionedChart versioned(Galaxy galaxy) {
        return Fixtures.versioned(galaxy.config(), galaxy.chart(), galaxy.hashes(), Release.of("2"));
    }

    private Path write(String name, Consumer<OutputFiles> sql) {
        try (OutputDirectory out = OutputDirectory.open(temp.resolve(name), temp.resolve("state"))) {
            out.replace(Map.of(), files -> {
                sql.accept(files);
                files.seal("diff", game.old().hashes());
                return files;
            });
            return out.path();
        }
    }
}
