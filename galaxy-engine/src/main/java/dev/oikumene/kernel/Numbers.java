package dev.oikumene.kernel;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Arithmetic and number text that come out the same on every JDK and in every locale. */
public final class Numbers {
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

    private Numbers() {}

    public static int clamp(int value, int min, int max) {
        return Math.max(min, Math.min(max, value));
    }

    public static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }

    /** 1 if a finite value, not minus zero, is below the limit, and else 0: for choices that a processor cannot predict. */
    public static int below(double value, double limit) {
        return (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
    }

    /** Rises smoothly from 0 at one value to 1 at another, which may be the lesser. */
    public static double smoothstep(double from, double to, double value) {
        double share = clamp((value - from) / (to - from), 0, 1);
        return share * share * (3 - 2 * share);
    }

    public static double lerp(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** The value, on its way into a file or a hash. Rounding would turn NaN into 0, and so hide the fault that made it. */
    public static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("A generated value is " + (Double.isNaN(value) ? "NaN" : "infinite")
                    + ". This is a fault in the generator.");
        }
        return value;
    }

    /** The value as a whole number of units of its last decimal, of which there may be six. Halves round up. */
    public static long scaled(double value, int decimals) {
        return Math.round(finite(value) * (double) POWERS_OF_TEN[decimals]);
    }

    public static double round(double value, int decimals) {
        double one = (double) POWERS_OF_TEN[decimals];
        double units = value * one;
        // In this range the floor is what Math.round gives, and takes one instruction.
        return (units >= 1 && units < 0x1p52 ? Math.floor(units + 0.5) : (double) scaled(value, decimals)) / one;
    }

    /** The value with at most this many decimals, without exponent or trailing zeros. */
    public static String text(double value, int decimals) {
        return new Utf8Builder().decimal(value, decimals).toString();
    }

    /** The shortest text that reads back as exactly this value. The JDK's own changed in version 19. */
    public static String exact(double value) {
        return new BigDecimal(NumberOutput.toString(value, true))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A count for people to read: 12,345. */
    public static String grouped(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
