package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.artifact.chart.Database;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Site;
import dev.oikumene.model.Star;
import dev.oikumene.model.SystemState;
import dev.oikumene.model.SystemState.Condition;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class OverlayTest {
    private static final Site FAR = new Site(2, Long.MAX_VALUE, Long.MIN_VALUE, -1);
    private static final Planet ROCK = new Planet(1, Planet.Type.ROCKY, 1, 1, 280, 0, 0, 0, false);
    private static final Bodies BODIES = new Bodies(
            new Star(Star.Type.G, 1, 1, 5772, 1, 0, 4.6, 0.02),
            Optional.empty(),
            new Bodies.Band(1, 2),
            3,
            List.of(ROCK, ROCK),
            0,
            List.of(new Bodies.Band(2, 3)),
            true);

    @Test
    void storedRowsGiveTheStateAtEachTimeInAnyOrder() throws Exception {
        List<GameEvent> events = new ArrayList<>();
        try (Database database = database()) {
            insert(database, "'9223372036854775807', 10, 'mined', 'planet', 1, 0.25, ''");
            insert(database, "'9223372036854775807', 20, 'renamed', 'system', 0, 0, 'First'");
            insert(database, "'9223372036854775807', 20, 'renamed', 'system', 0, 0, 'Second'");
            insert(database, "'9223372036854775807', 15, 'destroyed', 'planet', 0, 0, ''");
            insert(database, "'9223372036854775807', 16, 'renamed', 'planet', 0, 0, 'Late'");
            insert(database, "'9223372036854775807', 17, 'mined', 'planet', 9, 1, ''");
            insert(database, "'9223372036854775807', 18, 'mined', 'system', 0, 0.875, ''");
            insert(database, "'9223372036854775807', 30, 'destroyed', 'system', 0, 0, ''");
            insert(database, "'9223372036854775806', 1, 'destroyed', 'system', 0, 0, ''");
            database.query("SELECT * FROM events ORDER BY id DESC").forEach(row -> events.add(event(row)));
        }
        Overlay overlay = Overlay.of(events);
        assertThat(overlay.apply(FAR, "Old", BODIES, 10).planets())
                .extracting(Condition::mined)
                .containsExactly(0.0, 0.25);
        assertThat(overlay.apply(FAR, "Old", BODIES, 19).name()).isEqualTo("Old");
        SystemState state = overlay.apply(FAR, "Old", BODIES, 20);
        assertThat(state.name()).isEqualTo("Second");
        assertThat(state.planets())
                .containsExactly(new Condition(Optional.empty(), 0, true), new Condition(Optional.empty(), 1, false));
        assertThat(state.asteroidFields()).extracting(Condition::mined).containsExactly(0.875);
        assertThat(state.ignored()).extracting(GameEvent::id).containsExactly(5L, 6L);
        assertThat(overlay.apply(FAR, "Old", BODIES, 30).station().orElseThrow().destroyed())
                .isTrue();
        Collections.shuffle(events, new Random(1));
        assertThat(Overlay.of(events).apply(FAR, "Old", BODIES, 20)).isEqualTo(state);
        assertThatThrownBy(() -> Overlay.of(List.of(events.get(0), events.get(0))))
                .isInstanceOf(GalaxyException.class);
    }

    @Test
    void theTableRefusesACoordinateThatPassedThroughADouble() throws Exception {
        try (Database database = database()) {
            assertThatThrownBy(() -> insert(database, "9.2e18, 1, 'destroyed', 'system', 0, 0, ''"))
                    .hasMessageContaining("CHECK");
        }
    }

    private static Database database() throws SQLException {
        Database database = new Database();
        database.createTables();
        return database;
    }

    private static void insert(Database database, String values) throws SQLException {
        database.execute(
                "INSERT INTO events (galaxy, y, z, x, time, kind, target, body, amount, name) VALUES ('2', '-9223372036854775808', '-1', "
                        + values + ")");
    }

    private static GameEvent event(Map<String, Object> row) {
        Function<String, String> text = column -> String.valueOf(row.get(column));
        ToLongFunction<String> whole = column -> Long.parseLong(text.apply(column));
        return new GameEvent(
                whole.applyAsLong("id"),
                new Site(
                        whole.applyAsLong("galaxy"),
                        whole.applyAsLong("x"),
                        whole.applyAsLong("y"),
                        whole.applyAsLong("z")),
                whole.applyAsLong("time"),
                GameEvent.Kind.valueOf(text.apply("kind").toUpperCase(Locale.ROOT)),
                GameEvent.Target.valueOf(text.apply("target").toUpperCase(Locale.ROOT)),
                (int) whole.applyAsLong("body"),
                Double.parseDouble(text.apply("amount")),
                text.apply("name"));
    }
}
