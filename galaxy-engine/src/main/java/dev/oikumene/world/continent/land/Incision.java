package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.world.terrain.Drainage;
import java.util.Arrays;

/**
 * Cuts valleys down to graded profiles: the more ground drains through a cell, the gentler its slope may be (Flint's
 * law). Water in pipes moves a cell a step, and would need ages to do as much. What is cut leaves the map.
 */
final class Incision {
    /** Valleys capture their neighbours' water from one round to the next, and so branch. */
    private static final int ROUNDS = 4;

    /** The rise over one cell of a km that drains only itself, as a share of the height before erosion. */
    private static final double STEEPNESS = 0.21;

    /** A great river leaves the map at this share of the ground's height, since its sea is still some way off. */
    private static final double EDGE_FLOOR = 0.4;

    private Incision() {}

    static FloatGrid cut(FloatGrid raised, double cellKm) {
        int size = raised.width();
        float[] top = raised.cells();
        float[] rain = new float[top.length];
        Arrays.fill(rain, 1);
        FloatGrid relief = raised;
        for (int round = 0; round < ROUNDS; round++) {
            Drainage drainage = Drainage.of(relief, false);
            float[] cells = drainage.accumulate(rain);
            float[] levels = new float[top.length];
            relief = new FloatGrid(size, size);
            for (int cell : drainage.order()) {
                int next = drainage.receiver(cell);
                float ground = top[cell];
                if (next >= 0) {
                    double run = Math.abs(next - cell) == 1 || Math.abs(next - cell) == size ? 1 : Math.sqrt(2);
                    double rise = STEEPNESS * top[cell] * run * Math.sqrt(Math.sqrt(cellKm) / cells[cell]);
                    ground = (float) Math.min(ground, levels[next] + rise);
                    levels[cell] = Math.max(ground, levels[next]);
                } else if (ground > 0) {
                    ground *= (float) (EDGE_FLOOR + (1 - EDGE_FLOOR) / Math.sqrt(Math.sqrt(cells[cell])));
                    levels[cell] = ground;
                }
                relief.cells()[cell] = ground;
            }
        }
        return relief;
    }
}
