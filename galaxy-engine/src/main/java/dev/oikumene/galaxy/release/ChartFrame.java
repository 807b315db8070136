package dev.oikumene.galaxy.release;

import dev.oikumene.config.Pair;

/**
 * Where the chart lies within the frontier.
 *
 * @param armRadius the distance from the centre at which the frontier's first arm has this {@code bearing}, in radians
 * @param radius of the disc that the chart takes. Growth raises it alone, so that no frontier system moves
 */
public record ChartFrame(Pair centre, int arms, double bearing, double armRadius, double radius) {
    public ChartFrame reaching(double distance) {
        return new ChartFrame(centre, arms, bearing, armRadius, Math.max(radius, distance));
    }
}
