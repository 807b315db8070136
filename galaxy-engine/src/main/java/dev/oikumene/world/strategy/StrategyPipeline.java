package dev.oikumene.world.strategy;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.World;
import dev.oikumene.world.strategy.Candidates.Candidate;
import dev.oikumene.world.terrain.Landform;
import dev.oikumene.world.terrain.Surface;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes a fair map of a planet, or says why there is none. */
public final class StrategyPipeline {
    private static final int ATTEMPTS = 12;
    private static final int LAND_TILES_PER_SOURCE = 110;

    private StrategyPipeline() {}

    /** A map, the relief that it was made from, and how many attempts it took. */
    public record Result(StrategyMap map, Landform landform, int attempts) {}

    public static Result run(World world) {
        int players = requireNonNull(world.config().strategyMap()).players();
        Conditions planet = world.conditions();
        if (!planet.hasRain()) {
            String lack = planet.oceanShare() == 0
                    ? "has no water"
                    : planet.hasAir() ? "is too hot for water" : "has no air, and so no rain";
            throw refusal(players, "every start needs a coast and fresh water, and the planet " + lack);
        }
        if (!planet.allowsLife()) {
            throw refusal(players, "every start needs food, and the planet is too cold for life");
        }
        // On a larger map the same islands have more tiles, so a wet planet may still have room.
        for (int side = Board.sideFor(players); ; side = Math.min(Board.LARGEST_SIDE, side * 3 / 2)) {
            try {
                return onMap(world, players, side);
            } catch (GalaxyException refused) {
                if (side == Board.LARGEST_SIDE) {
                    throw refused;
                }
            }
        }
    }

    private static Result onMap(World world, int players, int side) {
        Conditions planet = world.conditions();
        Surface surface = Surface.ofTiles(world, side, side);
        Board land = Landscape.of(world, surface);
        int dry = (int)
                land.squares().stream().filter(square -> square.kind().isLand()).count();
        if (dry < players * Homeland.LEAST_LAND) {
            throw refusal(
                    players,
                    "the planet has too little land: " + dry + " tiles, and each start needs " + Homeland.LEAST_LAND);
        }
        String reason = "";
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            // The relief is the planet's and stays. Later attempts have more rivers, which opens more regions.
            Seed seed = world.seed().derive("strategy").derive(attempt);
            int sources = Math.max(side / 20, dry * (4 + attempt) / (4 * LAND_TILES_PER_SOURCE));
            Board board = Rivers.run(land, surface, sources, seed.derive("rivers"));
            Prospecting ground = new Prospecting(board, seed.derive("resources").dice(), List.of());
            ground.scatter();
            Candidates candidates = Candidates.scan(board, ground.clusters());
            List<Candidate> viable = candidates.viable();
            int first = attempt == 0 ? 0 : (int) (seed.unit() * viable.size());
            List<Candidate> seats = viable.isEmpty() ? List.of() : Seating.choose(board, viable, first, players);
            if (seats.size() < players) {
                reason = shortage(seats.size(), candidates);
                continue;
            }
            StrategyMap map = settle(board, seats, ground.clusters(), seed.derive("balance"));
            List<String> problems = map.problems();
            if (problems.isEmpty()) {
                return new Result(map, surface.landform(), attempt + 1);
            }
            reason = problems.get(0);
        }
        throw refusal(
                players,
                "after " + ATTEMPTS + " attempts on the largest map, " + reason + ". The planet is "
                        + Math.round(100 * planet.oceanShare()) + "% sea, at " + planet.temperature() + " K");
    }

    private static StrategyMap settle(Board natural, List<Candidate> seats, List<Cluster> scattered, Seed seed) {
        int[] centres = seats.stream().mapToInt(Candidate::centre).toArray();
        Board board = Blending.run(natural, centres);
        Prospecting ground = new Prospecting(board, seed.dice(), scattered);
        Rebalancing.run(board, centres, ground);
        List<Cluster> clusters = ground.clusters();
        return new StrategyMap(
                board,
                clusters,
                Parallel.map(seats.size(), seat -> Start.settle(seat + 1, seats.get(seat), board, clusters)));
    }

    private static String shortage(int seats, Candidates candidates) {
        return "there is room for " + seats + " of them; other regions have "
                + candidates.rejected().entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .map(flaw -> flaw.getKey() + " (" + Numbers.grouped(flaw.getValue()) + ")")
                        .collect(Collectors.joining(", "));
    }

    private static GalaxyException refusal(int players, String reason) {
        return new GalaxyException("No fair strategy map for " + players + " players: " + reason
                + ". Choose another planet, terrain, seed or strategyMap.players.");
    }
}
