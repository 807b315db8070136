package dev.oikumene.system.voyage;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.StarSystem;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a discovered route is worth. */
public final class RouteValue {
    private static final double CREDITS_PER_COST = 10;
    /** What the only way to a system counts as saving. It halves at this cost, so a longer way is never worth more. */
    private static final double FIRST_WAY_GAIN = 100;

    private static final double OUTDATED_SHARE = 0.25;

    private RouteValue() {}

    public static double credits(
            double cost, OptionalDouble publicCost, StarSystem reaches, int knownBy, boolean outdated) {
        if (!Stream.of(cost, publicCost.orElse(0)).allMatch(each -> Double.isFinite(each) && each >= 0)) {
            throw new GalaxyException("A route's cost and publicCost must be finite and not negative.");
        }
        if (knownBy < 1) {
            throw new GalaxyException("knownBy must be a whole number from 1.");
        }
        double wealth =
                1 + reaches.civilization().population() + (reaches.attributes().resources() + 4) / 2.0;
        double gain = publicCost.isPresent()
                ? Math.max(0, publicCost.getAsDouble() - cost)
                : FIRST_WAY_GAIN / (1 + cost / FIRST_WAY_GAIN);
        return Numbers.round(
                CREDITS_PER_COST * gain * wealth * (outdated ? OUTDATED_SHARE : 1) / Math.sqrt(knownBy), 2);
    }
}
