package dev.oikumene.world.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Holds a map against its globe's height map. A tile is judged by the pixel under its centre. */
public final class GlobeShore {
    static final double MOST_ASTRAY = 0.05;

    private GlobeShore() {}

    /** Of a globe {@code width} pixels wide and half as high, the pixel under a tile. */
    static int pixel(int cell, int side, int width) {
        int column = (2 * (cell % side) + 1) * width / (2 * side);
        int row = (2 * (cell / side) + 1) * (width / 2) / (2 * side);
        return row * width + column;
    }

    /** A sentence for each way in which the two disagree; {@code isSea} tells of a pixel. */
    public static List<String> problems(StrategyMap map, int width, IntPredicate isSea) {
        Board board = map.board();
        IntPredicate flooded = cell -> isSea.test(pixel(cell, board.side(), width));
        IntPredicate land = cell -> board.at(cell).kind().isLand();
        IntPredicate sea = cell -> board.at(cell).kind().isSea();
        List<String> problems = new ArrayList<>();
        limit(problems, count(board, land.and(flooded)), count(board, land), "of the land is sea on the globe");
        limit(problems, count(board, sea.and(flooded.negate())), board.size(), "is sea where the globe has land");
        map.starts().stream()
                .filter(start -> flooded.test(start.city()))
                .forEach(start -> problems.add("the city of start " + start.player() + " stands in the globe's sea"));
        return problems;
    }

    private static long count(Board board, IntPredicate test) {
        return IntStream.range(0, board.size()).filter(test).count();
    }

    private static void limit(List<String> problems, long astray, long all, String what) {
        if (astray > MOST_ASTRAY * all) {
            problems.add((int) Math.ceil(100.0 * astray / all) + "% " + what + ", and at most "
                    + Math.round(100 * MOST_ASTRAY) + "% may be");
        }
    }
}
