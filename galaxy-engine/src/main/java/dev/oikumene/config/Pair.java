package dev.oikumene.config;

/** A value for each axis. One number in a configuration sets both. */
public record Pair(double x, double y) {
    /** The distance from this pair, as a position, to a cell. */
    public double distanceTo(int cellX, int cellY) {
        return Math.sqrt((cellX - x) * (cellX - x) + (cellY - y) * (cellY - y));
    }
}
