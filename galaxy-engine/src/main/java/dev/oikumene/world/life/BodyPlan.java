package dev.oikumene.world.life;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A creature from the front: sixteen rows from the top, each with a letter for every cell. {@code B} is body, {@code L}
 * limb, {@code H} head and a dot nothing.
 */
public record BodyPlan(List<String> rows) {
    public static final int SIDE = 16;
    static final int CELLS = SIDE * SIDE;
    static final char NOTHING = '.';
    static final char BODY = 'B';
    static final char LIMB = 'L';
    static final char HEAD = 'H';
    static final int DEEPEST = 3;

    char at(int column, int row) {
        return column < 0 || column >= SIDE || row < 0 || row >= SIDE
                ? NOTHING
                : rows.get(row).charAt(column);
    }

    /** How many voxels a cell has before the plan, and as many behind it: its steps from the outline, up to three. */
    public int depth(int column, int row) {
        int depth = DEEPEST;
        for (int dy = -DEEPEST; dy <= DEEPEST; dy++) {
            for (int dx = -DEEPEST; dx <= DEEPEST; dx++) {
                depth = at(column + dx, row + dy) == NOTHING ? Math.min(depth, Math.abs(dx) + Math.abs(dy)) : depth;
            }
        }
        return depth;
    }

    /** Whether it is mirrored, in one piece, and has a head. */
    boolean isSound() {
        boolean[] cells = cells(part -> part != NOTHING);
        return rows.stream().allMatch(row -> row.contentEquals(new StringBuilder(row).reverse()))
                && Arrays.equals(cells, Morphogenesis.largestPiece(cells))
                && rows.stream().anyMatch(row -> row.indexOf(HEAD) >= 0);
    }

    private boolean[] cells(IntPredicate wanted) {
        boolean[] cells = new boolean[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            cells[cell] = wanted.test(at(cell % SIDE, cell / SIDE));
        }
        return cells;
    }
}
