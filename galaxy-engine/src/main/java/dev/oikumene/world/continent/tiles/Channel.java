package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A square raster of whole numbers, as files hold it.
 *
 * @param bits 8 or 16
 * @param categorical whether its values are ids, which must not be averaged
 * @param samples every value, row by row, the high byte first
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Channel(String name, int bits, boolean categorical, int size, byte[] samples) {
    /** From a value for each cell. Rows are filled in parallel. */
    public static Channel of(String name, int bits, boolean categorical, int size, IntUnaryOperator values) {
        Channel channel = new Channel(name, bits, categorical, size, new byte[size * size * bits / 8]);
        Parallel.loop(size, row -> {
            for (int cell = row * size; cell < (row + 1) * size; cell++) {
                channel.set(cell, values.applyAsInt(cell));
            }
        });
        return channel;
    }

    public int at(int cell) {
        return bits == 8 ? samples[cell] & 255 : (samples[2 * cell] & 255) << 8 | (samples[2 * cell + 1] & 255);
    }

    /** Past the edge, the nearest cell's value. */
    public int at(int column, int row) {
        return at(Numbers.clamp(row, 0, size - 1) * size + Numbers.clamp(column, 0, size - 1));
    }

    private void set(int cell, int value) {
        if (bits == 8) {
            samples[cell] = (byte) value;
        } else {
            samples[2 * cell] = (byte) (value >> 8);
            samples[2 * cell + 1] = (byte) value;
        }
    }

    private Channel blank(int side) {
        return new Channel(name, bits, categorical, side, new byte[side * side * bits / 8]);
    }

    /** A square of it, from its north-west cell. Past the edge, it repeats the nearest cells. */
    Channel square(int west, int north, int side) {
        Channel square = blank(side);
        int bytes = bits / 8;
        int first = Math.max(0, -west);
        int end = Math.min(side, size - west);
        for (int row = 0; row < side; row++) {
            int start = Numbers.clamp(north + row, 0, size - 1) * size + west;
            System.arraycopy(
                    samples,
                    (start + first) * bytes,
                    square.samples,
                    (row * side + first) * bytes,
                    (end - first) * bytes);
            for (int column = 0; column < first; column++) {
                square.set(row * side + column, at(start + first));
            }
            for (int column = end; column < side; column++) {
                square.set(row * side + column, at(start + end - 1));
            }
        }
        return square;
    }

    /** One value for each square of {@code step} cells a side: their mean, or their commonest, the least among equals. */
    Channel reduced(int step) {
        if (step == 1) {
            return this;
        }
        Channel reduced = blank(size / step);
        int[] tally = new int[categorical ? 1 << bits : size];
        for (int row = 0; row < reduced.size; row++) {
            if (categorical) {
                modes(row, step, tally, reduced);
            } else {
                means(row, step, tally, reduced);
            }
        }
        return reduced;
    }

    private void means(int row, int step, int[] columnSums, Channel reduced) {
        Arrays.fill(columnSums, 0);
        for (int fine = row * step; fine < (row + 1) * step; fine++) {
            addRow(fine, columnSums);
        }
        for (int column = 0; column < reduced.size; column++) {
            int sum = step * step / 2;
            for (int fine = column * step; fine < (column + 1) * step; fine++) {
                sum += columnSums[fine];
            }
            reduced.set(row * reduced.size + column, sum / (step * step));
        }
    }

    private void addRow(int row, int[] columnSums) {
        for (int column = 0; column < size; column++) {
            columnSums[column] += at(row * size + column);
        }
    }

    private void modes(int row, int step, int[] counts, Channel reduced) {
        for (int column = 0; column < reduced.size; column++) {
            int corner = (row * size + column) * step;
            reduced.set(row * reduced.size + column, isUniform(corner, step) ? at(corner) : mode(corner, step, counts));
        }
    }

    private boolean isUniform(int corner, int step) {
        int first = at(corner);
        for (int row = 0; row < step; row++) {
            for (int column = 0; column < step; column++) {
                if (at(corner + row * size + column) != first) {
                    return false;
                }
            }
        }
        return true;
    }

    private int mode(int corner, int step, int[] counts) {
        int best = at(corner);
        for (int row = 0; row < step; row++) {
            for (int column = 0; column < step; column++) {
                int value = at(corner + row * size + column);
                counts[value]++;
                best = counts[value] > counts[best] || (counts[value] == counts[best] && value < best) ? value : best;
            }
        }
        for (int row = 0; row < step; row++) {
            for (int column = 0; column < step; column++) {
                counts[at(corner + row * size + column)] = 0;
            }
        }
        return best;
    }
}
