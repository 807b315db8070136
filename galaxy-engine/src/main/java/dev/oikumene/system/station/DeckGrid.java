package dev.oikumene.system.station;

/** A rectangle of cells numbered row by row. A set of sides is a mask with bit {@code 1 << side}. */
record DeckGrid(int width, int height) {
    static final int NORTH = 0;
    static final int EAST = 1;
    static final int SOUTH = 2;
    static final int WEST = 3;
    static final int SIDES = 4;
    static final int OUTSIDE = -1;

    static int opposite(int side) {
        return side ^ 2;
    }

    static boolean has(int sides, int side) {
        return (sides & (1 << side)) != 0;
    }

    int size() {
        return width * height;
    }

    int x(int cell) {
        return cell % width;
    }

    int y(int cell) {
        return cell / width;
    }

    int cell(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : y * width + x;
    }

    int beside(int cell, int side) {
        return switch (side) {
            case NORTH -> cell(x(cell), y(cell) - 1);
            case EAST -> cell(x(cell) + 1, y(cell));
            case SOUTH -> cell(x(cell), y(cell) + 1);
            default -> cell(x(cell) - 1, y(cell));
        };
    }
}
