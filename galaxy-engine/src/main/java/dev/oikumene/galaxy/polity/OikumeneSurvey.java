package dev.oikumene.galaxy.polity;

import dev.oikumene.config.OikumeneConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.model.GalaxyException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses the Oikumene from the stars alone. Every tie goes to the system that is first in coordinate order. */
public final class OikumeneSurvey {
    private OikumeneSurvey() {}

    public static Oikumene select(PointSet stars, Pair centre, OikumeneConfig config) {
        int[] outsideCore = IntStream.range(0, stars.size())
                .filter(star -> distance(stars, star, centre) > config.coreExclusionRadius())
                .toArray();
        if (outsideCore.length < config.targetCount()) {
            throw tooFew(stars, centre, outsideCore.length, config);
        }
        PointSet candidates = stars.select(outsideCore);
        int capital = indexOfMost(candidates.neighbourCounts(config.clusterRadius()));
        BitSet membership = new BitSet(stars.size());
        grow(candidates, capital, config.targetCount()).stream().forEach(chosen -> membership.set(outsideCore[chosen]));
        return new Oikumene(
                outsideCore[capital],
                membership,
                stars.select(membership.stream().toArray()));
    }

    /** Grows {@code members} by the same rule, by {@code count} of the {@code free} stars that lie outside the core. */
    public static void extend(
            PointSet stars, BitSet members, BitSet free, int count, Pair centre, OikumeneConfig config) {
        if (count <= 0) {
            return;
        }
        int[] pool = IntStream.range(0, stars.size())
                .filter(star -> members.get(star)
                        || (free.get(star) && distance(stars, star, centre) > config.coreExclusionRadius()))
                .toArray();
        int joiners = pool.length - members.cardinality();
        if (joiners < count) {
            throw new GalaxyException(
                    "oikumene.targetCount is " + count + " more than the kept release's, but only " + joiners
                            + " new systems could join, and kept ones stay as they are. Lower it, or raise stars.size.");
        }
        PointSet candidates = stars.select(pool);
        long[] gaps = new long[pool.length];
        Arrays.fill(gaps, Long.MAX_VALUE);
        int next = -1;
        for (int candidate = 0; candidate < pool.length; candidate++) {
            next = members.get(pool[candidate]) ? nextNearest(candidates, gaps, candidate) : next;
        }
        for (int joined = 0; joined < count; joined++) {
            members.set(pool[next]);
            next = nextNearest(candidates, gaps, next);
        }
    }

    /** Prim's rule: always take the candidate nearest to any chosen one. That follows the arm. */
    private static BitSet grow(PointSet candidates, int first, int count) {
        BitSet chosen = new BitSet(candidates.size());
        long[] gaps = new long[candidates.size()];
        Arrays.fill(gaps, Long.MAX_VALUE);
        int latest = first;
        chosen.set(latest);
        for (int size = 1; size < count; size++) {
            latest = nextNearest(candidates, gaps, latest);
            chosen.set(latest);
        }
        return chosen;
    }

    /** Updates each candidate's squared distance to the chosen ones, which is zero for those themselves. */
    private static int nextNearest(PointSet candidates, long[] gaps, int latest) {
        int nearest = -1;
        long least = Long.MAX_VALUE;
        for (int candidate = 0; candidate < gaps.length; candidate++) {
            long gap = Math.min(gaps[candidate], candidates.squaredDistance(candidate, latest));
            gaps[candidate] = gap;
            if (gap < least && gap > 0) {
                least = gap;
                nearest = candidate;
            }
        }
        return nearest;
    }

    private static int indexOfMost(int[] scores) {
        int best = 0;
        for (int index = 1; index < scores.length; index++) {
            best = scores[index] > scores[best] ? index : best;
        }
        return best;
    }

    private static double distance(PointSet stars, int star, Pair centre) {
        return centre.distanceTo(stars.x(star), stars.y(star));
    }

    private static GalaxyException tooFew(PointSet stars, Pair centre, int candidates, OikumeneConfig config) {
        double farthest = IntStream.range(0, stars.size())
                .mapToDouble(star -> distance(stars, star, centre))
                .max()
                .orElse(0);
        return new GalaxyException(
                "oikumene.coreExclusionRadius " + Numbers.exact(config.coreExclusionRadius()) + " leaves "
                        + Numbers.grouped(candidates) + " of the " + Numbers.grouped(stars.size())
                        + " systems as candidates, but oikumene.targetCount is " + config.targetCount()
                        + ". The farthest system lies " + Numbers.text(farthest, 0)
                        + " from the centre. Lower either parameter, or place more stars (stars.size, stars.limit).");
    }
}
