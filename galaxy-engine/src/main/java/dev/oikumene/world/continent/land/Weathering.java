package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Progress;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Heights;

/**
 * A relief after erosion: rivers cut its valleys, and then rain rounds their sides and silts their floors.
 *
 * @param sediment how far the rain raised the ground
 */
record Weathering(FloatGrid metres, FloatGrid sediment) {
    private static final int STEPS = 100;
    private static final double SOFTNESS = 0.006;
    private static final float TALUS_METRES_PER_ROOT_KM = 260;

    /** A report follows after at most this many cell-steps. */
    private static final int WORK_PER_REPORT = 1 << 27;

    static Weathering erode(ContinentPlan plan, FloatGrid raised, Progress progress) {
        int size = plan.size();
        FloatGrid cut =
                progress.stage("valleys", () -> Incision.cut(raised, plan.cellKm()), made -> "graded to the sea");
        Noise rock = new Noise(plan.seed().derive("rock"), 2);
        FloatGrid softness =
                FloatGrid.of(size, size, (column, row) -> SOFTNESS * (1 + 0.95 * rock.perlin(column / 3.7, row / 3.7)));
        Erosion erosion = new Erosion(cut, softness, TALUS_METRES_PER_ROOT_KM * (float) Math.sqrt(plan.cellKm()));
        int batch = WORK_PER_REPORT / (size * size);
        for (int done = 0; done < STEPS; done += batch) {
            int count = Math.min(batch, STEPS - done);
            progress.stage("erosion", () -> erosion.run(count), step -> "step " + step + " of " + STEPS);
        }
        FloatGrid washed = erosion.metres();
        return new Weathering(
                FloatGrid.of(size, size, (column, row) -> {
                    double metres = raised.get(column, row) < 0
                            ? raised.get(column, row)
                            : Math.max(0, washed.get(inner(column, size), inner(row, size)));
                    return stepped(metres);
                }),
                FloatGrid.of(size, size, (column, row) -> Math.max(0, washed.get(column, row) - cut.get(column, row))));
    }

    /** Where it never rains, the relief stays as it was raised. */
    static Weathering none(FloatGrid raised) {
        int size = raised.width();
        return new Weathering(
                FloatGrid.of(size, size, (column, row) -> stepped(raised.get(column, row))), new FloatGrid(size, size));
    }

    /** The rain does not wear the edge, which would stand as a dam; so land there takes its neighbour's height. */
    private static int inner(int index, int size) {
        return Numbers.clamp(index, 1, size - 2);
    }

    private static double stepped(double metres) {
        return Math.floor(metres / Heights.METRES_PER_STEP) * Heights.METRES_PER_STEP;
    }
}
