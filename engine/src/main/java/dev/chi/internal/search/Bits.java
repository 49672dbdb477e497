package dev.chi.internal.search;

import java.util.Arrays;

/** Vertex sets that lie inside a {@code long[]}, starting at offset {@code at}: vertex v is bit v % 64 of word v / 64. */
public final class Bits {
    private Bits() {}

    /** The set of the vertices {@code 0 .. order - 1}. */
    public static long[] all(int order) {
        long[] set = new long[BitGraph.wordsFor(order)];
        Arrays.fill(set, -1L);
        if (order % 64 != 0) {
            set[set.length - 1] = firstBits(order % 64);
        }
        return set;
    }

    /** The set of these vertices, in a graph of this order. */
    public static long[] of(int order, int... members) {
        long[] set = new long[BitGraph.wordsFor(order)];
        for (int member : members) {
            set(set, 0, member);
        }
        return set;
    }

    /** A word whose lowest {@code count} bits are set, for 0 to 64. */
    public static long firstBits(int count) {
        return count == 64 ? -1L : (1L << count) - 1;
    }

    public static boolean has(long[] sets, int at, int vertex) {
        return (sets[at + (vertex >>> 6)] & (1L << vertex)) != 0;
    }

    public static void set(long[] sets, int at, int vertex) {
        sets[at + (vertex >>> 6)] |= 1L << vertex;
    }

    public static void clear(long[] sets, int at, int vertex) {
        sets[at + (vertex >>> 6)] &= ~(1L << vertex);
    }

    public static int count(long[] sets, int at, int words) {
        int count = 0;
        for (int w = 0; w < words; w++) {
            count += Long.bitCount(sets[at + w]);
        }
        return count;
    }

    /** The size of the intersection of two sets. */
    public static int countCommon(long[] a, int atA, long[] b, int atB, int words) {
        int count = 0;
        for (int w = 0; w < words; w++) {
            count += Long.bitCount(a[atA + w] & b[atB + w]);
        }
        return count;
    }

    /** The smallest member that is at least {@code from}, or -1. */
    public static int next(long[] sets, int at, int words, int from) {
        long mask = -1L << from;
        for (int w = from >>> 6; w < words; w++, mask = -1L) {
            long word = sets[at + w] & mask;
            if (word != 0) {
                return (w << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return -1;
    }

    /** The members in ascending order. */
    public static int[] members(long[] sets, int at, int words) {
        int[] members = new int[count(sets, at, words)];
        int found = 0;
        for (int w = 0; w < words; w++) {
            for (long word = sets[at + w]; word != 0; word &= word - 1) {
                members[found++] = (w << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return members;
    }
}
