package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The places where a player could start, best first.
 *
 * @param rejected how many land tiles fail for each reason
 */
record Candidates(List<Candidate> viable, SortedMap<String, Integer> rejected) {
    /** Below this a region is ice, tundra or desert, where a second basic resource cannot be found. */
    private static final double LEAST_WORTH = 0.25;

    /** Below this it is mostly ice and mountains, with nowhere to build. */
    private static final double LEAST_HARDY_WORTH = 0.1;

    private static final double BLENDABLE_SHARE = 0.4;

    /** A score runs from 0 to 1; {@code land} counts the tiles of the footprint. */
    record Candidate(int centre, double score, int land) {}

    /** {@code hardy} players also start on barren ground. */
    static Candidates scan(Board board, List<Cluster> clusters, boolean hardy) {
        int[] land = new int[board.size()];
        Arrays.setAll(land, cell -> board.at(cell).kind().isLand() ? 1 : 0);
        int[] stocked = new int[board.size()];
        clusters.forEach(cluster -> cluster.cells().forEach(cell -> stocked[cell] = 1));
        int margin = BoardWindow.REGION_SIDE / 2 + 1;
        List<Candidate> viable = new ArrayList<>();
        SortedMap<String, Integer> rejected = new TreeMap<>();
        List<Candidates> rows =
                Parallel.map(board.side() - 2 * margin, row -> scanRow(board, row + margin, land, stocked, hardy));
        for (Candidates row : rows) {
            viable.addAll(row.viable);
            row.rejected.forEach((reason, count) -> rejected.merge(reason, count, Integer::sum));
        }
        viable.sort(Comparator.comparingDouble(Candidate::score).reversed());
        return new Candidates(viable, rejected);
    }

    private static Candidates scanRow(Board board, int y, int[] land, int[] stocked, boolean hardy) {
        Candidates found = new Candidates(new ArrayList<>(), new TreeMap<>());
        for (int centre = board.cell(0, y); centre < board.cell(0, y + 1); centre++) {
            if (land[centre] == 0) {
                continue;
            }
            Homeland home = Homeland.of(board, centre);
            String flaw = home.flaw(BLENDABLE_SHARE, board.rules())
                    .orElse(home.worth() < (hardy ? LEAST_HARDY_WORTH : LEAST_WORTH) ? "barren ground" : "");
            if (flaw.isEmpty()) {
                double score = 0.7 * home.worth() * (1 - 0.5 * home.strayShare())
                        + 0.1 * Math.min(1, home.freshWater() / 12.0)
                        + 0.1 * Math.min(1, sum(stocked, BoardWindow.region(board, centre)) / 25.0)
                        + 0.1 * Math.min(1, home.coastal() / 15.0);
                found.viable.add(new Candidate(centre, score, sum(land, BoardWindow.footprint(board, centre))));
            } else {
                found.rejected.merge(flaw, 1, Integer::sum);
            }
        }
        return found;
    }

    private static int sum(int[] values, BoardWindow window) {
        int sum = 0;
        for (int cell : window.cells()) {
            sum += values[cell];
        }
        return sum;
    }
}
