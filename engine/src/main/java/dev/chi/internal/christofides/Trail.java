package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The independent set that led to each expanded state, and the step before it. A finished level can then be freed, and
 * a coloring still be read back. The thesis, which returns only a number, has no such record.
 */
public final class Trail implements AutoCloseable {
    /** The step before the first. */
    public static final long START = -1;

    private final int words;
    private final SlotStore steps;

    public Trail(int words, Budget budget) {
        this.words = words;
        this.steps = new SlotStore(words + 1, budget);
    }

    /** Records a set followed by the number of the previous step, and returns the new step's number. */
    public long add(long[] setAndPrevious) {
        return steps.append(setAndPrevious);
    }

    /** The sets up to and including {@code step}, first to last. */
    public Deque<long[]> setsUpTo(long step) {
        Deque<long[]> sets = new ArrayDeque<>();
        long[] slot = new long[words + 1];
        for (long at = step; at != START; at = slot[words]) {
            steps.read(at, slot);
            sets.addFirst(Arrays.copyOf(slot, words));
        }
        return sets;
    }

    @Override
    public void close() {
        steps.close();
    }
}
