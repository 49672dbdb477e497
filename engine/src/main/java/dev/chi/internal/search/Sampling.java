package dev.chi.internal.search;

import java.util.SplittableRandom;

/** Random orders, and random choices from vertex sets. */
public final class Sampling {
    private Sampling() {}

    public static void shuffle(int[] values, SplittableRandom random) {
        for (int i = values.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }

    /** A uniformly chosen member, or -1 for the empty set. */
    public static int member(long[] set, SplittableRandom random) {
        int count = Bits.count(set, 0, set.length);
        if (count == 0) {
            return -1;
        }
        int rank = random.nextInt(count);
        int w = 0;
        while (rank >= Long.bitCount(set[w])) {
            rank -= Long.bitCount(set[w++]);
        }
        long word = set[w];
        for (; rank > 0; rank--) {
            word &= word - 1;
        }
        return (w << 6) + Long.numberOfTrailingZeros(word);
    }
}
