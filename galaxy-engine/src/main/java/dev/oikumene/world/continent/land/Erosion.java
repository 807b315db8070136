package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Parallel;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Hydraulic erosion by virtual pipes (Mei, Decaudin and Hu), with talus. Rain runs through four pipes from each cell,
 * takes up ground while it carries less than it can, and drops it when it carries more. A step has two passes, and each
 * reads of a cell's neighbours only what the other writes; so rows may run in any order, on any thread.
 */
final class Erosion {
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
    private static final int STEPS_PER_TALUS = 10;
    private static final float TALUS_SHARE = 0.12f;
    private static final int ROWS_PER_TASK = 16;

    private final int size;
    private final float talusDrop;
    private final float[] softness;
    private final float[] ground;
    private final float[] water;
    private final float[] load;
    private final float[] surface;
    private final float[] concentration;
    private final float[] east;
    private final float[] west;
    private final float[] north;
    private final float[] south;
    private int steps;

    /**
     * Cells below 0 are sea, and take all that reaches them off the map. So does the edge, which keeps its height.
     *
     * @param softness for each cell, how fast water cuts it; above 0
     * @param talusDrop the most metres between neighbours at which ground does not slide
     */
    Erosion(FloatGrid metres, FloatGrid softness, float talusDrop) {
        this.talusDrop = talusDrop;
        this.softness = softness.cells().clone();
        size = metres.width();
        ground = metres.cells().clone();
        water = new float[ground.length];
        load = new float[ground.length];
        surface = new float[ground.length];
        concentration = new float[ground.length];
        east = new float[ground.length];
        west = new float[ground.length];
        north = new float[ground.length];
        south = new float[ground.length];
        for (int cell = 0; cell < ground.length; cell++) {
            surface[cell] = positive(ground[cell]);
            this.softness[cell] *= ground[cell] < 0 || CellPatch.isEdge(size, cell) ? 0 : 1;
        }
    }

    /** Returns how many steps have run in all. */
    int run(int count) {
        run(count, Parallel::loop);
        return steps;
    }

    /** {@code loop} runs a body for each of so many indexes. */
    void run(int count, BiConsumer<Integer, IntConsumer> loop) {
        for (int step = 0; step < count; step++) {
            eachRow(loop, this::pour);
            if (++steps % STEPS_PER_TALUS == 0) {
                eachRow(loop, row -> System.arraycopy(ground, row * size, surface, row * size, size));
                eachRow(loop, this::slide);
            }
            eachRow(loop, this::gather);
        }
    }

    private void eachRow(BiConsumer<Integer, IntConsumer> loop, IntConsumer pass) {
        loop.accept(size / ROWS_PER_TASK, task -> {
            for (int row = task * ROWS_PER_TASK; row < (task + 1) * ROWS_PER_TASK; row++) {
                pass.accept(row);
            }
        });
    }

    /** Fills each cell's pipes, and trades ground with the water that leaves. */
    private void pour(int row) {
        for (int cell = row * size; cell < (row + 1) * size; cell++) {
            if (softness[cell] == 0) {
                continue;
            }
            float level = surface[cell];
            float toEast = level - surface[cell + 1];
            float toWest = level - surface[cell - 1];
            float toNorth = level - surface[cell - size];
            float toSouth = level - surface[cell + size];
            float outEast = positive(PIPE_INERTIA * east[cell] + FLUX_PER_DROP * toEast);
            float outWest = positive(PIPE_INERTIA * west[cell] + FLUX_PER_DROP * toWest);
            float outNorth = positive(PIPE_INERTIA * north[cell] + FLUX_PER_DROP * toNorth);
            float outSouth = positive(PIPE_INERTIA * south[cell] + FLUX_PER_DROP * toSouth);
            float wanted = outEast + outWest + outNorth + outSouth + TRACE;
            float depth = water[cell] + RAIN;
            float flux = Math.min(wanted, depth);
            float granted = flux / wanted;
            east[cell] = outEast * granted;
            west[cell] = outWest * granted;
            north[cell] = outNorth * granted;
            south[cell] = outSouth * granted;

            float across = positive(Math.max(toEast, toWest));
            float down = positive(Math.max(toNorth, toSouth));
            float drop = positive((float) Math.sqrt(across * across + down * down) - water[cell]);
            float cut = Math.min(DEEPEST_CUT, softness[cell] * (float) Math.sqrt(flux)) * drop
                    - load[cell] * SETTLING_FLUX / (flux + SETTLING_FLUX);
            ground[cell] -= cut;
            float carried = (load[cell] + cut) / depth;
            concentration[cell] = carried;
            water[cell] = depth - flux;
            load[cell] = carried * (depth - flux);
        }
    }

    /** Takes in what the neighbours' pipes bring. The sea's load only counts what has left the map. */
    private void gather(int row) {
        for (int cell = row * size; cell < (row + 1) * size; cell++) {
            if (softness[cell] == 0) {
                surface[cell] = positive(ground[cell]);
            }
            if (cell >= size && cell < ground.length - size) {
                load[cell] += east[cell - 1] * concentration[cell - 1]
                        + west[cell + 1] * concentration[cell + 1]
                        + south[cell - size] * concentration[cell - size]
                        + north[cell + size] * concentration[cell + size];
            } else {
                int inner = cell < size ? cell + size : cell - size;
                load[cell] += (cell < size ? north : south)[inner] * concentration[inner];
            }
            if (softness[cell] != 0) {
                water[cell] = (water[cell] + east[cell - 1] + west[cell + 1] + south[cell - size] + north[cell + size])
                        * NOT_EVAPORATED;
                surface[cell] = ground[cell] + water[cell];
            }
        }
    }

    /** Two neighbours compute the same amount, so that one gains what the other loses. */
    private void slide(int row) {
        for (int cell = row * size; cell < (row + 1) * size; cell++) {
            if (softness[cell] != 0) {
                ground[cell] += TALUS_SHARE
                        * (excess(cell, cell - 1)
                                + excess(cell, cell + 1)
                                + excess(cell, cell - size)
                                + excess(cell, cell + size));
            }
        }
    }

    private float excess(int cell, int other) {
        float rise = surface[other] - surface[cell];
        return softness[other] == 0 ? 0 : positive(rise - talusDrop) - positive(-rise - talusDrop);
    }

    private static float positive(float value) {
        return (value + Math.abs(value)) * 0.5f;
    }

    /** The ground, with what the water still carries settled on it. */
    FloatGrid metres() {
        return FloatGrid.of(size, size, (column, row) -> {
            int cell = row * size + column;
            return ground[cell] + (softness[cell] == 0 ? 0 : load[cell]);
        });
    }

    /** The sum of the metres of ground that have reached the sea. */
    double lost() {
        return IntStream.range(0, ground.length)
                .filter(cell -> softness[cell] == 0)
                .mapToDouble(cell -> load[cell])
                .sum();
    }
}
