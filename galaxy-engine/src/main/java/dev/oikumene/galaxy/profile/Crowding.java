package dev.oikumene.galaxy.profile;

import dev.oikumene.config.DensityConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.util.Arrays;
import java.util.List;

/** Counts each system's neighbours. The more there are, the more hostile its environment. */
public final class Crowding {
    private Crowding() {}

    public static List<StarSystem.Density> measure(PointSet stars, DensityConfig config) {
        return Arrays.stream(stars.neighbourCounts(config.radius()))
                .mapToObj(count -> new StarSystem.Density(count, penalty(count, config)))
                .toList();
    }

    /** The density of a system that canon adds among these stars. */
    public static StarSystem.Density at(Point place, PointSet stars, DensityConfig config) {
        int count = stars.countWithin(place.x(), place.y(), config.radius());
        return new StarSystem.Density(count, penalty(count, config));
    }

    public static int penalty(int neighbours, DensityConfig config) {
        return -Math.min(neighbours / config.neighborsPerPenalty(), config.maxPenalty());
    }

    public static String describe(List<StarSystem.Density> densities) {
        double mean = densities.stream()
                .mapToInt(StarSystem.Density::environmentPenalty)
                .average()
                .orElse(0);
        return "mean penalty " + Numbers.text(mean, 2);
    }
}
