package dev.oikumene.world.terrain;

import dev.oikumene.kernel.ByteGrid;

/**
 * The character of a world's automaton. The last three run from 0 to 1.
 *
 * @param density the share of live cells
 * @param symmetry of the pattern that grows from one cell, the share that has a mirror image
 * @param complexity the entropy, in bits a cell, along the direction of time in which it is least
 */
public record RuleTraits(int rule, int wolframClass, double density, double symmetry, double complexity) {
    private static final int WORD_CELLS = 8;
    private static final int SYMMETRY_GENERATIONS = 64;

    static RuleTraits measure(int rule, ByteGrid pattern) {
        double live = 0;
        for (byte cell : pattern.cells()) {
            live += cell;
        }
        // A pattern that only slides sideways is not complex, though any one column of it looks random.
        double least = Math.min(entropy(pattern, 0), Math.min(entropy(pattern, -1), entropy(pattern, 1)));
        return new RuleTraits(
                rule, ElementaryRule.wolframClass(rule), live / pattern.cells().length, symmetry(rule), least);
    }

    private static double symmetry(int rule) {
        ByteGrid grown = ElementaryRule.fromOneCell(rule, SYMMETRY_GENERATIONS);
        int both = 0;
        int either = 0;
        for (int row = 0; row < grown.height(); row++) {
            int background = grown.get(0, row);
            for (int step = 1; step <= row; step++) {
                int left = grown.get(SYMMETRY_GENERATIONS - step, row) ^ background;
                int right = grown.get(SYMMETRY_GENERATIONS + step, row) ^ background;
                both += left & right;
                either += left | right;
            }
        }
        return either == 0 ? 1 : (double) both / either;
    }

    private static double entropy(ByteGrid pattern, int drift) {
        int[] counts = new int[1 << WORD_CELLS];
        int words = 0;
        for (int row = 0; row + WORD_CELLS <= pattern.height(); row += WORD_CELLS) {
            for (int column = WORD_CELLS; column < pattern.width() - WORD_CELLS; column++) {
                int word = 0;
                for (int step = 0; step < WORD_CELLS; step++) {
                    word = word << 1 | pattern.get(column + drift * step, row + step);
                }
                counts[word]++;
                words++;
            }
        }
        double nats = 0;
        for (int count : counts) {
            nats += count == 0 ? 0 : count * StrictMath.log((double) words / count);
        }
        return nats / words / StrictMath.log(counts.length);
    }
}
