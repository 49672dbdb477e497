package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Pace;

/** An off-heap set of states, which are equal when their first {@code keyWords} longs are. One thread owns it. */
final class StateSet implements AutoCloseable {
    /** So few states are compared sooner than a table is cleared. */
    private static final int FEW = 16;

    private static final long SLOT_BITS = (1L << 40) - 1;

    private final int keyWords;
    private final Pace pace;
    private final SlotStore states;
    private final long[] stored;

    /** With linear probing. An entry is 0, or some bits of the hash above the state's slot number plus one. */
    private final SlotStore table;

    /** An empty set of states of {@code slotWords} longs each. It holds no memory yet. */
    StateSet(int keyWords, int slotWords, Budget budget) {
        this.keyWords = keyWords;
        this.pace = new Pace(budget::spent);
        this.states = new SlotStore(slotWords, budget);
        this.stored = new long[slotWords];
        this.table = new SlotStore(1, budget);
    }

    /**
     * Stores a copy of {@code state} unless an equal one is there, and says whether it did.
     *
     * @throws Halt if the budget runs out; the set must then be cleared or closed
     */
    boolean add(long[] state) {
        boolean isNew = states.size() < FEW ? isNewAmongFew(state) : isNewInTable(state);
        if (isNew) {
            states.append(state);
        }
        return isNew;
    }

    /** The distinct states, in the order of their arrival. The set owns the store. */
    SlotStore states() {
        return states;
    }

    /** Forgets the states but keeps their memory. */
    void clear() {
        states.clear();
        table.clear();
    }

    @Override
    public void close() {
        states.close();
        table.close();
    }

    private boolean isNewAmongFew(long[] state) {
        for (int slot = 0; slot < states.size(); slot++) {
            if (hasKey(slot, state)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNewInTable(long[] state) {
        if (2 * states.size() >= table.size()) {
            table.clear();
            while (table.size() < 4 * states.size()) {
                table.append(0);
                pace.charge(1);
            }
            for (long slot = 0; slot < states.size(); slot++) {
                states.read(slot, stored);
                enter(stored, slot);
                pace.charge(keyWords + 8L);
            }
        }
        return enter(state, states.size());
    }

    /** Notes the slot of a state, unless the table has an equal one. Its size is a power of two. */
    private boolean enter(long[] state, long slot) {
        long hash = 0;
        for (int w = 0; w < keyWords; w++) {
            hash = (hash ^ state[w]) * 0x9E37_79B9_7F4A_7C15L;
            hash = (hash ^ (hash >>> 32)) * 0xD6E8_FEB8_6659_FD93L;
            hash ^= hash >>> 32;
        }
        long tag = hash & ~SLOT_BITS;
        long at = hash & (table.size() - 1);
        for (long entry; (entry = table.get(at, 0)) != 0; at = (at + 1) & (table.size() - 1)) {
            if ((entry & ~SLOT_BITS) == tag && hasKey((entry & SLOT_BITS) - 1, state)) {
                return false;
            }
        }
        table.set(at, tag | (slot + 1));
        return true;
    }

    private boolean hasKey(long slot, long[] state) {
        for (int w = 0; w < keyWords; w++) {
            if (states.get(slot, w) != state[w]) {
                return false;
            }
        }
        return true;
    }
}
