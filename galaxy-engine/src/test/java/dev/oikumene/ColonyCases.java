package dev.oikumene;

import dev.oikumene.model.Commodity;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.GameEvent.Kind;
import dev.oikumene.model.GameEvent.Target;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Site;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.model.SystemState;
import dev.oikumene.model.TradeCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Colonies for the tests of agreement, in the form of {@code colonyAnswer} in {@code agreement.mjs}. */
final class ColonyCases {
    private ColonyCases() {}

    /** Landings of every size, among a few events that rename or destroy. */
    static List<GameEvent> events(Site site, Random random) {
        List<GameEvent> events = new ArrayList<>();
        for (int id = random.nextInt(4); id > 0; id--) {
            int settlers = Math.max(1, random.nextInt(Integer.MAX_VALUE) >> Math.max(0, random.nextInt(-4, 31)));
            events.add(GameEvent.landing(-id, site, random.nextInt(4), settlers));
        }
        if (random.nextInt(3) == 0) {
            Target target = List.of(Target.values()).get(random.nextInt(3));
            Kind kind = random.nextBoolean() ? Kind.RENAMED : Kind.DESTROYED;
            events.add(new GameEvent(1, site, random.nextInt(4), kind, target, 0, 0, "New"));
        }
        return events;
    }

    static List<Object> answer(SystemState state, Cycles cycles) {
        return Arrays.asList(
                (double) state.settlers(),
                state.ignored(),
                state.profile().map(world -> parts(world, cycles)).orElse(null));
    }

    private static List<Object> parts(SystemProfile world, Cycles cycles) {
        return List.of(
                world.site(),
                world.name(),
                world.mainWorld(),
                world.classification().label(),
                world.attributes(),
                world.planetary(),
                world.civilization(),
                world.tradeCodes().stream().map(TradeCode::label).toList(),
                world.economics(),
                world.hazards().stream().map(Hazard::label).toList(),
                cycles.price(Commodity.MACHINERY, world, 3));
    }
}
