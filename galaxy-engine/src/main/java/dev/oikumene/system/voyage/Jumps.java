package dev.oikumene.system.voyage;

import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Gate;
import dev.oikumene.model.Point;
import dev.oikumene.model.Site;
import dev.oikumene.model.Trip;
import dev.oikumene.system.frontier.ChartedSpace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Jumps, and the passage of gates. */
public record Jumps(VoyageRules rules, List<Gate> gates) {
    /** The rim starts at this share of the chart's first radius, so it stays where it is when the chart grows. */
    private static final double RIM_SHARE = 0.75;
    /** A gate costs what a jump of this length does. */
    private static final double GATE_LENGTH = 50;
    /** The frontier is endless, so its weather repeats: only the low 24 bits of a coordinate count. */
    private static final int UNUSED_BITS = Long.SIZE - 24;

    /** {@code conditions} are those of the galaxy that it starts in. */
    public Trip trip(Site from, Site to, TravelConditions conditions, Seed trip) {
        boolean gated = from.galaxy() != to.galaxy();
        double length = gated ? gateLength(from, to) : jumpLength(from, to);
        Seed seed = trip.derive(from.galaxy()).at(from.x(), from.y(), from.z()).at(to.x(), to.y(), to.z());
        int x = (int) (from.x() << UNUSED_BITS >> UNUSED_BITS);
        int y = (int) (from.y() << UNUSED_BITS >> UNUSED_BITS);
        Encounters.Surroundings here = new Encounters.Surroundings(
                new Point(x, y),
                gated ? Encounters.Means.GATE : Encounters.Means.JUMP,
                0,
                0,
                gated ? 0 : conditions.weather(x, y),
                0);
        Encounters encounters = new Encounters(rules, new Neighbours(List.of()), seed);
        List<Trip.Event> events = new ArrayList<>();
        for (int at = 1; at <= (gated ? 1 : length); at++) {
            encounters.visit(at, here).ifPresent(events::add);
        }
        return new Trip(
                Numbers.round(length * rules.config().jumpCost() * (gated ? 1 : conditions.factor(x, y)), 3), events);
    }

    private double gateLength(Site from, Site to) {
        if (gates.contains(new Gate(from, to)) || gates.contains(new Gate(to, from))) {
            return GATE_LENGTH;
        }
        throw new GalaxyException("Only a gate leads to another galaxy: jump from one of its ends to the other.");
    }

    private double jumpLength(Site from, Site to) {
        double dx = gap(from.x(), to.x());
        double dy = gap(from.y(), to.y());
        double dz = gap(from.z(), to.z());
        double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        double range = rules.config().jumpRange();
        if (length > range) {
            throw new GalaxyException("A jump may be " + Numbers.exact(range) + " long at most (voyages.jumpRange).");
        }
        ChartFrame frame = rules.frame();
        List<Site> charted = Stream.of(from, to)
                .filter(end -> end.galaxy() == 0 && ChartedSpace.holds(frame, end.x(), end.y(), end.z()))
                .toList();
        double rim = RIM_SHARE * frame.armRadius();
        for (Site end : charted) {
            if (frame.centre().distanceTo((int) end.x(), (int) end.y()) < rim) {
                throw new GalaxyException(
                        "(" + end.x() + ", " + end.y() + ") is too deep in the chart for a jump. The rim starts "
                                + (long) Math.ceil(rim) + " from the centre.");
            }
        }
        if (charted.size() == 2) {
            throw new GalaxyException("Both ends of the jump are in the chart. Travel by a path instead.");
        }
        return length;
    }

    private static double gap(long one, long other) {
        return BigInteger.valueOf(one).subtract(BigInteger.valueOf(other)).doubleValue();
    }
}
