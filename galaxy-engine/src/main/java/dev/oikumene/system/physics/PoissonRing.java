package dev.oikumene.system.physics;

import dev.oikumene.kernel.Dice;
import java.util.ArrayList;
import java.util.List;

/** Bridson's Poisson-disc sampling (2007) of a ring whose outer radius is 1. */
final class PoissonRing {
    private static final int TRIES = 30;
    /** Cells of margin, so that a neighbourhood never leaves the grid. */
    private static final int REACH = 2;

    private final double hole;
    private final double spacing;
    private final double cell;
    private final int side;
    /** One more than the index of the spot in each cell, which is too small for two. */
    private final int[] grid;

    private final List<Spot> spots = new ArrayList<>();
    private final List<Spot> active = new ArrayList<>();

    record Spot(double x, double y) {}

    private PoissonRing(double hole, double spacing) {
        this.hole = hole;
        this.spacing = spacing;
        cell = spacing / Math.sqrt(2);
        side = (int) (2 / cell) + 1 + 2 * REACH;
        grid = new int[side * side];
    }

    static List<Spot> sample(double hole, double spacing, Dice dice) {
        return new PoissonRing(hole, spacing).fill(dice);
    }

    private List<Spot> fill(Dice dice) {
        Spot heading = step(dice);
        double scale = (1 + hole) / 2 / Math.sqrt(squared(heading.x(), heading.y()));
        add(new Spot(heading.x() * scale, heading.y() * scale));
        while (!active.isEmpty()) {
            int index = dice.below(active.size());
            if (!sprout(active.get(index), dice)) {
                active.set(index, active.get(active.size() - 1));
                active.remove(active.size() - 1);
            }
        }
        return spots;
    }

    private boolean sprout(Spot from, Dice dice) {
        for (int i = 0; i < TRIES; i++) {
            Spot step = step(dice);
            Spot spot = new Spot(from.x() + spacing * step.x(), from.y() + spacing * step.y());
            double squared = squared(spot.x(), spot.y());
            if (squared >= hole * hole && squared <= 1 && isClear(spot)) {
                add(spot);
                return true;
            }
        }
        return false;
    }

    /** A vector of length 1 to 2, by rejection, which needs no sine. */
    private static Spot step(Dice dice) {
        while (true) {
            double x = 4 * dice.unit() - 2;
            double y = 4 * dice.unit() - 2;
            if (squared(x, y) >= 1 && squared(x, y) <= 4) {
                return new Spot(x, y);
            }
        }
    }

    private boolean isClear(Spot spot) {
        int centre = cellOf(spot);
        for (int row = -REACH; row <= REACH; row++) {
            for (int column = -REACH; column <= REACH; column++) {
                int held = grid[centre + row * side + column];
                if (held > 0) {
                    Spot other = spots.get(held - 1);
                    if (squared(other.x() - spot.x(), other.y() - spot.y()) < spacing * spacing) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void add(Spot spot) {
        spots.add(spot);
        active.add(spot);
        grid[cellOf(spot)] = spots.size();
    }

    private int cellOf(Spot spot) {
        return ((int) ((spot.y() + 1) / cell) + REACH) * side + (int) ((spot.x() + 1) / cell) + REACH;
    }

    private static double squared(double x, double y) {
        return x * x + y * y;
    }
}
