package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Numbers;

/** A square part of a board. It may cross the map's east edge, but is moved to keep off the poles. */
public record BoardWindow(int left, int top, int side, int boardSide) {
    static final int REGION_SIDE = 15;
    private static final int FOOTPRINT_SIDE = 40;

    /** A start's own land, in full view from the first turn. */
    public static BoardWindow region(Board board, int centre) {
        return around(board, centre, REGION_SIDE);
    }

    /** The region and the partly visible tiles that touch it. */
    public static BoardWindow revealed(Board board, int centre) {
        return around(board, centre, REGION_SIDE + 2);
    }

    /** The land that a start is expected to grow into. */
    public static BoardWindow footprint(Board board, int centre) {
        return around(board, centre, FOOTPRINT_SIDE);
    }

    static BoardWindow around(Board board, int centre, int side) {
        return new BoardWindow(
                Math.floorMod(board.x(centre) - side / 2, board.side()),
                Numbers.clamp(board.y(centre) - side / 2, 0, board.side() - side),
                side,
                board.side());
    }

    /** The last column; it is less than the first if the window crosses the edge. */
    public int right() {
        return (left + side - 1) % boardSide;
    }

    public int bottom() {
        return top + side - 1;
    }

    public boolean contains(int cell) {
        int y = cell / boardSide;
        return y >= top && y <= bottom() && Math.floorMod(cell % boardSide - left, boardSide) < side;
    }

    public int[] cells() {
        int[] cells = new int[side * side];
        for (int row = 0, at = 0; row < side; row++) {
            for (int x = left; x < left + side; x++) {
                cells[at++] = (top + row) * boardSide + (x < boardSide ? x : x - boardSide);
            }
        }
        return cells;
    }
}
