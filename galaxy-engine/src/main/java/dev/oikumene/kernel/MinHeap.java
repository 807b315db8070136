package dev.oikumene.kernel;

import java.util.Arrays;

/** A binary heap of int values under long keys, without boxing. Equal keys leave in no promised order. */
public final class MinHeap {
    private long[] keys = new long[128];
    private int[] values = new int[128];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    long minKey() {
        return keys[0];
    }

    public void push(long key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        siftUp(size++, key, value);
    }

    /** Removes and returns the value under the least key. */
    public int pop() {
        int least = values[0];
        int last = --size;
        int hole = 0;
        // Sinking the hole to a leaf takes one comparison a level, and its outcome needs no branch.
        for (int child = 1; child < last; child = 2 * hole + 1) {
            child += (int) ((keys[child + 1] - keys[child]) >>> 63);
            keys[hole] = keys[child];
            values[hole] = values[child];
            hole = child;
        }
        siftUp(hole, keys[last], values[last]);
        return least;
    }

    private void siftUp(int hole, long key, int value) {
        while (hole > 0) {
            int parent = (hole - 1) >>> 1;
            if (keys[parent] <= key) {
                break;
            }
            keys[hole] = keys[parent];
            values[hole] = values[parent];
            hole = parent;
        }
        keys[hole] = key;
        values[hole] = value;
    }
}
