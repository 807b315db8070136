package dev.oikumene.kernel;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * A stream of random draws, for one thread. Only the generator's raw 64 bits are used: libraries change how they
 * reduce those to a range, and galaxies must not change with them.
 */
public final class Dice {
    private final XoRoShiRo128PlusPlus generator;

    Dice(long low, long high) {
        generator = new XoRoShiRo128PlusPlus(low, high);
    }

    public long bits() {
        return generator.nextLong();
    }

    /** Uniform in [0, 1). */
    public double unit() {
        return Seed.toUnit(bits());
    }

    /** Uniform in [0, bound). The bias is below 2^-32. */
    public int below(int bound) {
        return (int) Math.multiplyHigh(bits() >>> 1, 2L * bound);
    }

    /** Uniform in [min, max]. */
    public int between(int min, int max) {
        return min + below(max - min + 1);
    }

    /** The sum of {@code count} dice, each numbered from 1 to {@code sides}. */
    public int roll(int count, int sides) {
        int sum = 0;
        for (int die = 0; die < count; die++) {
            sum += between(1, sides);
        }
        return sum;
    }

    /** 4dF: four dice that each show -1, 0 or 1. */
    public int fate() {
        return roll(4, 3) - 8;
    }
}
