package dev.oikumene.system.cycles;

import dev.oikumene.galaxy.profile.Colonies;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.GameEvent;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.model.SystemState;
import dev.oikumene.model.SystemState.Condition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Plays one system's events over what was generated. */
public final class EventReplay {
    private static final Condition UNTOUCHED = new Condition(Optional.empty(), 0, false);

    private final List<Condition> planets;
    private final List<Condition> fields;
    private final List<Condition> station;
    private final Optional<SystemProfile> generated;
    private long settlers;
    private String name;
    private boolean destroyed;

    private EventReplay(String name, Bodies bodies, Optional<SystemProfile> generated) {
        this.generated = generated;
        this.name = name;
        planets = untouched(bodies.planets().size());
        fields = untouched(bodies.asteroidFields().size());
        station = untouched(bodies.station() ? 1 : 0);
    }

    /** The events must be in order. */
    public static SystemState of(String name, Bodies bodies, Optional<SystemProfile> profile, List<GameEvent> events) {
        EventReplay replay = new EventReplay(name, bodies, profile);
        List<GameEvent> ignored = new ArrayList<>();
        for (GameEvent event : events) {
            if (replay.destroyed || !replay.play(event)) {
                ignored.add(event);
            }
        }
        Optional<SystemProfile> now = replay.standing().map(replay::current);
        return new SystemState(
                replay.name,
                replay.destroyed,
                bodies,
                replay.planets,
                replay.fields,
                replay.station.stream().findFirst(),
                ignored,
                now,
                now.isPresent() ? replay.settlers : 0);
    }

    /** The generated profile, unless its world is destroyed. */
    private Optional<SystemProfile> standing() {
        return generated.filter(
                world -> !(world.mainWorld() < 0 ? fields.get(0) : planets.get(world.mainWorld())).destroyed());
    }

    private SystemProfile current(SystemProfile was) {
        SystemProfile renamed = new SystemProfile(
                was.site(),
                name,
                was.mainWorld(),
                was.classification(),
                was.attributes(),
                was.planetary(),
                was.civilization(),
                was.tradeCodes(),
                was.economics(),
                was.hazards());
        return settlers == 0 ? renamed : Colonies.settle(renamed, settlers);
    }

    private boolean land(int arrivals) {
        long room = standing()
                .filter(world -> world.classification() == SystemProfile.Habitation.UNINHABITED)
                .map(world -> Colonies.capacity(world) - settlers)
                .orElse(0L);
        settlers += Math.min(room, arrivals);
        return room > 0;
    }

    private boolean play(GameEvent event) {
        return switch (event.target()) {
            case SYSTEM -> playOnSystem(event);
            case PLANET -> playOn(planets, event.body(), event);
            case ASTEROID_FIELD -> playOn(fields, event.body(), event);
            case STATION -> event.kind() != GameEvent.Kind.MINED && playOn(station, 0, event);
        };
    }

    private boolean playOnSystem(GameEvent event) {
        if (event.settlers() > 0) {
            return land(event.settlers());
        }
        if (event.kind() == GameEvent.Kind.RENAMED) {
            name = event.name();
            return true;
        }
        destroyed = event.kind() == GameEvent.Kind.DESTROYED;
        boolean changed = destroyed;
        for (List<Condition> group : destroyed ? List.of(planets, fields, station) : List.of(planets, fields)) {
            for (int body = 0; body < group.size(); body++) {
                changed |= playOn(group, body, event);
            }
        }
        return changed;
    }

    private static boolean playOn(List<Condition> group, int body, GameEvent event) {
        if (body >= group.size() || group.get(body).destroyed()) {
            return false;
        }
        Condition was = group.get(body);
        group.set(
                body,
                switch (event.kind()) {
                    case MINED -> new Condition(was.name(), Math.min(1, was.mined() + event.amount()), false);
                    case DESTROYED -> new Condition(was.name(), was.mined(), true);
                    case RENAMED -> new Condition(Optional.of(event.name()), was.mined(), false);
                });
        return true;
    }

    private static List<Condition> untouched(int count) {
        return new ArrayList<>(Collections.nCopies(count, UNTOUCHED));
    }
}
