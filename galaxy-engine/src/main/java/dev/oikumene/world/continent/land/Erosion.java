package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Parallel;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * Hydraulic erosion by virtual pipes (Mei, Decaudin and Hu), with talus. Rain runs through four pipes from each cell,
 * takes up ground while it carries less than it can, and drops it when it carries more. A step has two passes, and each
 * reads of a cell's neighbours only what the other writes; so bands of rows may run in any order, on any thread.
 */
final class Erosion {
    private static final int STEPS_PER_TALUS = 10;
    private static final int ROWS_PER_BAND = 32;

    private final FloatGrid start;
    private final float talusDrop;
    private final int size;

    /** The map's rows from index 1, between two that stay empty. */
    private final ErosionRow[] rows;

    private final ErosionRow.Spare[] spares;
    private int steps;

    /**
     * Cells below 0 are sea, and take all that reaches them off the map. So does the edge, which keeps its height.
     *
     * @param softness for each cell, how fast water cuts it; above 0
     * @param talusDrop the most metres between neighbours at which ground does not slide
     */
    Erosion(FloatGrid metres, FloatGrid softness, float talusDrop) {
        this.talusDrop = talusDrop;
        start = metres;
        size = metres.width();
        spares = new ErosionRow.Spare[size / ROWS_PER_BAND];
        Arrays.setAll(spares, band -> new ErosionRow.Spare(size));
        rows = new ErosionRow[size + 2];
        Parallel.loop(rows.length, index -> {
            rows[index] = new ErosionRow(size);
            if (index > 0 && index <= size) {
                rows[index].fill(metres, softness, index - 1);
            }
        });
        Parallel.loop(size, row -> rows[row + 1].narrow(rows[row], rows[row + 2]));
    }

    /** Returns how many steps have run in all. */
    int run(int count) {
        run(count, Parallel::loop);
        return steps;
    }

    /** {@code loop} runs a body for each of so many indexes. */
    void run(int count, BiConsumer<Integer, IntConsumer> loop) {
        for (int step = 0; step < count; step++) {
            if (++steps % STEPS_PER_TALUS == 0) {
                eachRow(loop, this::pour);
                eachRow(loop, (row, spare) -> rows[row].slide(rows[row - 1], rows[row + 1], talusDrop, spare));
                eachRow(loop, (row, spare) -> {
                    rows[row].settle();
                    gather(row, spare);
                });
            } else {
                // A row gathers while it is still in the cache, unless it must wait for another band to pour.
                eachRow(loop, (row, spare) -> {
                    pour(row, spare);
                    if ((row - 1) % ROWS_PER_BAND >= 2) {
                        gather(row - 1, spare);
                    }
                });
                eachRow(loop, (row, spare) -> {
                    if (row % ROWS_PER_BAND <= 1) {
                        gather(row, spare);
                    }
                });
            }
        }
    }

    private interface Pass {
        void over(int row, ErosionRow.Spare spare);
    }

    private void eachRow(BiConsumer<Integer, IntConsumer> loop, Pass pass) {
        loop.accept(spares.length, band -> {
            for (int row = 1; row <= ROWS_PER_BAND; row++) {
                pass.over(band * ROWS_PER_BAND + row, spares[band]);
            }
        });
    }

    private void pour(int row, ErosionRow.Spare spare) {
        if (!rows[row].isOpenSea()) {
            rows[row].pour(rows[row - 1], rows[row + 1], spare);
        }
    }

    private void gather(int row, ErosionRow.Spare spare) {
        if (!rows[row].isOpenSea()) {
            rows[row].gather(rows[row - 1], rows[row + 1], spare);
        }
    }

    /** The ground, with what the water still carries settled on it. */
    FloatGrid metres() {
        return FloatGrid.of(size, size, (column, row) -> rows[row + 1].metres(column, start.get(column, row)));
    }

    /** The sum of the metres of ground that have reached the sea. */
    double lost() {
        return Arrays.stream(rows).mapToDouble(ErosionRow::lost).sum();
    }
}
