package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.IntStack;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Cells of a square raster that hang together by their sides, in ascending order. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CellPatch(int[] cells) {
    /** An outline keeps this share of a cell away from every centre, so that no two outlines touch. */
    private static final double CLEARANCE = 0.15;

    /** Towards a cell's north, east, south and west side. */
    private static final int[] EAST = {0, 1, 0, -1};

    private static final int[] SOUTH = {-1, 0, 1, 0};

    static boolean isEdge(int size, int cell) {
        return cell % size % (size - 1) == 0 || cell / size % (size - 1) == 0;
    }

    /** Largest first. */
    static List<CellPatch> all(int size, IntPredicate inside) {
        BitSet seen = new BitSet();
        List<CellPatch> patches = new ArrayList<>();
        for (int cell = 0; cell < size * size; cell++) {
            if (!seen.get(cell) && inside.test(cell)) {
                patches.add(new CellPatch(flood(size, cell, Compass.DIRECTIONS / 2, inside, seen)));
            }
        }
        patches.sort(Comparator.comparingInt(patch -> -patch.cells.length));
        return patches;
    }

    /** The unseen cells that the first so many compass directions lead to from the first of them. They are then seen. */
    static int[] flood(int size, int start, int directions, IntPredicate inside, BitSet seen) {
        BitSet found = new BitSet();
        IntStack open = new IntStack();
        seen.set(start);
        open.push(start);
        while (!open.isEmpty()) {
            int cell = open.pop();
            found.set(cell - start);
            openNeighbours(size, cell, directions, inside, seen, open);
        }
        int[] cells = new int[found.cardinality()];
        for (int at = 0, cell = -1; at < cells.length; at++) {
            cell = found.nextSetBit(cell + 1);
            cells[at] = start + cell;
        }
        return cells;
    }

    private static void openNeighbours(
            int size, int cell, int directions, IntPredicate inside, BitSet seen, IntStack open) {
        int row = cell / size;
        int column = cell - row * size;
        for (int direction = 0; direction < directions; direction++) {
            int next = Numbers.clamp(row + Compass.dy(direction), 0, size - 1) * size
                    + Numbers.clamp(column + Compass.dx(direction), 0, size - 1);
            if (!seen.get(next) && inside.test(next)) {
                seen.set(next);
                open.push(next);
            }
        }
    }

    /** Runs between its centres and the others, where {@code depth}, which is positive inside, would be 0. */
    Polygon outline(ContinentPlan plan, IntToDoubleFunction depth) {
        Set<Integer> walked = new HashSet<>();
        List<LinearRing> rings = new ArrayList<>();
        for (int cell : cells) {
            if (!has(cell - plan.size()) && !walked.contains(cell)) {
                rings.add(walk(plan, cell, depth, walked));
            }
        }
        return Shapes.FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    /** Follows the rim from the north side of a cell, and notes the cells whose north side it passes. */
    private LinearRing walk(ContinentPlan plan, int start, IntToDoubleFunction depth, Set<Integer> walked) {
        int size = plan.size();
        List<Coordinate> ring = new ArrayList<>();
        int cell = start;
        int side = 0;
        do {
            if (side == 0) {
                walked.add(cell);
            }
            int outside = beside(size, cell, side);
            int turned = (side + 1) % 4;
            int ahead = beside(size, cell, turned);
            ring.add(outside < 0 ? rim(plan, cell, EAST[side], SOUTH[side]) : crossing(plan, cell, outside, depth));
            if (outside < 0 && ahead < 0) {
                ring.add(rim(plan, cell, EAST[side] + EAST[turned], SOUTH[side] + SOUTH[turned]));
            }
            if (!has(ahead)) {
                side = turned;
            } else if (has(beside(size, ahead, side))) {
                cell = beside(size, ahead, side);
                side = (side + 3) % 4;
            } else {
                cell = ahead;
            }
        } while (cell != start || side != 0);
        ring.add(ring.get(0));
        return Shapes.FACTORY.createLinearRing(ring.toArray(Coordinate[]::new));
    }

    /** -1 beyond the raster. */
    private static int beside(int size, int cell, int side) {
        int column = cell % size + EAST[side];
        int row = cell / size + SOUTH[side];
        return column < 0 || column >= size || row < 0 || row >= size ? -1 : row * size + column;
    }

    private static Coordinate rim(ContinentPlan plan, int cell, int east, int south) {
        Coordinate centre = plan.centre(cell);
        return Shapes.rounded(
                new Coordinate(centre.x + east * plan.cellKm() / 2, centre.y + south * plan.cellKm() / 2));
    }

    private static Coordinate crossing(ContinentPlan plan, int inside, int outside, IntToDoubleFunction depth) {
        double within = Math.abs(depth.applyAsDouble(inside)) + Double.MIN_NORMAL;
        double share =
                Numbers.clamp(within / (within + Math.abs(depth.applyAsDouble(outside))), CLEARANCE, 1 - CLEARANCE);
        Coordinate from = plan.centre(inside);
        Coordinate to = plan.centre(outside);
        return Shapes.rounded(new Coordinate(Numbers.lerp(from.x, to.x, share), Numbers.lerp(from.y, to.y, share)));
    }

    private boolean has(int cell) {
        return Arrays.binarySearch(cells, cell) >= 0;
    }
}
