package dev.oikumene.galaxy.trade;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.TradeConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Ranks each Oikumene system's partners by GURPS Far Trader's bilateral trade number. */
public final class TradeRanking {
    /** The most route legs for each half point of distance penalty, from none up. */
    private static final int[] LEGS_PER_PENALTY = {1, 2, 5, 9, 19, 30, 60, 100, 200, 300, 600, 1000};
    /** Trade cannot exceed the smaller partner's trade number by more than this. */
    private static final double HEADROOM = 5;

    private TradeRanking() {}

    /** More trade first; among equals the nearer, by legs and then by distance; then in coordinate order. */
    private record Candidate(int member, double volume, int legs, double distance) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            if (volume != other.volume) {
                return Double.compare(other.volume, volume);
            }
            if (legs != other.legs) {
                return Integer.compare(legs, other.legs);
            }
            return distance != other.distance
                    ? Double.compare(distance, other.distance)
                    : Integer.compare(member, other.member);
        }
    }

    /** {@code systems} must be in coordinate order. Trade may pass through one of the Beyond that has a route. */
    public static List<TradePartner> rank(List<StarSystem> systems, List<Route> routes, TradeConfig config) {
        Set<String> ends = new HashSet<>();
        for (Route route : routes) {
            ends.add(route.originId());
            ends.add(route.destinationId());
        }
        List<StarSystem> members = systems.stream()
                .filter(system -> system.isOikumene() || ends.contains(system.id()))
                .toList();
        List<BitSet> neighbours = neighbours(members, routes);
        return Parallel.map(members.size(), member -> partnersOf(member, members, neighbours, config.partners()))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(TradePartner::systemId))
                .toList();
    }

    private static List<BitSet> neighbours(List<StarSystem> members, List<Route> routes) {
        Map<String, Integer> indexes = new HashMap<>();
        List<BitSet> neighbours = new ArrayList<>();
        for (StarSystem member : members) {
            indexes.put(member.id(), neighbours.size());
            neighbours.add(new BitSet());
        }
        for (Route route : routes) {
            int origin = requireNonNull(indexes.get(route.originId()));
            int destination = requireNonNull(indexes.get(route.destinationId()));
            neighbours.get(origin).set(destination);
            neighbours.get(destination).set(origin);
        }
        return neighbours;
    }

    /** A breadth-first search, one ring of legs at a time. */
    private static List<TradePartner> partnersOf(
            int member, List<StarSystem> members, List<BitSet> neighbours, int kept) {
        StarSystem home = members.get(member);
        TreeSet<Candidate> best = new TreeSet<>();
        double least = 0;
        BitSet seen = new BitSet();
        seen.set(member);
        BitSet ring = neighbours.get(member);
        for (int legs = 1; !ring.isEmpty(); legs++) {
            seen.or(ring);
            BitSet next = new BitSet();
            for (int other = ring.nextSetBit(0); other >= 0; other = ring.nextSetBit(other + 1)) {
                StarSystem partner = members.get(other);
                double volume = volume(
                        home.economics().worldTradeNumber(), partner.economics().worldTradeNumber(), legs);
                if (volume >= least && home.isOikumene() && partner.isOikumene()) {
                    best.add(new Candidate(other, volume, legs, home.position().distanceTo(partner.position())));
                }
                if (best.size() > kept) {
                    least = requireNonNull(best.pollLast()).volume();
                }
                next.or(neighbours.get(other));
            }
            next.andNot(seen);
            ring = next;
        }
        List<TradePartner> partners = new ArrayList<>();
        for (Candidate candidate : best) {
            partners.add(new TradePartner(
                    home.id(),
                    partners.size() + 1,
                    members.get(candidate.member()).id(),
                    candidate.volume(),
                    candidate.legs()));
        }
        return partners;
    }

    static double volume(double tradeNumber, double otherTradeNumber, int legs) {
        int halves = 0;
        while (halves < LEGS_PER_PENALTY.length && legs > LEGS_PER_PENALTY[halves]) {
            halves++;
        }
        return Numbers.clamp(
                tradeNumber + otherTradeNumber - halves / 2.0, 0, Math.min(tradeNumber, otherTradeNumber) + HEADROOM);
    }
}
