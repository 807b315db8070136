package dev.oikumene.world.terrain;

import dev.oikumene.kernel.ByteGrid;
import java.util.Arrays;
import java.util.Set;

/** Wolfram's 256 elementary cellular automata. */
public final class ElementaryRule {
    // Each is the lowest of up to four rules that differ only by a mirror or an exchange of 0 and 1.
    private static final Set<Integer> UNIFORM = Set.of(0, 8, 32, 40, 128, 136, 160, 168);
    private static final Set<Integer> CHAOTIC = Set.of(18, 22, 30, 45, 60, 73, 90, 105, 122, 126, 146, 150);
    private static final Set<Integer> COMPLEX = Set.of(41, 54, 106, 110);

    private ElementaryRule() {}

    /** A cell's next state, from its own and its neighbours', each 0 or 1. */
    public static int next(int rule, int left, int centre, int right) {
        return (rule >> (left << 2 | centre << 1 | right)) & 1;
    }

    /** A row for each generation, starting with the given one. Rows wrap. */
    static ByteGrid run(int rule, byte[] first, int generations) {
        int width = first.length;
        byte[] cells = Arrays.copyOf(first, width * generations);
        for (int above = 0; above < cells.length - width; above += width) {
            int left = cells[above + width - 1];
            for (int column = 0; column < width; column++) {
                int centre = cells[above + column];
                int right = cells[column + 1 == width ? above : above + column + 1];
                cells[above + width + column] = (byte) next(rule, left, centre, right);
                left = centre;
            }
        }
        return new ByteGrid(width, generations, cells);
    }

    /** What grows from one live cell in the middle, for as long as it has room. */
    static ByteGrid fromOneCell(int rule, int generations) {
        byte[] first = new byte[2 * generations + 1];
        first[generations] = 1;
        return run(rule, first, generations);
    }

    /** 1 becomes uniform, 2 repeats, 3 is chaotic, 4 has structures that move and collide. */
    public static int wolframClass(int rule) {
        int lowest = Math.min(Math.min(rule, mirror(rule)), Math.min(inverse(rule), inverse(mirror(rule))));
        return UNIFORM.contains(lowest) ? 1 : CHAOTIC.contains(lowest) ? 3 : COMPLEX.contains(lowest) ? 4 : 2;
    }

    private static int mirror(int rule) {
        return (rule & 0b10100101) | (rule & 0b01010000) >> 3 | (rule & 0b00001010) << 3;
    }

    private static int inverse(int rule) {
        return Integer.reverse(~rule) >>> 24;
    }
}
