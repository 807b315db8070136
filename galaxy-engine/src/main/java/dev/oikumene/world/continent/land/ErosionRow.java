package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A row of cells under {@link Erosion}. The JVM works on many cells at once only in a loop that is short, has no branch
 * and uses one index for all its arrays. So each formula has its own loop, the sea is masked out by multiplying, and
 * neighbours in the row are read from shifted copies.
 */
final class ErosionRow {
    /** Amounts are in metres a step. They are scaled for cells of a kilometre and ages of rain. */
    private static final float RAIN = 0.004f;

    private static final float NOT_EVAPORATED = 0.997f;
    private static final float PIPE_INERTIA = 0.3f;
    private static final float FLUX_PER_DROP = 0.15f;

    /** Water that has gathered less than this drops most of its load at once. */
    private static final float SETTLING_FLUX = 0.0005f;

    /** No step cuts deeper than this share of the drop, so a stream never digs a pit. */
    private static final float DEEPEST_CUT = 0.25f;

    private static final float TRACE = 1e-9f;
    private static final float TALUS_SHARE = 0.12f;

    /** 1 where the ground wears, and 0 in the sea and on the map's edge. */
    private final float[] land;

    private final float[] softness;
    private final float[] ground;
    private final float[] water;

    /** The sea's only counts what has left the map. */
    private final float[] load;

    private final float[] surface;
    private final float[] concentration;
    private final float[] east;
    private final float[] west;
    private final float[] north;
    private final float[] south;
    private int from;
    private int to;

    /** Rows for a band's intermediate results. */
    static final class Spare {
        private final float[] eastern;
        private final float[] western;
        private final float[] first;
        private final float[] second;

        Spare(int size) {
            eastern = new float[size];
            western = new float[size];
            first = new float[size];
            second = new float[size];
        }

        /** At each index, the value of the cell to the east. */
        private float[] eastOf(float[] cells) {
            System.arraycopy(cells, 1, eastern, 0, cells.length - 1);
            return eastern;
        }

        private float[] westOf(float[] cells) {
            System.arraycopy(cells, 0, western, 1, cells.length - 1);
            return western;
        }
    }

    ErosionRow(int size) {
        land = new float[size];
        softness = new float[size];
        ground = new float[size];
        water = new float[size];
        load = new float[size];
        surface = new float[size];
        concentration = new float[size];
        east = new float[size];
        west = new float[size];
        north = new float[size];
        south = new float[size];
    }

    void fill(FloatGrid metres, FloatGrid rock, int row) {
        for (int i = 0; i < land.length; i++) {
            land[i] = metres.get(i, row) < 0 || CellPatch.isEdge(land.length, row * land.length + i) ? 0 : 1;
            softness[i] = rock.get(i, row) * land[i];
            ground[i] = positive(metres.get(i, row));
            surface[i] = ground[i];
        }
    }

    /** Leaves out the open sea at both ends, which nothing reaches. */
    void narrow(ErosionRow above, ErosionRow below) {
        from = land.length;
        for (int i = 1; i < land.length - 1; i++) {
            if (above.land[i] + land[i] + below.land[i] > 0) {
                from = Math.min(from, i - 1);
                to = i + 2;
            }
        }
    }

    boolean isOpenSea() {
        return from >= to;
    }

    /** Fills each cell's pipes, and trades ground with the water that leaves. */
    void pour(ErosionRow above, ErosionRow below, Spare spare) {
        float[] eastern = spare.eastOf(surface);
        float[] western = spare.westOf(surface);
        press(east, eastern);
        press(west, western);
        press(north, above.surface);
        press(south, below.surface);
        float[] flux = spare.first;
        float[] granted = spare.second;
        want(granted);
        grant(granted, flux);
        multiply(east, granted);
        multiply(west, granted);
        multiply(north, granted);
        multiply(south, granted);

        float[] cut = spare.second;
        squaredFall(eastern, western, cut);
        squaredFall(above.surface, below.surface, concentration);
        drop(concentration, cut);
        dig(flux, cut);
        deposit(flux, cut);
        stir(cut);
        drain(flux);
    }

    private void press(float[] pipe, float[] beyond) {
        for (int i = from; i < to; i++) {
            pipe[i] = positive(PIPE_INERTIA * pipe[i] + FLUX_PER_DROP * (surface[i] - beyond[i]));
        }
    }

    private void want(float[] wanted) {
        for (int i = from; i < to; i++) {
            wanted[i] = east[i] + west[i] + north[i] + south[i] + TRACE;
        }
    }

    /** Turns what the pipes want into the share of it that they get. */
    private void grant(float[] wanted, float[] flux) {
        for (int i = from; i < to; i++) {
            float leaving = Math.min(wanted[i], water[i] + RAIN);
            wanted[i] = leaving / wanted[i] * land[i];
            flux[i] = leaving;
        }
    }

    private void squaredFall(float[] one, float[] other, float[] squared) {
        for (int i = from; i < to; i++) {
            float fall = positive(surface[i] - Math.min(one[i], other[i]));
            squared[i] = fall * fall;
        }
    }

    /** Turns the squared fall along the row into the drop from the stream's bed. */
    private void drop(float[] down, float[] across) {
        for (int i = from; i < to; i++) {
            across[i] = positive((float) Math.sqrt(across[i] + down[i]) - water[i]);
        }
    }

    /** Turns the drop into the depth that the stream cuts. */
    private void dig(float[] flux, float[] drop) {
        for (int i = from; i < to; i++) {
            drop[i] *= Math.min(DEEPEST_CUT, softness[i] * (float) Math.sqrt(flux[i]));
        }
    }

    private void deposit(float[] flux, float[] cut) {
        for (int i = from; i < to; i++) {
            cut[i] -= load[i] * land[i] * SETTLING_FLUX / (flux[i] + SETTLING_FLUX);
        }
    }

    private void stir(float[] cut) {
        for (int i = from; i < to; i++) {
            float taken = cut[i];
            concentration[i] = (load[i] * land[i] + taken) / (water[i] + RAIN);
            ground[i] -= taken;
        }
    }

    private void drain(float[] flux) {
        for (int i = from; i < to; i++) {
            float left = water[i] + RAIN - flux[i];
            load[i] = concentration[i] * left + load[i] * (1 - land[i]);
            water[i] = left;
        }
    }

    /** Takes in what the neighbours' pipes bring. */
    void gather(ErosionRow above, ErosionRow below, Spare spare) {
        float[] brought = spare.first;
        float[] carried = spare.second;
        product(east, concentration, brought);
        product(west, concentration, carried);
        bring(spare.westOf(brought), spare.eastOf(carried), above, brought);
        take(brought, below);
        flow(spare.westOf(east), spare.eastOf(west), above.south, below.north);
        level();
    }

    private void bring(float[] western, float[] eastern, ErosionRow above, float[] brought) {
        for (int i = from; i < to; i++) {
            brought[i] = western[i] + eastern[i] + above.south[i] * above.concentration[i];
        }
    }

    private void take(float[] brought, ErosionRow below) {
        for (int i = from; i < to; i++) {
            load[i] += brought[i] + below.north[i] * below.concentration[i];
        }
    }

    private void flow(float[] western, float[] eastern, float[] northern, float[] southern) {
        for (int i = from; i < to; i++) {
            water[i] = (water[i] + western[i] + eastern[i] + northern[i] + southern[i]) * NOT_EVAPORATED;
        }
    }

    private void level() {
        for (int i = from; i < to; i++) {
            float kept = water[i] * land[i];
            surface[i] = ground[i] + kept;
            water[i] = kept;
        }
    }

    /** Leaves the ground after its slide in {@code surface}, since the next rows still need it as it was. */
    void slide(ErosionRow above, ErosionRow below, float talusDrop, Spare spare) {
        float[] gain = spare.first;
        Arrays.fill(gain, 0);
        System.arraycopy(spare.westOf(land), 0, spare.second, 0, land.length);
        excess(spare.westOf(ground), spare.second, talusDrop, gain);
        System.arraycopy(spare.eastOf(land), 0, spare.second, 0, land.length);
        excess(spare.eastOf(ground), spare.second, talusDrop, gain);
        excess(above.ground, above.land, talusDrop, gain);
        excess(below.ground, below.land, talusDrop, gain);
        for (int i = from; i < to; i++) {
            surface[i] = ground[i] + TALUS_SHARE * gain[i] * land[i];
        }
    }

    /** Two neighbours compute the same amount, so that one gains what the other loses. */
    private void excess(float[] otherGround, float[] otherLand, float talusDrop, float[] gain) {
        for (int i = from; i < to; i++) {
            float rise = otherGround[i] - ground[i];
            gain[i] += (positive(rise - talusDrop) - positive(ground[i] - otherGround[i] - talusDrop)) * otherLand[i];
        }
    }

    /** Ends a slide. */
    void settle() {
        System.arraycopy(surface, 0, ground, 0, ground.length);
    }

    private void multiply(float[] cells, float[] factors) {
        for (int i = from; i < to; i++) {
            cells[i] *= factors[i];
        }
    }

    private static void product(float[] one, float[] other, float[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = one[i] * other[i];
        }
    }

    private static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }

    float metres(int column, float unworn) {
        return land[column] == 0 ? unworn : ground[column] + load[column];
    }

    double lost() {
        return IntStream.range(0, load.length)
                .mapToDouble(i -> load[i] * (1 - land[i]))
                .sum();
    }
}
