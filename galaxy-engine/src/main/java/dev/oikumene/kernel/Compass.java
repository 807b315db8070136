package dev.oikumene.kernel;

import java.util.stream.IntStream;

/** The eight steps on a grid, numbered from 0. The order breaks ties between paths, so it can never change. */
public final class Compass {
    public static final int DIRECTIONS = 8;

    private static final int[] DX = {1, 0, -1, 0, 1, -1, -1, 1};
    private static final int[] DY = {0, 1, 0, -1, 1, 1, -1, -1};

    private Compass() {}

    public static int dx(int direction) {
        return DX[direction];
    }

    public static int dy(int direction) {
        return DY[direction];
    }

    /** What each direction adds to a cell's index in a grid of this width. */
    public static int[] offsets(int width) {
        return IntStream.range(0, DIRECTIONS)
                .map(direction -> DY[direction] * width + DX[direction])
                .toArray();
    }

    public static boolean isDiagonal(int direction) {
        return direction >= 4;
    }

    public static int opposite(int direction) {
        return direction ^ 2;
    }

    /** The direction of a step, or -1 if it does not lead to a neighbouring cell. */
    public static int of(long dx, long dy) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            if (DX[direction] == dx && DY[direction] == dy) {
                return direction;
            }
        }
        return -1;
    }
}
