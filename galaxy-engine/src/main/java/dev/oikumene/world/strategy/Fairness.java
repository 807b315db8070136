package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** What each start has, and how much the starts differ. */
public record Fairness(List<Share> shares) {
    static final int LEAST_GAP_TILES = 10;
    static final int LEAST_BASIC_KINDS = 2;
    static final double STRATEGIC_SPREAD = 0.3;
    static final double RIVAL_VARIATION = 0.2;
    static final double LAND_VARIATION = 0.3;
    static final int WALKABLE_RATIO = 2;

    /**
     * One player's lot.
     *
     * @param land the footprint's land tiles
     * @param openRegions how many of the eight regions round its own are at least half land
     * @param walkableLand the tiles that can be walked to from its city, divided by the players on them
     */
    public record Share(
            Start start,
            Homeland home,
            ResourceCount region,
            ResourceCount footprint,
            int land,
            int openRegions,
            double nearestRival,
            double walkableLand) {}

    static Fairness of(Board board, List<Cluster> clusters, List<Start> starts) {
        double[] rivals =
                nearestRivals(board, starts.stream().mapToInt(Start::centre).toArray());
        double[] walkable = Landmasses.of(board).shares(starts);
        return new Fairness(IntStream.range(0, starts.size())
                .mapToObj(at -> {
                    int centre = starts.get(at).centre();
                    BoardWindow footprint = BoardWindow.footprint(board, centre);
                    return new Share(
                            starts.get(at),
                            Homeland.of(board, centre),
                            ResourceCount.of(clusters, BoardWindow.region(board, centre)),
                            ResourceCount.of(clusters, footprint),
                            landIn(board, footprint),
                            openRegions(board, centre),
                            rivals[at],
                            walkable[at]);
                })
                .toList());
    }

    /** The richest footprint's strategic tiles less the poorest's, over their mean. */
    public double strategicSpread() {
        return spread(shares.stream()
                .mapToDouble(share -> share.footprint().strategicTiles())
                .toArray());
    }

    public double rivalVariation() {
        return variation(shares.stream().mapToDouble(Share::nearestRival).toArray());
    }

    public double landVariation() {
        return variation(shares.stream().mapToDouble(Share::land).toArray());
    }

    /** The most land that a player can walk to, over the least. */
    public double walkableRatio() {
        return Landmasses.ratio(shares.stream().mapToDouble(Share::walkableLand).toArray());
    }

    /** A sentence for each rule that a start, or the set of them, breaks. */
    List<String> flaws(Board board) {
        List<String> flaws = new ArrayList<>();
        for (Share share : shares) {
            String player = "start " + share.start().player() + " has ";
            share.home().flaw(0, board.rules()).ifPresent(flaw -> flaws.add(player + flaw));
            if (share.region().basicKinds().size() < LEAST_BASIC_KINDS
                    || share.region().strategicTiles() == 0) {
                flaws.add(player + "too few resources");
            }
            if (share.nearestRival() < LEAST_GAP_TILES) {
                flaws.add(player + "a rival within " + LEAST_GAP_TILES + " tiles");
            }
            int city = share.start().city();
            if (!BoardWindow.region(board, share.start().centre()).contains(city) || !Start.isCitySite(board, city)) {
                flaws.add(player + "no buildable city site by water");
            }
        }
        limit(flaws, "strategic resources differ", strategicSpread(), STRATEGIC_SPREAD);
        limit(flaws, "distances to the nearest rival vary", rivalVariation(), RIVAL_VARIATION);
        limit(flaws, "the footprints' land varies", landVariation(), LAND_VARIATION);
        if (board.rules().fairLand() && walkableRatio() > WALKABLE_RATIO) {
            flaws.add("one player can walk to " + Numbers.text(walkableRatio(), 2)
                    + " times the land of another, and the limit is " + WALKABLE_RATIO);
        }
        return flaws;
    }

    private static void limit(List<String> flaws, String what, double value, double limit) {
        if (value >= limit) {
            flaws.add(what + " by " + Math.round(100 * value) + "%, and must stay under " + Math.round(100 * limit)
                    + "%");
        }
    }

    static double[] nearestRivals(Board board, int[] centres) {
        return IntStream.range(0, centres.length)
                .mapToDouble(one -> IntStream.range(0, centres.length)
                        .filter(other -> other != one)
                        .mapToDouble(other -> board.distance(centres[one], centres[other]))
                        .min()
                        .orElse(Double.MAX_VALUE))
                .toArray();
    }

    static double spread(double[] counts) {
        DoubleSummaryStatistics range = Arrays.stream(counts).summaryStatistics();
        return range.getMax() == 0 ? 0 : (range.getMax() - range.getMin()) / range.getAverage();
    }

    /** The standard deviation over the mean. */
    static double variation(double[] values) {
        double sum = 0;
        double squares = 0;
        for (double value : values) {
            sum += value;
            squares += value * value;
        }
        return sum == 0 ? 0 : Math.sqrt(Math.max(0, values.length * squares / (sum * sum) - 1));
    }

    private static int landIn(Board board, BoardWindow window) {
        return (int) Arrays.stream(window.cells())
                .filter(cell -> board.at(cell).kind().isLand())
                .count();
    }

    private static int openRegions(Board board, int centre) {
        int side = BoardWindow.REGION_SIDE;
        int open = 0;
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            int y = board.y(centre) + side * Compass.dy(direction);
            if (y >= 0 && y < board.side()) {
                BoardWindow region =
                        BoardWindow.region(board, board.cell(board.x(centre) + side * Compass.dx(direction), y));
                open += 2 * landIn(board, region) >= side * side ? 1 : 0;
            }
        }
        return open;
    }
}
