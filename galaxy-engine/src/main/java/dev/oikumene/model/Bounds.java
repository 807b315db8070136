package dev.oikumene.model;

/** A rectangle of cells, from its least corner. */
public record Bounds(int originX, int originY, int width, int height) {
    public boolean contains(Point point) {
        long column = (long) point.x() - originX;
        long row = (long) point.y() - originY;
        return column >= 0 && column < width && row >= 0 && row < height;
    }

    public long cells() {
        return (long) width * height;
    }
}
