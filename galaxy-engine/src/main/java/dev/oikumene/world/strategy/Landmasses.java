package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Compass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The stretches of land that can be walked without crossing a sea or a lake. Mountains, ice and rivers are no bar. */
final class Landmasses {
    private final int[] masses;
    private final List<Integer> sizes = new ArrayList<>();

    private Landmasses(Board board, boolean diagonals) {
        masses = new int[board.size()];
        Arrays.fill(masses, -1);
        int[] queue = new int[board.size()];
        for (int first = 0; first < masses.length; first++) {
            if (masses[first] < 0 && board.at(first).kind().isLand()) {
                queue[0] = first;
                masses[first] = sizes.size();
                sizes.add(flood(board, queue, diagonals));
            }
        }
    }

    static Landmasses of(Board board) {
        return new Landmasses(board, true);
    }

    static Landmasses withoutDiagonals(Board board) {
        return new Landmasses(board, false);
    }

    private int flood(Board board, int[] queue, boolean diagonals) {
        int found = 1;
        for (int done = 0; done < found; done++) {
            for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                int next = diagonals || !Compass.isDiagonal(direction) ? board.step(queue[done], direction) : -1;
                if (next >= 0 && masses[next] < 0 && board.at(next).kind().isLand()) {
                    masses[next] = masses[queue[0]];
                    queue[found++] = next;
                }
            }
        }
        return found;
    }

    /** The mass that a cell is part of, or -1 for water. */
    int at(int cell) {
        return masses[cell];
    }

    int tiles(int mass) {
        return mass < 0 ? 0 : sizes.get(mass);
    }

    /** For each player's mass, its tiles divided by the players on it. */
    double[] shares(int[] homes) {
        return Arrays.stream(homes)
                .mapToDouble(mass -> (double) tiles(mass)
                        / Arrays.stream(homes).filter(other -> other == mass).count())
                .toArray();
    }

    double[] shares(List<Start> starts) {
        return shares(starts.stream().mapToInt(start -> at(start.city())).toArray());
    }

    /** The greatest share over the least. A city in the water counts as having one tile. */
    static double ratio(double[] shares) {
        DoubleSummaryStatistics range = Arrays.stream(shares).summaryStatistics();
        return range.getMax() / Math.max(1, range.getMin());
    }
}
