package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds clusters until every region has what a start needs and the footprints are alike in strategic resources. */
final class Rebalancing {
    private static final int CLUSTERS_PER_PLAYER = 16;
    private static final double AIM = 0.8 * Fairness.STRATEGIC_SPREAD;

    private Rebalancing() {}

    /** Does what it can; {@link Fairness} says whether that was enough. */
    static void run(Board board, int[] centres, Prospecting ground) {
        for (int centre : centres) {
            stock(BoardWindow.region(board, centre), ground);
        }
        List<BoardWindow> footprints = Arrays.stream(centres)
                .mapToObj(centre -> BoardWindow.footprint(board, centre))
                .toList();
        boolean added = true;
        for (int turn = 0; added && turn < CLUSTERS_PER_PLAYER * centres.length; turn++) {
            added = helpThePoorest(footprints, ground);
        }
    }

    private static void stock(BoardWindow region, Prospecting ground) {
        for (int turn = 0; turn < Fairness.LEAST_BASIC_KINDS; turn++) {
            Set<Resource> held = ResourceCount.of(ground.clusters(), region).basicKinds();
            if (held.size() < Fairness.LEAST_BASIC_KINDS) {
                ground.add(
                        resource -> !resource.isStrategic() && !held.contains(resource),
                        region.cells(),
                        Cluster.SMALLEST + 1);
            }
        }
        if (ResourceCount.of(ground.clusters(), region).strategicTiles() == 0) {
            ground.add(Resource::isStrategic, region.cells(), Cluster.SMALLEST);
        }
    }

    private static boolean helpThePoorest(List<BoardWindow> footprints, Prospecting ground) {
        List<Cluster> clusters = ground.clusters();
        double[] held = footprints.stream()
                .mapToDouble(window -> ResourceCount.of(clusters, window).strategicTiles())
                .toArray();
        if (Fairness.spread(held) < AIM) {
            return false;
        }
        DoubleSummaryStatistics range = Arrays.stream(held).summaryStatistics();
        int poorest = IntStream.range(0, held.length)
                .filter(at -> held[at] == range.getMin())
                .findFirst()
                .orElseThrow();
        int size = Numbers.clamp((int) (range.getMax() - range.getMin()), Cluster.SMALLEST, Cluster.LARGEST);
        // Where footprints overlap, a cluster would also enrich a neighbour who has enough.
        List<BoardWindow> rich = IntStream.range(0, held.length)
                .filter(at -> at != poorest && held[at] + size > range.getMax())
                .mapToObj(footprints::get)
                .toList();
        int[] all = footprints.get(poorest).cells();
        int[] own = Arrays.stream(all)
                .filter(cell -> rich.stream().noneMatch(window -> window.contains(cell)))
                .toArray();
        return ground.add(Resource::isStrategic, own, size) || ground.add(Resource::isStrategic, all, size);
    }
}
