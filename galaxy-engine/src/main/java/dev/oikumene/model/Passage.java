package dev.oikumene.model;

/** The cheapest way between two cells. The cost is rounded to three decimals. */
public record Passage(double cost, Track path) {
    public Passage reversed() {
        return new Passage(cost, path.reversed());
    }
}
