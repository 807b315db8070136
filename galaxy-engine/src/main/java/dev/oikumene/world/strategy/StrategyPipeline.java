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
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Makes a fair map of a planet, or says why there is none. */
public final class StrategyPipeline {
    private static final int ATTEMPTS = 12;
    private static final int LAND_TILES_PER_SOURCE = 110;

    /** For so many attempts, barren ground is passed over and a better map is waited for. */
    private static final int CHOOSY_ATTEMPTS = 6;

    private static final int ATTEMPTS_PER_PLAN = 2;

    private final World world;
    private final MapRules rules;
    private final int players;
    private final Landscape landscape;
    private final Board land;
    private final Landmasses masses;

    private StrategyPipeline(World world, MapRules rules, int players, int side) {
        this.world = world;
        this.rules = rules;
        this.players = players;
        landscape = new Landscape(world, rules, side);
        land = landscape.board();
        masses = Landmasses.of(land);
    }

    /** A map, the surface that it was made from, and how many attempts it took. */
    public record Result(StrategyMap map, Surface surface, int attempts) {
        public Landform landform() {
            return surface.landform();
        }
    }

    public static Result run(World world) {
        int players = requireNonNull(world.config().strategyMap()).players();
        Conditions planet = world.conditions();
        MapRules rules = MapRules.of(world.config().rules(), planet);
        if (rules.rivers() && !planet.hasRain()) {
            String lack = planet.oceanShare() == 0
                    ? "has no water"
                    : planet.hasAir() ? "is too hot for water" : "has no air, and so no rain";
            throw refusal(players, "every start needs a coast and fresh water, and the planet " + lack);
        }
        if (rules.living() && !planet.allowsLife()) {
            throw refusal(players, "every start needs food, and the planet is too cold for life");
        }
        // On a larger map the same islands have more tiles, so a wet planet may still have room.
        for (int side = Board.sideFor(players); ; side = Math.min(Board.LARGEST_SIDE, side * 3 / 2)) {
            try {
                return new StrategyPipeline(world, rules, players, side).onMap();
            } catch (GalaxyException refused) {
                if (side == Board.LARGEST_SIDE) {
                    throw refused;
                }
            }
        }
    }

    private Result onMap() {
        int dry = (int)
                land.squares().stream().filter(square -> square.kind().isLand()).count();
        if (dry < players * Homeland.LEAST_LAND) {
            throw refusal(
                    players,
                    "the planet has too little land: " + dry + " tiles, and each start needs " + Homeland.LEAST_LAND);
        }
        boolean drains = rules.rivers()
                && land.squares().stream().anyMatch(square -> square.kind().isSea());
        Result reserve = null;
        String reason = "";
        for (int attempt = 0; attempt < ATTEMPTS && (reserve == null || attempt < CHOOSY_ATTEMPTS); attempt++) {
            // The relief is the planet's and stays. Later attempts have more rivers, which opens more regions.
            Seed seed = world.seed().derive("strategy").derive(attempt);
            int sources = Math.max(land.side() / 20, dry * (4 + attempt) / (4 * LAND_TILES_PER_SOURCE));
            Board board = drains ? Rivers.run(land, landscape, sources, seed.derive("rivers")) : land;
            Prospecting ground = new Prospecting(board, seed.derive("resources").dice(), List.of());
            ground.scatter();
            boolean hardy = rules.onGlobe() && (!rules.living() || attempt >= CHOOSY_ATTEMPTS);
            Candidates candidates = Candidates.scan(board, ground.clusters(), hardy);
            List<Candidate> seats = seat(board, candidates.viable(), attempt, attempt == 0 ? 0 : seed.unit());
            if (seats.size() < players) {
                reason = rules.fairLand() && seat(board, candidates.viable(), 0).size() == players
                        ? "the starts cannot be shared among the landmasses so that each has a like share to walk to"
                        : shortage(seats.size(), candidates);
                continue;
            }
            StrategyMap map = settle(board, seats, ground.clusters(), seed.derive("balance"));
            List<String> problems = map.problems();
            if (!map.starts().stream()
                    .mapToInt(Start::city)
                    .allMatch(landscape.relief().ashore())) {
                problems.add("a start has no city site on the globe's land");
            }
            if (!problems.isEmpty()) {
                reason = problems.get(0);
                continue;
            }
            reserve = new Result(map, landscape.relief().surface(), attempt + 1);
            if (!rules.fairLand() || isFairWithoutDiagonals(map)) {
                break;
            }
        }
        if (reserve != null) {
            return reserve;
        }
        Conditions planet = world.conditions();
        throw refusal(
                players,
                "after " + ATTEMPTS + " attempts on the largest map, " + reason + ". The planet is "
                        + Math.round(100 * planet.oceanShare()) + "% sea, at " + planet.temperature() + " K");
    }

    /** Not a rule, but better for a game whose units cannot step across a corner. */
    private static boolean isFairWithoutDiagonals(StrategyMap map) {
        return Landmasses.ratio(Landmasses.withoutDiagonals(map.board()).shares(map.starts()))
                <= Fairness.WALKABLE_RATIO;
    }

    /** {@code luck}, from 0 to 1, picks the first start. */
    private List<Candidate> seat(Board board, List<Candidate> viable, int attempt, double luck) {
        if (!rules.fairLand()) {
            return seat(board, viable, luck);
        }
        List<List<Integer>> plans = Apportionment.plans(board, masses, viable, players);
        if (plans.isEmpty()) {
            return List.of();
        }
        List<Integer> plan = plans.get(attempt / ATTEMPTS_PER_PLAN % plans.size());
        List<Candidate> planned = viable.stream()
                .filter(seat -> plan.contains(masses.at(seat.centre())))
                .toList();
        return Seating.choose(board, planned, (int) (luck * planned.size()), plan, masses::at);
    }

    private List<Candidate> seat(Board board, List<Candidate> viable, double luck) {
        return viable.isEmpty() ? List.of() : Seating.choose(board, viable, (int) (luck * viable.size()), players);
    }

    private StrategyMap settle(Board natural, List<Candidate> seats, List<Cluster> scattered, Seed seed) {
        int[] centres = seats.stream().mapToInt(Candidate::centre).toArray();
        Board board = Blending.run(natural, centres);
        Prospecting ground = new Prospecting(board, seed.dice(), scattered);
        Rebalancing.run(board, centres, ground);
        List<Cluster> clusters = ground.clusters();
        TileRelief relief = landscape.relief();
        return new StrategyMap(board, clusters, Parallel.map(seats.size(), seat -> {
            IntPredicate allowed =
                    relief.ashore().and(cell -> !rules.fairLand() || masses.at(cell) == masses.at(centres[seat]));
            return Start.settle(seat + 1, seats.get(seat), board, clusters, allowed, relief.inland());
        }));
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
