package dev.oikumene.world.strategy;

import java.util.List;

/** Neighbouring tiles of one resource. No tile is in two clusters. */
public record Cluster(Resource resource, List<Integer> cells) {
    static final int SMALLEST = 3;
    static final int LARGEST = 7;

    boolean suits(Board board) {
        return cells.stream().allMatch(cell -> resource.suits(board, cell));
    }

    int tilesIn(BoardWindow window) {
        int count = 0;
        for (int cell : cells) {
            count += window.contains(cell) ? 1 : 0;
        }
        return count;
    }
}
