package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tiles, their resources, and a start for each player. */
public record StrategyMap(Board board, List<Cluster> clusters, List<Start> starts) {
    public Fairness fairness() {
        return Fairness.of(board, clusters, starts);
    }

    /** A sentence for each rule that the map breaks. */
    public List<String> problems() {
        List<String> problems = fairness().flaws(board);
        forbid(problems, cell -> board.at(cell).river() > 0 && !reachesWater(cell), "river", "does not end in water");
        MapRules rules = board.rules();
        if (rules.onGlobe()) {
            forbid(problems, this::climbs, "river", "climbs");
            forbid(problems, cell -> !rules.sea() && board.at(cell).kind().isSea(), "sea", "is on a dry planet");
            forbid(
                    problems,
                    cell -> !rules.rivers() && board.at(cell).hasFreshWater(),
                    "river or lake",
                    "is on a planet without running water");
            forbid(
                    problems,
                    cell -> !rules.living() && board.at(cell).kind().isGreen(),
                    "forest or grass",
                    "is on a planet that is not green");
        }
        Set<Integer> taken = new HashSet<>();
        for (Cluster cluster : clusters) {
            if (!cluster.cells().stream().allMatch(taken::add) || !cluster.suits(board)) {
                problems.add("the cluster at " + place(cluster.cells().get(0))
                        + " lies on ground that is taken or does not suit it");
            }
        }
        return problems;
    }

    private void forbid(List<String> problems, IntPredicate wrong, String what, String fault) {
        IntStream.range(0, board.size())
                .filter(wrong)
                .findFirst()
                .ifPresent(cell -> problems.add("the " + what + " at " + place(cell) + " " + fault));
    }

    private boolean climbs(int cell) {
        int next =
                board.at(cell).flow() < 0 ? -1 : board.step(cell, board.at(cell).flow());
        return next >= 0 && board.at(next).elevation() > board.at(cell).elevation();
    }

    private boolean reachesWater(int source) {
        int cell = source;
        for (int steps = 0; steps < board.size() && cell >= 0 && board.at(cell).flow() >= 0; steps++) {
            cell = board.step(cell, board.at(cell).flow());
        }
        return cell >= 0 && !board.at(cell).kind().isLand();
    }

    private String place(int cell) {
        return board.x(cell) + "," + board.y(cell);
    }

    /** The hashes of its layers, by name. */
    public Map<String, String> layers() {
        Digest tiles = new Digest().add(board.side());
        for (StrategyTile square : board.squares()) {
            tiles.add(square.elevation())
                    .add(square.kind().name())
                    .add(square.zone().name());
            tiles.add(square.river())
                    .add(square.flow())
                    .add(square.coastal() ? 1 : 0)
                    .add(square.fertile() ? 1 : 0);
        }
        for (Cluster cluster : clusters) {
            tiles.add(cluster.resource().name()).add(cluster.cells().size());
            cluster.cells().forEach(cell -> tiles.add((long) cell));
        }
        Digest seats = new Digest();
        starts.forEach(start -> seats.add(start.centre()).add(start.city()).add(Numbers.scaled(start.score(), 3)));
        return Map.of("tiles", tiles.hex(), "starts", seats.hex());
    }
}
