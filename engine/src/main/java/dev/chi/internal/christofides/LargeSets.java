package dev.chi.internal.christofides;

import static dev.chi.internal.christofides.UsefulSets.ONE;

import java.util.function.LongConsumer;

/**
 * The counting bound of {@link UsefulSets} for at most 64 vertices, from the root's largest sets alone. As Furtado
 * notes (III.3), every independent set of a state lies in one of the root's. So a vertex that is in none of those kept has
 * no set that reaches their floor. The owner of the search lists them, and any thread may then weigh.
 */
final class LargeSets {
    private static final int MAX_SETS = 128;
    private static final int SMALL_CLASS = 3;

    private final long[] sets = new long[MAX_SETS];
    private final WordSets lister;
    private boolean listed;
    private int count;
    private int largest = Long.SIZE;

    /** The weight of a vertex whose largest set is below the floor, on it, one above it, or larger. */
    private final long[] shares = new long[4];

    LargeSets(long[] rows, LongConsumer work) {
        this.lister = new WordSets(rows, work, this::keep);
    }

    /** Until the sets of another root are listed, every vertex weighs nothing. */
    void forget() {
        listed = false;
        count = 0;
        largest = Long.SIZE;
    }

    /** Called before each pass. Where the classes are small the sets are few, and otherwise they wait for a wide pass. */
    void listIfDue(long vertices, int colors, boolean wide) {
        if (listed || !(wide || Long.bitCount(vertices) <= SMALL_CLASS * colors)) {
            return;
        }
        largest = 2;
        lister.floor = 3;
        lister.list(0, vertices);
        for (int at = 0; at < shares.length; at++) {
            shares[at] = ONE / (at < 3 ? lister.floor - 1 + at : Math.max(largest, lister.floor + 1));
        }
        listed = true;
    }

    private void keep(long set) {
        largest = Math.max(largest, Long.bitCount(set));
        sets[count++] = set;
        while (count == MAX_SETS) {
            lister.floor++;
            count = 0;
            for (long kept : sets) {
                sets[count] = kept;
                count += Long.bitCount(kept) >= lister.floor ? 1 : 0;
            }
        }
    }

    /** The weight of some of the root's vertices. No class weighs more than {@link UsefulSets#ONE}. */
    long weigh(long vertices) {
        long onFloor = 0, above = 0, farAbove = 0;
        for (int at = 0; at < count; at++) {
            long set = sets[at] & vertices;
            int missing = lister.floor - Long.bitCount(set);
            onFloor |= set & (missing - 1) >> 31;
            above |= set & missing >> 31;
            farAbove |= set & (missing + 1) >> 31;
        }
        return !listed
                ? 0
                : shares[0] * Long.bitCount(vertices ^ onFloor)
                        + shares[1] * Long.bitCount(onFloor ^ above)
                        + shares[2] * Long.bitCount(above ^ farAbove)
                        + shares[3] * Long.bitCount(farAbove);
    }

    /** No independent set is larger. */
    int largest() {
        return largest;
    }

    int count() {
        return count;
    }
}
