package dev.oikumene.world.strategy;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays clusters of resources on a board: first everywhere, then where a start needs them. */
final class Prospecting {
    private static final int GAP_TILES = 4;

    private final Board board;
    private final Dice dice;
    private final boolean[] taken;
    private final List<Cluster> clusters = new ArrayList<>();

    /** Starts with those of the clusters that suit the board. */
    Prospecting(Board board, Dice dice, List<Cluster> laid) {
        this.board = board;
        this.dice = dice;
        taken = new boolean[board.size()];
        laid.stream().filter(cluster -> cluster.suits(board)).forEach(this::lay);
    }

    List<Cluster> clusters() {
        return List.copyOf(clusters);
    }

    void scatter() {
        boolean[] crowded = new boolean[board.size()];
        for (Resource resource : Resource.values()) {
            int[] ground = suitable(resource, IntStream.range(0, board.size()));
            int wanted = (ground.length + resource.tilesPerCluster() - 1) / resource.tilesPerCluster();
            for (int tries = 0; wanted > 0 && tries < ground.length; tries++) {
                int heart = ground[dice.below(ground.length)];
                if (!crowded[heart] && grow(resource, heart, dice.between(Cluster.SMALLEST, Cluster.LARGEST))) {
                    wanted--;
                    for (int cell :
                            BoardWindow.around(board, heart, 2 * GAP_TILES - 1).cells()) {
                        crowded[cell] = true;
                    }
                }
            }
        }
    }

    /** Adds a cluster of one of the wanted resources that starts on one of the cells, if there is room for any. */
    boolean add(Predicate<Resource> wanted, int[] cells, int size) {
        List<Resource> choices = new ArrayList<>(Stream.of(Resource.values())
                .filter(wanted)
                .filter(resource -> resource.occurs(board.rules()))
                .toList());
        while (!choices.isEmpty()) {
            Resource resource = choices.remove(dice.below(choices.size()));
            int[] ground = suitable(resource, Arrays.stream(cells));
            int first = dice.below(Math.max(1, ground.length));
            for (int at = 0; at < ground.length; at++) {
                if (grow(resource, ground[(first + at) % ground.length], size)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int[] suitable(Resource resource, IntStream cells) {
        return cells.filter(cell -> resource.suits(board, cell)).toArray();
    }

    private boolean grow(Resource resource, int heart, int size) {
        List<Integer> cells = new ArrayList<>();
        List<Integer> fringe = new ArrayList<>(taken[heart] ? List.of() : List.of(heart));
        while (cells.size() < size && !fringe.isEmpty()) {
            int cell = fringe.remove(dice.below(Math.min(fringe.size(), Compass.DIRECTIONS)));
            cells.add(cell);
            for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                int next = board.step(cell, direction);
                if (next >= 0
                        && !taken[next]
                        && !cells.contains(next)
                        && !fringe.contains(next)
                        && resource.suits(board, next)) {
                    fringe.add(next);
                }
            }
        }
        if (cells.size() < Cluster.SMALLEST) {
            return false;
        }
        lay(new Cluster(resource, List.copyOf(cells)));
        return true;
    }

    private void lay(Cluster cluster) {
        cluster.cells().forEach(cell -> taken[cell] = true);
        clusters.add(cluster);
    }
}
