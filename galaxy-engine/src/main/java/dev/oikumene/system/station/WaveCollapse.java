package dev.oikumene.system.station;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.IntStack;
import dev.oikumene.kernel.Seed;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Wave function collapse with backtracking. Besides fitting its neighbours, every cell that is not open space must be
 * joined to all the others by doors.
 */
final class WaveCollapse {
    private final DeckGrid grid;
    private final Tileset tiles;
    private final Weights weights;
    private final Seed seed;
    private int contradictions;

    /** How likely a tile is in a cell; 0 forbids it. */
    interface Weights {
        int of(int cell, int kind, int doors);
    }

    WaveCollapse(DeckGrid grid, Tileset tiles, Weights weights, Seed seed) {
        this.grid = grid;
        this.tiles = tiles;
        this.weights = weights;
        this.seed = seed;
    }

    /** The tile of each cell. The search is complete, so it fails only if the rules have no solution. */
    int[] collapse() {
        BitSet[] options = new BitSet[grid.size()];
        IntStack changed = new IntStack();
        for (int cell = 0; cell < options.length; cell++) {
            options[cell] = permitted(cell);
            changed.push(cell);
        }
        Optional<BitSet[]> solved = propagate(options, changed) ? search(options) : Optional.empty();
        return Arrays.stream(solved.orElseThrow(() -> new IllegalStateException("The tile rules have no solution")))
                .mapToInt(only -> only.nextSetBit(0))
                .toArray();
    }

    /** How many choices had to be taken back. */
    int contradictions() {
        return contradictions;
    }

    private BitSet permitted(int cell) {
        int edges = 0;
        for (int side = 0; side < DeckGrid.SIDES; side++) {
            edges |= grid.beside(cell, side) == DeckGrid.OUTSIDE ? 1 << side : 0;
        }
        BitSet permitted = new BitSet();
        for (int tile = 0; tile < tiles.size(); tile++) {
            permitted.set(tile, (Tileset.doors(tile) & edges) == 0 && weight(cell, tile) > 0);
        }
        return permitted;
    }

    // Sets are replaced and never changed, so a shallow copy of the array is a snapshot.
    private Optional<BitSet[]> search(BitSet[] options) {
        int cell = leastOpen(options);
        if (cell == DeckGrid.OUTSIDE) {
            return Optional.of(options);
        }
        BitSet untried = (BitSet) options[cell].clone();
        Dice dice = seed.at(grid.x(cell), grid.y(cell)).dice();
        while (!untried.isEmpty()) {
            int tile = draw(cell, untried, dice);
            untried.clear(tile);
            BitSet[] trial = options.clone();
            trial[cell] = new BitSet();
            trial[cell].set(tile);
            IntStack changed = new IntStack();
            changed.push(cell);
            Optional<BitSet[]> solved = propagate(trial, changed) ? search(trial) : Optional.empty();
            if (solved.isPresent()) {
                return solved;
            }
            contradictions++;
        }
        return Optional.empty();
    }

    private static int leastOpen(BitSet[] options) {
        int best = DeckGrid.OUTSIDE;
        int fewest = Integer.MAX_VALUE;
        for (int cell = 0; cell < options.length; cell++) {
            int count = options[cell].cardinality();
            if (count > 1 && count < fewest) {
                best = cell;
                fewest = count;
            }
        }
        return best;
    }

    private int draw(int cell, BitSet untried, Dice dice) {
        int left = dice.below(untried.stream().map(tile -> weight(cell, tile)).sum());
        int tile = -1;
        while (left >= 0) {
            tile = untried.nextSetBit(tile + 1);
            left -= weight(cell, tile);
        }
        return tile;
    }

    private int weight(int cell, int tile) {
        return weights.of(cell, Tileset.kind(tile), Tileset.doors(tile));
    }

    /** False on a contradiction. */
    private boolean propagate(BitSet[] options, IntStack changed) {
        while (!changed.isEmpty()) {
            int cell = changed.pop();
            if (options[cell].isEmpty()) {
                return false;
            }
            for (int side = 0; side < DeckGrid.SIDES; side++) {
                int next = grid.beside(cell, side);
                if (next != DeckGrid.OUTSIDE) {
                    BitSet narrowed = tiles.fitting(options[cell], side);
                    narrowed.and(options[next]);
                    if (!narrowed.equals(options[next])) {
                        options[next] = narrowed;
                        changed.push(next);
                    }
                }
            }
        }
        return mayConnect(options);
    }

    private boolean mayConnect(BitSet[] options) {
        DisjointSets joined = new DisjointSets(options.length);
        int space = 0;
        for (int cell = 0; cell < options.length; cell++) {
            space += Tileset.kind(options[cell].nextSetBit(0)) == 0 ? 1 : 0;
            for (int side = DeckGrid.EAST; side <= DeckGrid.SOUTH; side++) {
                if (tiles.mayOpen(options[cell], side)) {
                    joined.merge(cell, grid.beside(cell, side));
                }
            }
        }
        return joined.groups() - space <= 1;
    }
}
