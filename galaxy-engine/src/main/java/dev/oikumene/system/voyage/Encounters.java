package dev.oikumene.system.voyage;

import dev.oikumene.config.VoyagesConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Draws the events of one voyage. */
public final class Encounters {
    /** Systems farther than this from the path play no part. */
    public static final int REACH = 8;

    /** Hazards are felt, and systems discovered, only this near. */
    private static final int SIGHT = 3;

    private static final double PATROLLED_DANGER = 0.25;
    private static final double CORE_DANGER = 2.5;
    /** Weather this near to 0 brings no event. */
    private static final double CALM = 0.25;

    private static final String UNCHARTED = "uncharted";

    private final List<Trip.EventKind> table;
    private final VoyagesConfig config;
    private final List<StarSystem> nearby;
    /** How often each kind has come, so that its texts take turns. */
    private final int[] told;
    /** A system gives one event of each cause in a voyage. */
    private final Set<Source> spent = new HashSet<>();

    enum Means {
        PATH,
        JUMP,
        GATE
    }

    /** A cell of the way. Weather runs from -1 to 1, and the other numbers from 0 to 1. */
    record Surroundings(Point cell, Means means, double dust, double spike, double weather, double core) {}

    private record Source(String cause, String systemId) {}

    private record Neighbours(boolean patrolled, Map<String, StarSystem> byCause) {}

    Encounters(VoyageRules rules, List<StarSystem> nearby) {
        table = rules.table();
        config = rules.config();
        this.nearby = nearby;
        told = new int[table.size()];
    }

    /** Nobody discovers the system that they set out from. */
    void leave(Point start) {
        nearby.stream()
                .filter(system -> system.position().equals(start))
                .forEach(system -> spent.add(new Source(UNCHARTED, system.id())));
    }

    Optional<Trip.Event> visit(Seed seed, int at, Surroundings here) {
        double draw = 100 * seed.at(at, 0).unit();
        Neighbours neighbours = neighbours(here.cell());
        double sum = 0;
        for (int row = 0; row < table.size(); row++) {
            sum += rate(table.get(row), here, neighbours);
            if (draw < sum) {
                return Optional.of(tell(seed, at, row, neighbours));
            }
        }
        return Optional.empty();
    }

    /** The harmful events to expect in 100 such cells. A cell has one event at most, so late rows can be crowded out. */
    double danger(Surroundings here) {
        Neighbours neighbours = neighbours(here.cell());
        double sum = 0;
        double harm = 0;
        for (Trip.EventKind kind : table) {
            double share = Math.min(rate(kind, here, neighbours), 100 - sum);
            sum += share;
            harm += kind.harmful() ? share : 0;
        }
        return harm;
    }

    private double rate(Trip.EventKind kind, Surroundings here, Neighbours neighbours) {
        double open = here.means() == Means.GATE ? 0 : 1;
        double strength = switch (kind.cause()) {
            case "anywhere" -> open;
            case "dust" -> here.dust();
            case "spike" -> here.spike();
            case "weather" -> Math.max(0, (here.weather() - CALM) / (1 - CALM));
            case "tailwind" -> Math.max(0, (-here.weather() - CALM) / (1 - CALM));
            case "core" -> here.core();
            case "lawless" -> neighbours.patrolled() ? 0 : open;
            case "jump" -> here.means() == Means.JUMP ? 1 : 0;
            case "gate" -> 1 - open;
            default -> neighbours.byCause().containsKey(kind.cause()) ? 1 : 0;
        };
        double danger =
                config.dangerRate() * (1 + CORE_DANGER * here.core()) * (neighbours.patrolled() ? PATROLLED_DANGER : 1);
        return config.eventRate() * kind.rate() * strength * (kind.harmful() ? danger : 1);
    }

    private Trip.Event tell(Seed seed, int at, int row, Neighbours neighbours) {
        Trip.EventKind kind = table.get(row);
        int first = (int) (seed.derive(row).unit() * kind.texts().size());
        String text = kind.texts().get((first + told[row]++) % kind.texts().size());
        StarSystem system = neighbours.byCause().get(kind.cause());
        if (system == null) {
            return new Trip.Event(kind.kind(), at, kind.harmful(), text, null);
        }
        spent.add(new Source(kind.cause(), system.id()));
        return new Trip.Event(kind.kind(), at, kind.harmful(), text.replace("{system}", system.name()), system.id());
    }

    /** For each cause, the nearest system that still gives it; among equals, the first in coordinate order. */
    private Neighbours neighbours(Point cell) {
        ToDoubleFunction<StarSystem> distance = system -> system.position().distanceTo(cell);
        List<StarSystem> near = nearby.stream()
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
        return new Neighbours(near.stream().anyMatch(StarSystem::isOikumene), byCause);
    }

    private void offer(Map<String, StarSystem> byCause, String cause, StarSystem system) {
        if (!byCause.containsKey(cause) && !spent.contains(new Source(cause, system.id()))) {
            byCause.put(cause, system);
        }
    }
}
