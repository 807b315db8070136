package dev.oikumene.world.life;

import static dev.oikumene.world.life.BodyPlan.CELLS;
import static dev.oikumene.world.life.BodyPlan.SIDE;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Grows body plans with a two-dimensional automaton. Bit n of each mask says what n live neighbours do. */
record Morphogenesis(int births, int survivals) {
    private static final int GENERATIONS = 3;
    private static final int FEWEST_CELLS = 44;
    private static final int HALF = SIDE / 2;

    /** Rules that round off a blob and yet keep a thin limb; one of them serves a whole planet. */
    private static final List<Morphogenesis> RULES = List.of(
            new Morphogenesis(0b111100000, 0b111111100),
            new Morphogenesis(0b111000000, 0b111111100),
            new Morphogenesis(0b110100000, 0b111111110),
            new Morphogenesis(0b111000000, 0b111111110));

    static Morphogenesis of(Seed planet) {
        return RULES.get(planet.dice().below(RULES.size()));
    }

    BodyPlan grow(Dice dice, boolean swims) {
        while (true) {
            boolean[] cells = embryo(dice, swims);
            for (int generation = 0; generation < GENERATIONS; generation++) {
                cells = next(cells);
            }
            boolean[] piece = largestPiece(cells);
            if (IntStream.range(0, CELLS)
                            .filter(cell -> piece[cell] && piece[mirror(cell)])
                            .count()
                    >= FEWEST_CELLS) {
                return name(piece);
            }
        }
    }

    /** The first generation is a random trunk, head and limbs, with noise. Pure noise grows into ink blots. */
    private static boolean[] embryo(Dice dice, boolean swims) {
        boolean[] cells = new boolean[CELLS];
        int neck = dice.between(3, 6);
        int hips = dice.between(neck + 4, swims ? 13 : 12);
        double girth = Numbers.lerp(1.8, swims ? 3.6 : 4.8, dice.unit());
        sow(cells, dice, (neck + hips) / 2.0, girth, (hips - neck) / 2.0 + 0.7);
        sow(cells, dice, neck - 1.5, Numbers.lerp(1.6, 3.4, dice.unit()), 2.1);
        int root = (int) Math.max(1, girth - 1);
        sprout(cells, dice, swims ? 0 : root - 1, hips - 1, SIDE, swims ? 0.45 : 0.25, 1);
        for (int limbs = dice.between(1, 2); limbs > 0; limbs--) {
            sprout(
                    cells,
                    dice,
                    root,
                    dice.between(neck + 1, hips - 2),
                    dice.between(5, 9),
                    0.68,
                    swims || dice.below(3) > 0 ? 1 : -1);
        }
        sprout(cells, dice, 1, neck - 2, swims ? 0 : dice.below(7), 0.5, -1);
        for (int cell = 0; cell < CELLS; cell++) {
            cells[cell] = cell % SIDE >= HALF ? cells[cell] : cells[mirror(cell)];
        }
        return cells;
    }

    private static void sow(boolean[] cells, Dice dice, double middle, double across, double down) {
        for (int cell = 0; cell < CELLS; cell++) {
            int row = cell / SIDE;
            double x = (cell % SIDE - HALF + 0.5) / across;
            double y = (row - middle) / down;
            cells[cell] |= x * x + y * y < 0.75 + 0.6 * dice.unit();
        }
    }

    /** A random walk from a cell that is {@code out} from the spine. */
    private static void sprout(boolean[] cells, Dice dice, int out, int row, int steps, double outward, int downward) {
        for (int step = 0; step < steps && out < HALF && row >= 0 && row < SIDE; step++) {
            cells[row * SIDE + HALF + out] = true;
            if (step % 2 == 0 && out + 1 < HALF) {
                cells[row * SIDE + HALF + out + 1] = true;
            }
            if (dice.unit() < outward) {
                out++;
            } else {
                row += downward;
            }
        }
    }

    boolean[] next(boolean[] cells) {
        boolean[] next = new boolean[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            next[cell] = (((cells[cell] ? survivals : births) >> around(cells, cell)) & 1) == 1;
        }
        return next;
    }

    /** Cells are joined by their sides. */
    static boolean[] largestPiece(boolean[] cells) {
        DisjointSets pieces = pieces(cells);
        int largest = IntStream.range(0, CELLS)
                .boxed()
                .max(Comparator.comparingInt(pieces::sizeOfGroup))
                .orElseThrow();
        boolean[] piece = new boolean[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            piece[cell] = cells[cell] && pieces.together(cell, largest);
        }
        return piece;
    }

    private static DisjointSets pieces(boolean[] cells) {
        DisjointSets pieces = new DisjointSets(CELLS);
        for (int cell = 0; cell < CELLS; cell++) {
            if (cells[cell] && cell % SIDE > 0 && cells[cell - 1]) {
                pieces.merge(cell, cell - 1);
            }
            if (cells[cell] && cell >= SIDE && cells[cell - SIDE]) {
                pieces.merge(cell, cell - SIDE);
            }
        }
        return pieces;
    }

    /** The body is what is thick, limbs are what protrudes, and the head is the top of the spine. */
    private static BodyPlan name(boolean[] cells) {
        boolean[] core = new boolean[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            core[cell] = cells[cell] && around(cells, cell) == Compass.DIRECTIONS;
        }
        int crown = IntStream.range(0, SIDE)
                .filter(row -> cells[row * SIDE + HALF])
                .findFirst()
                .orElseThrow();
        StringBuilder parts = new StringBuilder();
        for (int cell = 0; cell < CELLS; cell++) {
            boolean thick = core[cell] || around(core, cell) > 0;
            boolean head = cell / SIDE >= crown && cell / SIDE < crown + 3 && Math.abs(cell % SIDE - HALF + 0.5) < 3;
            parts.append(
                    !cells[cell] ? BodyPlan.NOTHING : head ? BodyPlan.HEAD : thick ? BodyPlan.BODY : BodyPlan.LIMB);
        }
        return new BodyPlan(IntStream.range(0, SIDE)
                .mapToObj(row -> parts.substring(row * SIDE, (row + 1) * SIDE))
                .toList());
    }

    private static int around(boolean[] cells, int cell) {
        int live = 0;
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            int x = cell % SIDE + Compass.dx(direction);
            int y = cell / SIDE + Compass.dy(direction);
            live += x >= 0 && x < SIDE && y >= 0 && y < SIDE && cells[y * SIDE + x] ? 1 : 0;
        }
        return live;
    }

    private static int mirror(int cell) {
        return cell + SIDE - 1 - 2 * (cell % SIDE);
    }
}
