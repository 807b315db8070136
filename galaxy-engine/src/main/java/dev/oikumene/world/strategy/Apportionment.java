package dev.oikumene.world.strategy;

import dev.oikumene.world.strategy.Candidates.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Shares the players out among the landmasses, so that each has about as much land to walk to. */
final class Apportionment {
    private Apportionment() {}

    /** The fair ways to do it, each a landmass for every player. Those that leave the poorest most land come first. */
    static List<List<Integer>> plans(Board board, Landmasses land, List<Candidate> candidates, int players) {
        Map<Integer, Integer> room = room(board, land, candidates, players);
        List<Integer> masses = new ArrayList<>(room.keySet());
        masses.sort(Comparator.comparingInt(mass -> -land.tiles(mass)));
        Set<List<Integer>> plans = new LinkedHashSet<>();
        // A mass that is too large or too small for the others is left empty, so every run of sizes is tried.
        for (int from = 0; from < masses.size(); from++) {
            for (int to = from + 1; to <= Math.min(masses.size(), from + players); to++) {
                plans.add(share(masses.subList(from, to), land, room, players));
            }
        }
        return plans.stream()
                .filter(plan ->
                        plan.size() == players && Landmasses.ratio(shares(land, plan)) <= Fairness.WALKABLE_RATIO)
                .sorted(Comparator.comparingDouble(
                        plan -> -Arrays.stream(shares(land, plan)).min().orElseThrow()))
                .toList();
    }

    private static double[] shares(Landmasses land, List<Integer> plan) {
        return land.shares(plan.stream().mapToInt(Integer::intValue).toArray());
    }

    /** How many starts fit on each mass that has any. */
    private static Map<Integer, Integer> room(Board board, Landmasses land, List<Candidate> candidates, int players) {
        Map<Integer, List<Integer>> seats = new TreeMap<>();
        // Row by row packs them closer than best first.
        candidates.stream().mapToInt(Candidate::centre).sorted().forEach(centre -> {
            List<Integer> taken = seats.computeIfAbsent(land.at(centre), mass -> new ArrayList<>());
            if (taken.size() < players
                    && taken.stream().allMatch(other -> board.distance(other, centre) >= Fairness.LEAST_GAP_TILES)) {
                taken.add(centre);
            }
        });
        Map<Integer, Integer> room = new TreeMap<>();
        seats.forEach((mass, taken) -> room.put(mass, taken.size()));
        return room;
    }

    /** Huntington and Hill's method, which makes the ratios of the shares least. Short if room runs out. */
    private static List<Integer> share(List<Integer> masses, Landmasses land, Map<Integer, Integer> room, int players) {
        List<Integer> plan = new ArrayList<>(masses);
        int[] seated = new int[masses.size()];
        Arrays.fill(seated, 1);
        while (plan.size() < players) {
            int next = -1;
            double strongest = 0;
            for (int at = 0; at < seated.length; at++) {
                double claim = land.tiles(masses.get(at)) / Math.sqrt(seated[at] * (seated[at] + 1.0));
                if (seated[at] < room.getOrDefault(masses.get(at), 0) && claim > strongest) {
                    strongest = claim;
                    next = at;
                }
            }
            if (next < 0) {
                break;
            }
            seated[next]++;
            plan.add(masses.get(next));
        }
        return plan.stream().sorted().toList();
    }
}
