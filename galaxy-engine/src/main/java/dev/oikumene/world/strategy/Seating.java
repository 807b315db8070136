package dev.oikumene.world.strategy;

import dev.oikumene.world.strategy.Candidates.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Chooses starts that are far apart, evenly spaced, good, and alike in their land. */
final class Seating {
    private static final int MOST_PASSES = 8;

    /** The search aims at this share of each limit, to leave a margin. */
    private static final double AIM = 0.8;

    private static final double PENALTY = 8;

    private final Board board;
    private final List<Candidate> candidates;
    private final IntUnaryOperator landmass;
    private final List<Candidate> seats = new ArrayList<>();

    private Seating(Board board, List<Candidate> candidates, IntUnaryOperator landmass) {
        this.landmass = landmass;
        this.board = board;
        this.candidates = candidates;
    }

    /** Fewer than {@code players} if there is no room for more. */
    static List<Candidate> choose(Board board, List<Candidate> candidates, int first, int players) {
        return choose(board, candidates, first, Collections.nCopies(players, 0), cell -> 0);
    }

    /** Keeps to a plan, which names a landmass for each player. Every candidate must lie on one of those. */
    static List<Candidate> choose(
            Board board, List<Candidate> candidates, int first, List<Integer> plan, IntUnaryOperator landmass) {
        Seating seating = new Seating(board, candidates, landmass);
        seating.spread(candidates.get(first), new ArrayList<>(plan));
        boolean moved = seating.seats.size() > 1;
        for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
            moved = false;
            for (int seat = 0; seat < seating.seats.size(); seat++) {
                moved |= seating.improve(seat);
            }
        }
        return seating.seats;
    }

    /** Each next start has the greatest product of its score and its distance from those before. */
    private void spread(Candidate first, List<Integer> vacant) {
        double[] nearest = new double[candidates.size()];
        Arrays.fill(nearest, Double.MAX_VALUE);
        Candidate next = first;
        double best = 1;
        while (best > 0 && !vacant.isEmpty()) {
            int taken = next.centre();
            seats.add(next);
            vacant.remove(Integer.valueOf(landmass.applyAsInt(taken)));
            best = 0;
            for (int at = 0; at < nearest.length; at++) {
                Candidate candidate = candidates.get(at);
                nearest[at] = Math.min(nearest[at], board.distance(taken, candidate.centre()));
                if (nearest[at] >= Fairness.LEAST_GAP_TILES
                        && nearest[at] * candidate.score() > best
                        && vacant.contains(landmass.applyAsInt(candidate.centre()))) {
                    best = nearest[at] * candidate.score();
                    next = candidate;
                }
            }
        }
    }

    /** Swaps one start for the candidate that makes the whole set best. */
    private boolean improve(int seat) {
        Candidate held = seats.remove(seat);
        int others = seats.size();
        double[] apart = Fairness.nearestRivals(
                board, seats.stream().mapToInt(Candidate::centre).toArray());
        double[] rivals = new double[others + 1];
        double[] land = new double[others + 1];
        Arrays.setAll(land, at -> at < others ? seats.get(at).land() : 0);
        ToDoubleFunction<Candidate> merit = candidate -> {
            rivals[others] = Double.MAX_VALUE;
            land[others] = candidate.land();
            double poverty = 1 / candidate.score();
            for (int at = 0; at < others; at++) {
                double distance = board.distance(seats.get(at).centre(), candidate.centre());
                rivals[at] = Math.min(apart[at], distance);
                rivals[others] = Math.min(rivals[others], distance);
                poverty += 1 / seats.get(at).score();
            }
            return rivals[others] < Fairness.LEAST_GAP_TILES ? 0 : merit(rivals, land) / (poverty * poverty);
        };
        Candidate best = held;
        double highest = merit.applyAsDouble(held);
        int home = landmass.applyAsInt(held.centre());
        for (Candidate candidate : candidates) {
            double value = landmass.applyAsInt(candidate.centre()) != home ? 0 : merit.applyAsDouble(candidate);
            if (value > highest) {
                highest = value;
                best = candidate;
            }
        }
        seats.add(seat, best);
        return best.centre() != held.centre();
    }

    private static double merit(double[] rivals, double[] land) {
        double crowding = 0;
        for (double distance : rivals) {
            crowding += 1 / distance;
        }
        double excess = Math.max(0, Fairness.variation(rivals) / Fairness.RIVAL_VARIATION - AIM)
                + Math.max(0, Fairness.variation(land) / Fairness.LAND_VARIATION - AIM);
        return 1 / (crowding * (1 + PENALTY * excess));
    }
}
