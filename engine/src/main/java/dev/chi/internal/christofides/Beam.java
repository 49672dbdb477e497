package dev.chi.internal.christofides;

import java.util.Arrays;

/**
 * Picks the states of one level that are worth expanding: the {@code width} with the fewest edges left, and among equals
 * the first. It only counts them by their edges. A beam that left no state out has left the search exact. One thread owns it.
 */
final class Beam {
    private static final int BUCKET_BITS = 12;

    private final int shift;
    private final long[] statesIn;
    private long width;
    private long held;
    private int highest;
    private boolean narrowed;

    Beam(int maxEdges) {
        this.shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(maxEdges) - BUCKET_BITS);
        this.statesIn = new long[(maxEdges >> shift) + 1];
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

    /** The fewest edges with which a new state would change nothing. Within a level it only falls. */
    int bar() {
        return narrowed ? highest << shift : Integer.MAX_VALUE;
    }

    /** Counts a new state, which may push the worst one out. */
    void add(int edges) {
        statesIn[edges >> shift]++;
        highest = Math.max(highest, edges >> shift);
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
    boolean keeps(int edges) {
        if (statesIn[edges >> shift] == 0) {
            return false;
        }
        statesIn[edges >> shift]--;
        held--;
        return true;
    }

    /** Whether any state was left out. */
    boolean narrowed() {
        return narrowed;
    }
}
