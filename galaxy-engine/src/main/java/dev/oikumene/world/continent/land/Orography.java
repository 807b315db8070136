package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.terrain.Drainage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Reads the ranges and the basins off a relief that was not built round them. */
final class Orography {
    private static final int SIDE = 32;
    private static final int CREST_STEPS = 6;
    private static final int RANGE_CELLS = 3;
    private static final double LOWEST_RANGE_METRES = 400;

    /** A crest ends where it has fallen to this share of its summit. */
    private static final double FOOT = 0.6;

    private static final int SMALLEST_BASIN_CELLS = 4;
    private static final double SHALLOWEST_BASIN_METRES = 60;

    private final ContinentPlan plan;
    private final FloatGrid means;
    private final BitSet claimed = new BitSet();

    private Orography(ContinentPlan fine, FloatGrid metres) {
        plan = fine.resized(SIDE, fine.extentKm());
        means = means(metres, SIDE);
    }

    static Geography read(ContinentPlan plan, FloatGrid metres, List<Polygon> masses) {
        Orography forms = new Orography(plan, metres);
        return new Geography(forms.ridges((int) (4 * plan.featureScale()), masses), forms.basins(masses));
    }

    /** The mean of each of so many blocks a side. */
    static FloatGrid means(FloatGrid grid, int side) {
        int step = grid.width() / side;
        return FloatGrid.of(side, side, (column, row) -> {
            double sum = 0;
            for (int at = 0; at < step * step; at++) {
                sum += grid.get(column * step + at % step, row * step + at / step);
            }
            return sum / (step * step);
        });
    }

    private List<Geography.Ridge> ridges(int most, List<Polygon> masses) {
        float[] metres = means.cells();
        List<Geography.Ridge> ridges = new ArrayList<>();
        List<Integer> highestFirst = IntStream.range(0, metres.length)
                .filter(cell -> metres[cell] >= LOWEST_RANGE_METRES && !CellPatch.isEdge(SIDE, cell))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -metres[cell]))
                .toList();
        for (int summit : highestFirst) {
            if (ridges.size() == most || claimed.get(summit) || !isSummit(summit)) {
                continue;
            }
            List<Integer> crest = new ArrayList<>(List.of(summit));
            extend(crest, FOOT * metres[summit]);
            Collections.reverse(crest);
            extend(crest, FOOT * metres[summit]);
            if (crest.size() > 2) {
                LineString line = Shapes.line(
                        crest.stream().map(plan::centre).map(Shapes::rounded).toList());
                if (masses.stream().anyMatch(line::intersects)) {
                    ridges.add(new Geography.Ridge(
                            ridges.size() + 1, line, RANGE_CELLS * plan.cellKm(), Math.round(metres[summit])));
                    IntStream.range(0, metres.length)
                            .filter(cell -> crest.stream().anyMatch(on -> apart(on, cell) <= RANGE_CELLS))
                            .forEach(claimed::set);
                }
            }
        }
        return ridges;
    }

    private boolean isSummit(int cell) {
        return Arrays.stream(Compass.offsets(SIDE)).allMatch(step -> means.cells()[cell + step] <= means.cells()[cell]);
    }

    /** Goes on to the highest neighbour that does not turn back. */
    private void extend(List<Integer> crest, double lowest) {
        float[] metres = means.cells();
        for (int left = CREST_STEPS; left > 0; left--) {
            int end = crest.get(crest.size() - 1);
            List<Integer> behind = crest.subList(0, crest.size() - 1);
            Optional<Integer> next = Arrays.stream(Compass.offsets(SIDE))
                    .mapToObj(step -> end + step)
                    .filter(cell -> !CellPatch.isEdge(SIDE, cell) && !claimed.get(cell) && metres[cell] >= lowest)
                    .filter(cell -> behind.stream().allMatch(passed -> apart(passed, cell) > 1))
                    .max(Comparator.comparingDouble(cell -> metres[cell]));
            if (next.isEmpty()) {
                return;
            }
            crest.add(next.get());
        }
    }

    private static int apart(int one, int other) {
        return Math.max(Math.abs(one % SIDE - other % SIDE), Math.abs(one / SIDE - other / SIDE));
    }

    private List<Geography.Basin> basins(List<Polygon> masses) {
        Drainage drainage = Drainage.of(means, false);
        IntToDoubleFunction depth = cell -> drainage.level(cell) - means.cells()[cell];
        List<Geography.Basin> basins = new ArrayList<>();
        for (CellPatch hollow : CellPatch.all(SIDE, cell -> depth.applyAsDouble(cell) > 0)) {
            double deepest =
                    Arrays.stream(hollow.cells()).mapToDouble(depth).max().orElse(0);
            if (hollow.cells().length >= SMALLEST_BASIN_CELLS && deepest >= SHALLOWEST_BASIN_METRES) {
                Polygon outline = hollow.outline(plan, cell -> 1);
                if (masses.stream().anyMatch(outline::intersects)) {
                    basins.add(new Geography.Basin(basins.size() + 1, outline, Math.round(deepest)));
                }
            }
        }
        return basins;
    }
}
