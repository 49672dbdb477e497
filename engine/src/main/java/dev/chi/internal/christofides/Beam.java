package dev.chi.internal.christofides;

import java.util.Arrays;

/**
 * Picks the states of one level that are worth expanding: the {@code width} with the lowest scores, and among equals
 * the first. It only counts them by their scores. A beam that left no state out has left the search exact. One thread owns it.
 */
final class Beam {
    private static final int BUCKET_BITS = 12;

    private final int shift;
    private final long[] statesIn;
    private long width;
    private long held;
    private int highest;
    private boolean narrowed;

    Beam(int maxScore) {
        this.shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(maxScore) - BUCKET_BITS);
        this.statesIn = new long[(maxScore >> shift) + 1];
    }

    /** Starts a level. */
    void open(long states) {
        if (held > 0) {
            Arrays.fill(statesIn, 0, highest + 1, 0);
        }
        width = states;
        held = 0;
        highest = 0;
        narrowed = false;
    }

    /** The lowest score with which a new state would change nothing. Within a level it only falls. */
    int bar() {
        return narrowed ? highest << shift : Integer.MAX_VALUE;
    }

    /** Counts a new state, which may push the worst one out. */
    void add(int score) {
        statesIn[score >> shift]++;
        highest = Math.max(highest, score >> shift);
        if (held < width) {
            held++;
            return;
        }
        narrowed = true;
        statesIn[highest]--;
        while (statesIn[highest] == 0) {
            highest--;
        }
    }

    /** Says for each state that was added, in the same order, whether it is kept. */
    boolean keeps(int score) {
        if (statesIn[score >> shift] == 0) {
            return false;
        }
        statesIn[score >> shift]--;
        held--;
        return true;
    }

    /** Whether any state was left out. */
    boolean narrowed() {
        return narrowed;
    }
}
