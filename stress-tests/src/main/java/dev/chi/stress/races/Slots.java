package dev.chi.stress.races;

import dev.chi.internal.christofides.SlotStore;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Contents for off-heap slots. They are random, since reused native memory may still hold an earlier sample's. */
final class Slots {
    /** So wide that the first segment holds one slot, and the second slot makes the store grow. */
    static final int WORDS = 129;

    private Slots() {}

    static long[] random() {
        long[] words = new long[WORDS];
        Arrays.fill(words, ThreadLocalRandom.current().nextLong());
        return words;
    }

    static boolean holds(SlotStore store, long slot, long[] words) {
        long[] read = new long[WORDS];
        store.read(slot, read);
        return Arrays.equals(read, words);
    }
}
