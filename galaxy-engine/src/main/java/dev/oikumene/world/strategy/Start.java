package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Numbers;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Where a player begins.
 *
 * @param player counted from 1
 * @param centre the cell in the middle of the region
 * @param city the cell of the first city
 * @param score the region's quality when it was chosen, from 0 to 1
 */
public record Start(int player, int centre, int city, double score) {
    private static final int WORKED_SIDE = 5;
    private static final double LAST_RESORT = 0.01;

    /**
     * The city stands on the buildable tile by a river, a lake or the sea that has the best tiles to work, among those
     * that are {@code allowed}. It keeps off a tile that is not {@code firm} if it can.
     */
    static Start settle(
            int player,
            Candidates.Candidate seat,
            Board board,
            List<Cluster> clusters,
            IntPredicate allowed,
            IntPredicate firm) {
        int city = seat.centre();
        double best = 0;
        for (int cell : BoardWindow.region(board, seat.centre()).cells()) {
            if (isCitySite(board, cell) && allowed.test(cell)) {
                BoardWindow worked = BoardWindow.around(board, cell, WORKED_SIDE);
                double merit = BoardWindow.REGION_SIDE - 1.2 * board.distance(cell, seat.centre());
                for (int tile : worked.cells()) {
                    merit += board.at(tile).kind().worth() * board.at(tile).yieldFactor();
                }
                for (Cluster cluster : clusters) {
                    merit += board.distance(cluster.cells().get(0), cell) < BoardWindow.REGION_SIDE
                            ? cluster.tilesIn(worked)
                            : 0;
                }
                merit *= firm.test(cell) ? 1 : LAST_RESORT;
                city = merit > best ? cell : city;
                best = Math.max(best, merit);
            }
        }
        return new Start(player, seat.centre(), city, Numbers.round(seat.score(), 3));
    }

    static boolean isCitySite(Board board, int cell) {
        StrategyTile square = board.at(cell);
        return square.kind().isBuildable()
                && (!(board.rules().sea() || board.rules().rivers())
                        || square.coastal()
                        || square.fertile()
                        || board.anyNeighbour(cell, next -> board.at(next).hasFreshWater()));
    }
}
