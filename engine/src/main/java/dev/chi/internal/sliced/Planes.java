package dev.chi.internal.sliced;

import java.util.Arrays;

/**
 * Operations on planes. A plane holds one bit for each graph of a group: graph i is bit {@code i % 64} of word {@code
 * i / 64}. Only the first {@code span} words are in use.
 *
 * <p>The JIT turns each of these loops into vector instructions, but only while it has at most seven loads and stores.
 * They are few and general because compiling one costs as much as coloring a million graphs.
 */
final class Planes {
    static final int WORDS = 64;

    private Planes() {}

    static long[][] of(int count) {
        return new long[count][WORDS];
    }

    /** The planes, and new ones after them if they are fewer than {@code count}. */
    static long[][] atLeast(int count, long[][] planes) {
        if (planes.length >= count) {
            return planes;
        }
        long[][] more = Arrays.copyOf(planes, count);
        System.arraycopy(of(count - planes.length), 0, more, planes.length, count - planes.length);
        return more;
    }

    static void copy(int span, long[] to, long[] from) {
        System.arraycopy(from, 0, to, 0, span);
    }

    /** {@code to = from | a & b | c & d}. */
    static void gather(int span, long[] to, long[] from, long[] a, long[] b, long[] c, long[] d) {
        for (int i = 0; i < span; i++) {
            to[i] = from[i] | (a[i] & b[i]) | (c[i] & d[i]);
        }
    }

    /** Takes {@code a & b} out of the pool. What the pool had of it is toggled on the way from one plane to another. */
    static void take(int span, long[] to, long[] from, long[] pool, long[] a, long[] b) {
        for (int i = 0; i < span; i++) {
            long left = pool[i];
            long taken = left & a[i] & b[i];
            long moved = from[i] ^ taken;
            pool[i] = left ^ taken;
            to[i] = moved;
        }
    }

    /** {@code to = from & (a == b)}. */
    static void keepEqual(int span, long[] to, long[] from, long[] a, long[] b) {
        for (int i = 0; i < span; i++) {
            to[i] = from[i] & ~(a[i] ^ b[i]);
        }
    }

    /** Adds a bit to a number of three bits. */
    static void add(int span, long[] ones, long[] twos, long[] fours, long[] bit) {
        for (int i = 0; i < span; i++) {
            long added = bit[i];
            long one = ones[i];
            long two = twos[i];
            long four = fours[i];
            ones[i] = one ^ added;
            twos[i] = two ^ (one & added);
            fours[i] = four ^ (two & one & added);
        }
    }

    /**
     * One bit of a search for the largest key. A candidate stays if its key has the bit, or if no candidate's has. If it
     * stays and has the next bit, it says so in {@code anyNext}.
     */
    static void sift(int span, long[] staying, long[] candidate, long[] bit, long[] any, long[] next, long[] anyNext) {
        for (int i = 0; i < span; i++) {
            long stays = candidate[i] & (bit[i] | ~any[i]);
            long found = anyNext[i] | (stays & next[i]);
            staying[i] = stays;
            anyNext[i] = found;
        }
    }

    /**
     * Transposes, at each word, the square of bits that 64 planes from {@code first} on have there.
     *
     * <p>The sizes must not come from a loop. Where one does and all is inlined, Java 17's compiler has been seen to shift only
     * the first word of each vector, which gives other graphs.
     */
    static void transpose(int span, long[][] planes, int first) {
        swapBlocks(span, planes, first, 32, 0x00000000FFFFFFFFL);
        swapBlocks(span, planes, first, 16, 0x0000FFFF0000FFFFL);
        swapBlocks(span, planes, first, 8, 0x00FF00FF00FF00FFL);
        swapBlocks(span, planes, first, 4, 0x0F0F0F0F0F0F0F0FL);
        swapBlocks(span, planes, first, 2, 0x3333333333333333L);
        swapBlocks(span, planes, first, 1, 0x5555555555555555L);
    }

    private static void swapBlocks(int span, long[][] planes, int first, int size, long mask) {
        for (int row = 0; row < 64; row = (row + size + 1) & ~size) {
            swapBlocks(span, planes[first + row], planes[first + row + size], size, mask);
        }
    }

    private static void swapBlocks(int span, long[] upper, long[] lower, int size, long mask) {
        for (int i = 0; i < span; i++) {
            long a = upper[i];
            long b = lower[i];
            long swapped = (a >>> size ^ b) & mask;
            upper[i] = a ^ swapped << size;
            lower[i] = b ^ swapped;
        }
    }

    static boolean isEmpty(int span, long[] plane) {
        int at = 0;
        while (at < span && plane[at] == 0) {
            at++;
        }
        return at == span;
    }

    static int count(int span, long[] plane) {
        int count = 0;
        for (int i = 0; i < span; i++) {
            count += Long.bitCount(plane[i]);
        }
        return count;
    }
}
