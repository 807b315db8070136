package dev.oikumene.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Groups of the numbers from 0 to n - 1 that can be merged: the components of a growing graph. */
public final class DisjointSets {
    private final int[] parents;
    private final int[] sizes;
    private int groups;

    public DisjointSets(int count) {
        parents = IntStream.range(0, count).toArray();
        sizes = new int[count];
        Arrays.fill(sizes, 1);
        groups = count;
    }

    public int groups() {
        return groups;
    }

    public int sizeOfGroup(int member) {
        return sizes[root(member)];
    }

    public boolean together(int one, int other) {
        return root(one) == root(other);
    }

    public void merge(int one, int other) {
        int kept = root(one);
        int absorbed = root(other);
        if (kept != absorbed) {
            parents[absorbed] = kept;
            sizes[kept] += sizes[absorbed];
            groups--;
        }
    }

    /** The member that stands for the whole group, until the next merge. */
    public int root(int member) {
        while (parents[member] != member) {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }
}
