package dev.oikumene.system.voyage;

import dev.oikumene.config.VoyagesConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.Trip;
import java.util.List;
import java.util.Optional;

/** Draws the events of one voyage. */
final class Encounters {
    private static final double PATROLLED_DANGER = 0.25;
    private static final double CORE_DANGER = 2.5;
    /** Weather this near to 0 brings no event. */
    private static final double CALM = 0.25;

    /** A kind that has come stays away for so many cells, since raiders in three cells running read as a fault. */
    private static final int RESPITE_CELLS = 8;

    private final List<Trip.EventKind> table;
    private final VoyagesConfig config;
    private final Neighbours neighbours;
    private final long seed;
    /** How often each kind has come, so that its texts take turns. */
    private final int[] told;
    /** The last cell of each kind's respite. */
    private final int[] quietUntil;

    enum Means {
        PATH,
        JUMP,
        GATE
    }

    /** A cell of the way. Weather runs from -1 to 1, and the other numbers from 0 to 1. */
    record Surroundings(Point cell, Means means, double dust, double spike, double weather, double core) {}

    Encounters(VoyageRules rules, Neighbours neighbours, Seed seed) {
        table = rules.table();
        config = rules.config();
        this.neighbours = neighbours;
        this.seed = seed.value();
        told = new int[table.size()];
        quietUntil = new int[table.size()];
    }

    Optional<Trip.Event> visit(int at, Surroundings here) {
        double draw = 100 * unit(at);
        Neighbours.Neighbourhood around = neighbours.at(here.cell());
        double sum = 0;
        for (int row = 0; row < table.size(); row++) {
            sum += rate(table.get(row), here, around);
            if (draw < sum) {
                return at <= quietUntil[row] ? Optional.empty() : Optional.of(tell(at, row, around));
            }
        }
        return Optional.empty();
    }

    /** The harmful events to expect in 100 such cells. A cell has one event at most, so late rows can be crowded out. */
    double danger(Surroundings here) {
        Neighbours.Neighbourhood around = neighbours.at(here.cell());
        double sum = 0;
        double harm = 0;
        for (Trip.EventKind kind : table) {
            double before = Math.min(100, sum);
            sum += rate(kind, here, around);
            double share = Math.min(100, sum) - before;
            harm += kind.harmful() ? share / (1 + RESPITE_CELLS * share / 100) : 0;
        }
        return harm;
    }

    private double rate(Trip.EventKind kind, Surroundings here, Neighbours.Neighbourhood around) {
        double open = here.means() == Means.GATE ? 0 : 1;
        double strength = switch (kind.cause()) {
            case "anywhere" -> open;
            case "dust" -> here.dust();
            case "spike" -> here.spike();
            case "weather" -> Math.max(0, (here.weather() - CALM) / (1 - CALM));
            case "tailwind" -> Math.max(0, (-here.weather() - CALM) / (1 - CALM));
            case "core" -> here.core();
            case "lawless" -> around.patrolled() ? 0 : open;
            case "jump" -> here.means() == Means.JUMP ? 1 : 0;
            case "gate" -> 1 - open;
            default -> around.byCause().containsKey(kind.cause()) ? 1 : 0;
        };
        double danger =
                config.dangerRate() * (1 + CORE_DANGER * here.core()) * (around.patrolled() ? PATROLLED_DANGER : 1);
        return config.eventRate() * kind.rate() * strength * (kind.harmful() ? danger : 1);
    }

    private Trip.Event tell(int at, int row, Neighbours.Neighbourhood around) {
        Trip.EventKind kind = table.get(row);
        quietUntil[row] = at + RESPITE_CELLS;
        int first = (int) (unit(~row) * kind.texts().size());
        String text = kind.texts().get((first + told[row]++) % kind.texts().size());
        StarSystem system = around.byCause().get(kind.cause());
        if (system == null) {
            return new Trip.Event(kind.kind(), at, kind.harmful(), text, null);
        }
        neighbours.spend(kind.cause(), system);
        return new Trip.Event(kind.kind(), at, kind.harmful(), text.replace("{system}", system.name()), system.id());
    }

    /** A draw from [0, 1), in 32 bits, since a 64-bit hash for every cell is slow in JavaScript. */
    private double unit(int index) {
        return Integer.toUnsignedLong(mix(mix((int) seed ^ index) ^ (int) (seed >>> 32))) / 0x1p32;
    }

    /** The finaliser of MurmurHash3. */
    private static int mix(int bits) {
        int once = (bits ^ (bits >>> 16)) * 0x85ebca6b;
        int twice = (once ^ (once >>> 13)) * 0xc2b2ae35;
        return twice ^ (twice >>> 16);
    }
}
