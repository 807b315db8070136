package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.Dice;
import dev.oikumene.world.continent.model.ContinentPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Evenly spread points in a parcel: Mitchell's best candidates, relaxed by Lloyd's method. */
final class EvenPoints {
    private static final int CANDIDATES = 12;
    private static final int LLOYD_PASSES = 4;

    /** More cells than this for each site would not move a centroid. */
    private static final int SAMPLES_PER_SITE = 500;

    private EvenPoints() {}

    static List<Coordinate> spread(Parcel parcel, int count, ContinentPlan plan, Dice dice) {
        int stride = Math.max(1, parcel.cells().length / (SAMPLES_PER_SITE * count));
        List<Coordinate> samples = new ArrayList<>();
        for (int at = 0; at + stride <= parcel.cells().length; at += stride) {
            samples.add(plan.centre(parcel.cells()[at + dice.below(stride)]));
        }
        List<Coordinate> sites = new ArrayList<>();
        while (sites.size() < count) {
            sites.add(farthestCandidate(samples, sites, dice));
        }
        for (int pass = 0; pass < LLOYD_PASSES; pass++) {
            sites = centroids(samples, sites);
        }
        // Four sites on a circle, as a grid gives them, would leave their diagram to rounding errors.
        double jitter = plan.cellKm() / 10;
        return sites.stream()
                .map(site -> new Coordinate(site.x + jitter * dice.unit(), site.y + jitter * dice.unit()))
                .toList();
    }

    private static Coordinate farthestCandidate(List<Coordinate> samples, List<Coordinate> sites, Dice dice) {
        Coordinate best = samples.get(dice.below(samples.size()));
        double room = 0;
        for (int tried = 0; tried < CANDIDATES && !sites.isEmpty(); tried++) {
            Coordinate candidate = samples.get(dice.below(samples.size()));
            double distance = squaredDistance(candidate, sites.get(nearest(candidate, sites)));
            if (distance > room) {
                best = candidate;
                room = distance;
            }
        }
        return best;
    }

    /** A site that is nearest to nothing drops out. */
    private static List<Coordinate> centroids(List<Coordinate> samples, List<Coordinate> sites) {
        double[][] sums = new double[sites.size()][3];
        for (Coordinate sample : samples) {
            double[] sum = sums[nearest(sample, sites)];
            sum[0] += sample.x;
            sum[1] += sample.y;
            sum[2]++;
        }
        return Arrays.stream(sums)
                .filter(sum -> sum[2] > 0)
                .map(sum -> new Coordinate(sum[0] / sum[2], sum[1] / sum[2]))
                .toList();
    }

    static int nearest(Coordinate point, List<Coordinate> sites) {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int site = 0; site < sites.size(); site++) {
            double distance = squaredDistance(point, sites.get(site));
            if (distance < least) {
                best = site;
                least = distance;
            }
        }
        return best;
    }

    static double squaredDistance(Coordinate one, Coordinate other) {
        return (one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y);
    }
}
