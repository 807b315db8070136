package dev.oikumene.model;

/** A cell of the galaxy's grid. Points sort in coordinate order: by x, then by y. */
public record Point(int x, int y) implements Comparable<Point> {
    public double distanceTo(Point other) {
        double dx = (double) x - other.x;
        double dy = (double) y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public int compareTo(Point other) {
        return x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
