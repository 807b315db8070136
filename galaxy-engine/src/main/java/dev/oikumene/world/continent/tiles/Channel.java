package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Numbers;
import java.util.function.IntUnaryOperator;

/**
 * A square raster of whole numbers, as files hold it.
 *
 * @param bits 8 or 16
 * @param categorical whether its values are ids, which must not be averaged
 */
public record Channel(String name, int bits, boolean categorical, int size, IntUnaryOperator values) {
    public int at(int cell) {
        return values.applyAsInt(cell);
    }

    /** Past the edge, the nearest cell's value. */
    public int at(int column, int row) {
        return at(Numbers.clamp(row, 0, size - 1) * size + Numbers.clamp(column, 0, size - 1));
    }

    /** Every value, row by row, the high byte first. */
    public byte[] samples() {
        byte[] samples = new byte[size * size * bits / 8];
        for (int cell = 0, at = 0; cell < size * size; cell++) {
            int value = at(cell);
            if (bits == 16) {
                samples[at++] = (byte) (value >> 8);
            }
            samples[at++] = (byte) value;
        }
        return samples;
    }

    /** From values that are laid out as {@link #samples} does. */
    public static Channel of(String name, int bits, boolean categorical, int size, byte[] samples) {
        return new Channel(
                name,
                bits,
                categorical,
                size,
                bits == 8
                        ? cell -> samples[cell] & 255
                        : cell -> (samples[2 * cell] & 255) << 8 | (samples[2 * cell + 1] & 255));
    }

    /** The same values, computed once. */
    public Channel settled() {
        return of(name, bits, categorical, size, samples());
    }

    /** One value for each square of {@code step} cells a side: their mean, or their commonest, the least among equals. */
    public Channel reduced(int step) {
        int side = size / step;
        int[] counts = new int[categorical ? 1 << bits : 0];
        IntUnaryOperator reduce = cell -> {
            int corner = (cell / side * size + cell % side) * step;
            return categorical ? mode(corner, step, counts) : mean(corner, step);
        };
        return step == 1 ? this : new Channel(name, bits, categorical, side, reduce).settled();
    }

    private int mean(int corner, int step) {
        long sum = 0;
        for (int row = 0; row < step; row++) {
            for (int column = 0; column < step; column++) {
                sum += at(corner + row * size + column);
            }
        }
        return (int) ((sum + step * step / 2) / ((long) step * step));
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
