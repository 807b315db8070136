package dev.oikumene.model;

/** A cell of space, in chart units. The charted system at (x, y) is at (x, y, 0) of galaxy 0. */
public record Position(long x, long y, long z) {
    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
