package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * Where the land is: a chain of lobes, warped and roughened by noise, and flooded to a share of the map.
 *
 * @param rise positive on land and only there; about 1 far inland
 * @param masses largest first
 */
record Coast(FloatGrid rise, List<Polygon> masses) {
    private static final int SMALLEST_ISLAND_CELLS = 6;
    static final float BARELY = 1e-3f;
    private static final int WARP_CELLS = 32;

    private record Lobe(double x, double y, double radius) {}

    static Coast draw(ContinentPlan plan) {
        Seed seed = plan.seed().derive("coast");
        List<Lobe> lobes = lobes(seed.dice());
        int size = plan.size();
        TurnedNoise east = new TurnedNoise(seed.derive("east"), 2.5, WARP_CELLS);
        TurnedNoise south = new TurnedNoise(seed.derive("south"), 2.5, WARP_CELLS);
        TurnedNoise rough = new TurnedNoise(seed.derive("rough"), 4.5, size);
        FloatGrid rise = FloatGrid.of(size, size, (column, row) -> {
            double x = (column + 0.5) / size;
            double y = (row + 0.5) / size;
            double warpedX = x + 0.11 * east.rolling(x, y, 0.4);
            double warpedY = y + 0.11 * south.rolling(x, y, 0.4);
            double outer = 1
                    - Numbers.smoothstep(0, 0.26, Math.min(x, 1 - x)) * Numbers.smoothstep(0, 0.26, Math.min(y, 1 - y));
            return bulk(lobes, warpedX, warpedY)
                    + 0.62 * rough.rolling((x + warpedX) / 2, (y + warpedY) / 2, 0.6)
                    - 0.75 * outer * outer * outer;
        });
        flood(rise, 0.48 - 0.16 * plan.conditions().oceanShare());
        return of(plan, rise, sinkIslets(rise));
    }

    static Coast of(ContinentPlan plan, FloatGrid rise, List<CellPatch> masses) {
        return new Coast(
                rise,
                masses.stream()
                        .map(patch -> patch.outline(plan, cell -> rise.cells()[cell]))
                        .toList());
    }

    /** Returns the land that is left. */
    static List<CellPatch> sinkIslets(FloatGrid rise) {
        float[] cells = rise.cells();
        List<CellPatch> patches = CellPatch.all(rise.width(), cell -> cells[cell] > 0);
        patches.stream()
                .filter(patch -> patch.cells().length < SMALLEST_ISLAND_CELLS)
                .flatMapToInt(patch -> Arrays.stream(patch.cells()))
                .forEach(cell -> cells[cell] = -BARELY);
        return patches.stream()
                .filter(patch -> patch.cells().length >= SMALLEST_ISLAND_CELLS)
                .toList();
    }

    /** Each lobe buds from an earlier one, which gives peninsulas and gulfs. */
    private static List<Lobe> lobes(Dice dice) {
        List<Lobe> lobes = new ArrayList<>(
                List.of(new Lobe(0.35 + 0.3 * dice.unit(), 0.35 + 0.3 * dice.unit(), 0.16 + 0.1 * dice.unit())));
        for (int left = dice.between(5, 9); left > 0; left--) {
            Lobe parent = lobes.get(dice.below(lobes.size()));
            double angle = 2 * Math.PI * dice.unit();
            double reach = 0.22 + 0.12 * dice.unit();
            lobes.add(new Lobe(
                    Numbers.clamp(parent.x + reach * StrictMath.cos(angle), 0.2, 0.8),
                    Numbers.clamp(parent.y + reach * StrictMath.sin(angle), 0.2, 0.8),
                    0.09 + 0.11 * dice.unit()));
        }
        return lobes;
    }

    private static double bulk(List<Lobe> lobes, double x, double y) {
        double clear = 1;
        for (Lobe lobe : lobes) {
            double squared = ((x - lobe.x) * (x - lobe.x) + (y - lobe.y) * (y - lobe.y)) / (lobe.radius * lobe.radius);
            clear *= 1 - 0.85 / (1 + squared * (1 + squared));
        }
        return 1 - clear;
    }

    /** The map's edge is always sea. Water that cannot reach it is low land, and may become a lake. */
    private static void flood(FloatGrid rise, double landShare) {
        float[] cells = rise.cells();
        int size = rise.width();
        float[] sorted = cells.clone();
        Arrays.sort(sorted);
        float shore = sorted[(int) ((1 - landShare) * sorted.length)];
        for (int cell = 0; cell < cells.length; cell++) {
            boolean edge = CellPatch.isEdge(size, cell);
            cells[cell] = edge ? Math.min(-BARELY, cells[cell] - shore) : cells[cell] - shore;
        }
        BitSet sea = new BitSet();
        CellPatch.flood(size, 0, Compass.DIRECTIONS, cell -> cells[cell] <= 0, sea);
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = sea.get(cell) ? cells[cell] : BARELY + (cells[cell] > 0 ? cells[cell] : -0.4f * cells[cell]);
        }
    }
}
