package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Compass;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A square of tiles that wraps from east to west. A cell is {@code y * side + x}, and row 0 is the north. */
public record Board(int side, List<StrategyTile> squares, MapRules rules) {
    private static final int TILES_PER_PLAYER = 3200;
    public static final int LARGEST_SIDE = sideFor(16);

    public static int sideFor(int players) {
        return (int) Math.round(Math.sqrt((double) players * TILES_PER_PLAYER));
    }

    public StrategyTile at(int cell) {
        return squares.get(cell);
    }

    public int size() {
        return side * side;
    }

    public int x(int cell) {
        return cell % side;
    }

    public int y(int cell) {
        return cell / side;
    }

    /** The cell at a column, which may be off the map by less than its width, and a row. */
    public int cell(int x, int y) {
        return y * side + (x < 0 ? x + side : x >= side ? x - side : x);
    }

    /** The neighbour in a {@link Compass} direction, or -1 beyond a pole. */
    public int step(int cell, int direction) {
        int y = y(cell) + Compass.dy(direction);
        return y < 0 || y >= side ? -1 : cell(x(cell) + Compass.dx(direction), y);
    }

    boolean anyNeighbour(int cell, IntPredicate test) {
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            int next = step(cell, direction);
            if (next >= 0 && test.test(next)) {
                return true;
            }
        }
        return false;
    }

    /** In tiles, the shorter way round. */
    public double distance(int from, int to) {
        int across = Math.abs(x(from) - x(to));
        int dx = Math.min(across, side - across);
        int dy = y(from) - y(to);
        return Math.sqrt(dx * dx + dy * dy);
    }

    Board map(IntFunction<StrategyTile> square) {
        return new Board(side, IntStream.range(0, size()).mapToObj(square).toList(), rules);
    }
}
