package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.continent.model.ContinentPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The globe's coast, with as many coves, capes and islets added as leave it the same coast. */
final class GlobeCoast {
    /** Below what {@link GlobeAgreement} allows, since the globe's map can be read in more than one way. */
    private static final double MOST_CHANGED = 0.08;

    private static final double ISLANDS_SHARE = 0.055;

    /** Each try is rougher than the next, and keeps less to the squares of the globe's pixels. */
    private record Try(double roughness, double squareness) {}

    private static final List<Try> TRIES = List.of(
            new Try(1, 0),
            new Try(0.8, 0),
            new Try(0.8, 0.4),
            new Try(0.62, 0.4),
            new Try(0.5, 0.6),
            new Try(0.36, 0.7),
            new Try(0.22, 0.85),
            new Try(0.1, 1),
            new Try(0, 1));

    private GlobeCoast() {}

    static Coast trace(ContinentPlan plan, GlobeWindow window, GlobeChart metres) {
        int size = plan.size();
        FloatGrid pixels = window.nearest(metres);
        FloatGrid square = inland(pixels);
        // Roots, since the sea falls off faster than the land rises, and would otherwise eat into it.
        FloatGrid round = plan.conditions().oceanShare() == 0
                ? square
                : inland(window.smooth(metres.map(height -> Math.copySign(Math.sqrt(Math.abs(height)), height))));
        double scale = plan.featureScale();
        TurnedNoise noise = new TurnedNoise(plan.seed().derive("coast"), Math.min(6 * scale, size / 6.0), size);
        FloatGrid rough = FloatGrid.of(
                size, size, (column, row) -> noise.rolling((column + 0.5) / size, (row + 0.5) / size, 0.62));
        float[] known = pixels.cells();
        double land = IntStream.range(0, known.length)
                .filter(cell -> known[cell] >= 0)
                .count();
        FloatGrid islands = land < SiteSurvey.LEAST_LAND * known.length ? islands(plan, rough) : null;
        for (Try attempt : TRIES) {
            FloatGrid rise = FloatGrid.of(size, size, (column, row) -> {
                double x = (column + 0.5) / size;
                double y = (row + 0.5) / size;
                double away = 4 * scale * Numbers.lerp(round.sample(x, y), square.sample(x, y), attempt.squareness)
                        + 0.42 * attempt.roughness * rough.get(column, row);
                double own = away / (1 + 0.6 * Math.abs(away));
                return islands == null ? own : Math.max(own, islands.get(column, row));
            });
            // Tidying is slow, and seldom mends much.
            if (attempt.roughness > 0 && GlobeAgreement.changedShare(rise, pixels) > MOST_CHANGED) {
                continue;
            }
            fillPonds(rise, pixels);
            List<CellPatch> patches = Coast.sinkIslets(rise);
            if (!patches.isEmpty() && GlobeAgreement.changedShare(rise, pixels) <= MOST_CHANGED) {
                return Coast.of(plan, rise, patches);
            }
        }
        throw new GalaxyException("The globe's coast here is too fine for a continent of " + size
                + " cells a side. Choose a larger continent.rasterSize, or a smaller continent.extent.");
    }

    /** A world of water gets islands that are too small for its globe to show. */
    private static FloatGrid islands(ContinentPlan plan, FloatGrid rough) {
        int size = plan.size();
        FloatGrid bank = FloatGrid.of(size, size, (column, row) -> {
            double x = (column + 0.5) / size - 0.5;
            double y = (row + 0.5) / size - 0.5;
            return rough.get(column, row) - 5 * (x * x + y * y);
        });
        float[] sorted = bank.cells().clone();
        Arrays.sort(sorted);
        float shore = sorted[(int) ((1 - ISLANDS_SHARE) * sorted.length)];
        return FloatGrid.of(size, size, (column, row) -> bank.get(column, row) - shore);
    }

    /** Water that the land encloses stays sea only if the globe has sea there. The rest is low land. */
    private static void fillPonds(FloatGrid rise, FloatGrid pixels) {
        int size = rise.width();
        int step = size / pixels.width();
        float[] cells = rise.cells();
        BitSet seen = new BitSet();
        for (int start = 0; start < cells.length; start++) {
            if (cells[start] <= 0 && !seen.get(start)) {
                int[] pond = CellPatch.flood(size, start, Compass.DIRECTIONS, cell -> cells[cell] <= 0, seen);
                long onGlobe = Arrays.stream(pond)
                        .filter(cell -> pixels.get(cell % size / step, cell / size / step) < 0)
                        .count();
                if (3 * onGlobe < pond.length || pond.length < size / 8) {
                    Arrays.stream(pond).forEach(cell -> cells[cell] = Coast.BARELY - 0.4f * cells[cell]);
                }
            }
        }
    }

    /** How far each cell is from the shore, as a share of the map's side, by a chamfer; negative at sea. */
    private static FloatGrid inland(FloatGrid metres) {
        int side = metres.width();
        float[] heights = metres.cells();
        double[] cells = new double[heights.length];
        Arrays.fill(cells, side);
        for (int step = 0; step < 2 * cells.length; step++) {
            int cell = step < cells.length ? step : 2 * cells.length - 1 - step;
            for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                int next = Numbers.clamp(cell / side + Compass.dy(direction), 0, side - 1) * side
                        + Numbers.clamp(cell % side + Compass.dx(direction), 0, side - 1);
                double run = Compass.isDiagonal(direction) ? Math.sqrt(2) : 1;
                boolean shore = (heights[next] < 0) != (heights[cell] < 0);
                cells[cell] = Math.min(cells[cell], shore ? run / 2 : cells[next] + run);
            }
        }
        return FloatGrid.of(
                side,
                side,
                (column, row) -> (metres.get(column, row) < 0 ? -1 : 1) * cells[row * side + column] / side);
    }
}
