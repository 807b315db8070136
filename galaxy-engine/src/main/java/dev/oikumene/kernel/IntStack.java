package dev.oikumene.kernel;

import java.util.Arrays;

/** A stack of ints, without boxing. */
public final class IntStack {
    private int[] values = new int[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int pop() {
        return values[--size];
    }
}
