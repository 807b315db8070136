package dev.oikumene;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.model.Behaviour;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemState;
import dev.oikumene.model.fields.SystemField;
import dev.oikumene.view.text.ProfileWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesAgreeIT {
    private final Agreement cases = new Agreement();

    @Test
    void javaScriptHasTheSameStationsRocksWordsEventsCreaturesAndLegacyGalaxies(@TempDir Path temp) throws Exception {
        Galaxy galaxy = Galaxy.generate(
                Fixtures.smallConfig("places").with("edition", 2).with("oikumene.targetCount", 200));
        cases.use(Fixtures.install(galaxy, null, temp));
        List<String> lines = Files.readAllLines(temp.resolve("galaxy/bodies.jsonl"));
        for (int at = 0; at < lines.size(); at++) {
            StarSystem system = galaxy.systems().get(at);
            JsonNode file = Fixtures.json(temp.resolve("galaxy/systems/" + system.id() + ".json"));
            JsonNode line = new ObjectMapper().readTree(lines.get(at));
            Bodies bodies = galaxy.bodies(system).orElseThrow();
            cases.add("station", List.of(file), galaxy.station(system).orElse(null));
            cases.add("words", List.of(file), words(system));
            if (at % 20 == 0 && !bodies.asteroidFields().isEmpty()) {
                cases.add("asteroids", List.of(file, line), galaxy.asteroids(system, 0));
            }
            history(bodies, line);
            List<GameEvent> events = ColonyCases.events(Site.of(system), cases.random);
            cases.add(
                    "colony",
                    List.of(file, line, events),
                    ColonyCases.answer(Overlay.of(events).applyTo(system, bodies, 2), Cycles.of(galaxy.config())));
        }
        for (int trial = 0; trial < 5000; trial++) {
            creature(trial % 256);
        }
        for (int index = 0; index < 24; index++) {
            List<Integer> words = cases.random.ints(3, 0, 1 << 16).boxed().toList();
            LegacyGalaxies legacy =
                    index < 8 ? LegacyGalaxies.classic() : LegacyGalaxies.of(words.get(0), words.get(1), words.get(2));
            cases.add("legacy", List.of(index < 8 ? List.of() : words, index % 8), legacy.systems(index % 8));
        }
        cases.holdsIn("places.agreement.mjs", temp);
    }

    private static Map<String, String> words(StarSystem system) {
        Map<String, String> words = new HashMap<>();
        for (ProfileWords table : ProfileWords.values()) {
            SystemField field = SystemField.valueOf(table.name());
            words.put(field.key(), table.of((Integer) field.of(system)));
        }
        return words;
    }

    private void creature(int rule) throws IOException {
        int state = cases.random.nextInt(64);
        List<Behaviour.Sense> senses = Arrays.stream(Behaviour.Sense.values())
                .filter(sense -> cases.random.nextBoolean())
                .toList();
        cases.add("creature", List.of(rule, state, senses), new Behaviour(rule).step(state, Set.copyOf(senses)));
    }

    private void history(Bodies bodies, JsonNode line) throws IOException {
        Site site = new Site(cases.coordinate(), cases.coordinate(), cases.coordinate(), cases.coordinate());
        List<GameEvent> events = new ArrayList<>();
        for (int id = 0; id < 10; id++) {
            GameEvent.Target target = List.of(GameEvent.Target.values()).get(cases.random.nextInt(4));
            boolean numbered = target == GameEvent.Target.PLANET || target == GameEvent.Target.ASTEROID_FIELD;
            events.add(new GameEvent(
                    5 - id,
                    id == 3 ? new Site(site.galaxy(), site.x(), site.y(), ~site.z()) : site,
                    cases.random.nextInt(-3, 4),
                    List.of(GameEvent.Kind.values()).get(cases.random.nextInt(3)),
                    target,
                    numbered ? cases.random.nextInt(3) : 0,
                    cases.random.nextDouble(),
                    "New " + id));
        }
        SystemState state = Overlay.of(events).apply(site, "Old", bodies, 2);
        cases.add(
                "overlay",
                List.of(events, site, line),
                List.of(
                        state.name(),
                        state.destroyed(),
                        conditions(state.planets()),
                        conditions(state.asteroidFields()),
                        conditions(state.station().stream().toList()),
                        state.ignored()));
    }

    private static List<Object> conditions(List<SystemState.Condition> conditions) {
        return conditions.stream()
                .map(one -> Arrays.asList(one.name().orElse(null), one.mined(), one.destroyed()))
                .collect(Collectors.toList());
    }
}
