package dev.oikumene.system.voyage;

import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The systems round a voyage, as the causes of its events. */
public final class Neighbours {
    /** Systems farther than this from the path play no part. */
    public static final int REACH = 8;

    /** Hazards are felt, and systems discovered, only this near. */
    private static final int SIGHT = 3;

    static final String UNCHARTED = "uncharted";

    private final List<StarSystem> nearby;
    /** A system gives one event of each cause in a voyage. */
    private final Set<Source> spent = new HashSet<>();

    private record Source(String cause, String systemId) {}

    record Neighbourhood(boolean patrolled, Map<String, StarSystem> byCause) {}

    Neighbours(List<StarSystem> nearby) {
        this.nearby = nearby;
    }

    /** Nobody discovers, or turns aside to, the system that they set out from. */
    void leave(Point start) {
        nearby.stream().filter(system -> system.position().equals(start)).forEach(system -> {
            spend(UNCHARTED, system);
            system.hazards().forEach(hazard -> spend(hazard.label(), system));
        });
    }

    void spend(String cause, StarSystem system) {
        spent.add(new Source(cause, system.id()));
    }

    /** For each cause, the nearest system that still gives it; among equals, the first in coordinate order. */
    Neighbourhood at(Point cell) {
        ToDoubleFunction<StarSystem> distance = system -> system.position().distanceTo(cell);
        List<StarSystem> near = nearby.stream()
                .filter(system -> Math.abs(system.x() - cell.x()) <= REACH && Math.abs(system.y() - cell.y()) <= REACH)
                .filter(system -> distance.applyAsDouble(system) <= REACH)
                .sorted(Comparator.comparingDouble(distance).thenComparing(StarSystem::position))
                .toList();
        Map<String, StarSystem> byCause = new HashMap<>();
        for (StarSystem system : near) {
            offer(byCause, system.classification().label(), system);
            if (distance.applyAsDouble(system) <= SIGHT) {
                system.hazards().forEach(hazard -> offer(byCause, hazard.label(), system));
                if (!system.isOikumene()) {
                    offer(byCause, UNCHARTED, system);
                }
            }
        }
        return new Neighbourhood(near.stream().anyMatch(StarSystem::isOikumene), byCause);
    }

    private void offer(Map<String, StarSystem> byCause, String cause, StarSystem system) {
        if (!byCause.containsKey(cause) && !spent.contains(new Source(cause, system.id()))) {
            byCause.put(cause, system);
        }
    }
}
