package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Turns;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An off-heap hash set of states, which are equal when their first {@code keyWords} longs are.
 *
 * <p>Any thread may add. Equal keys meet in one shard, under its lock, so exactly one of them is stored. The owner
 * closes the set once no other thread uses it.
 */
public final class StateSet implements AutoCloseable {
    private static final int MIN_SHARDS = 16;
    private static final int FIRST_CAPACITY = 16;
    private static final int MAX_CAPACITY = 1 << 27;
    private static final int ENTRIES_PER_POLL = 1 << 16;
    private static final long SLOT_BITS = 0xFFFF_FFFFL;

    private final int keyWords;
    private final Budget budget;
    private final SlotStore states;
    private final Shard[] shards;

    /** An empty set of states of {@code slotWords} longs each, for this many threads. It holds no memory yet. */
    public StateSet(int keyWords, int slotWords, int threads, Budget budget) {
        this.shards = new Shard[Math.max(MIN_SHARDS, Integer.highestOneBit(8 * threads))];
        this.keyWords = keyWords;
        this.budget = budget;
        this.states = new SlotStore(slotWords, budget);
        for (int i = 0; i < shards.length; i++) {
            shards[i] = new Shard();
        }
    }

    /**
     * Stores a copy of {@code state} unless an equal one is there, and says whether it did.
     *
     * @throws Halt if the budget runs out; the set is then unchanged
     */
    public boolean add(long[] state) {
        long hash = 0;
        for (int w = 0; w < keyWords; w++) {
            hash = (hash ^ state[w]) * 0x9E37_79B9_7F4A_7C15L;
            hash = (hash ^ (hash >>> 32)) * 0xD6E8_FEB8_6659_FD93L;
            hash ^= hash >>> 32;
        }
        return shards[(int) hash & (shards.length - 1)].add(state, hash & ~SLOT_BITS);
    }

    /** The distinct states, in the order of their arrival. The set owns the store. */
    public SlotStore states() {
        return states;
    }

    /** Frees the memory. Closing twice is harmless. */
    @Override
    public void close() {
        for (Shard shard : shards) {
            shard.free();
        }
        states.close();
    }

    /** A table with linear probing. An entry is 0, or 32 bits of hash above the state's slot number plus one. */
    private final class Shard {
        private @Nullable UnsafeBuffer table;
        private int count;

        synchronized boolean add(long[] state, long tag) {
            UnsafeBuffer entries = table;
            if (entries == null || count >= entries.capacity() / Long.BYTES / 2) {
                entries = grow();
            }
            int at = home(tag, entries);
            for (long entry = entries.getLong(at); entry != 0; entry = entries.getLong(at)) {
                if ((entry & ~SLOT_BITS) == tag && hasKey((entry & SLOT_BITS) - 1, state)) {
                    return false;
                }
                at = after(at, entries);
            }
            entries.putLong(at, tag | (states.append(state) + 1));
            count++;
            return true;
        }

        synchronized void free() {
            if (table != null) {
                OffHeap.free(table, budget);
                table = null;
            }
        }

        private UnsafeBuffer grow() {
            UnsafeBuffer old = table;
            int oldCapacity = old == null ? 0 : old.capacity() / Long.BYTES;
            if (oldCapacity == MAX_CAPACITY) {
                throw new Halt();
            }
            UnsafeBuffer grown = OffHeap.allocate(Math.max(FIRST_CAPACITY, 2 * oldCapacity) * Long.BYTES, budget);
            grown.setMemory(0, grown.capacity(), (byte) 0);
            for (int i = 0; old != null && i < oldCapacity; i++) {
                if ((i + 1) % ENTRIES_PER_POLL == 0 && Turns.withoutParking(budget::spent)) {
                    OffHeap.free(grown, budget);
                    throw new Halt();
                }
                long entry = old.getLong(i * Long.BYTES);
                if (entry != 0) {
                    int at = home(entry, grown);
                    while (grown.getLong(at) != 0) {
                        at = after(at, grown);
                    }
                    grown.putLong(at, entry);
                }
            }
            free();
            table = grown;
            return grown;
        }
    }

    private boolean hasKey(long slot, long[] state) {
        for (int w = 0; w < keyWords; w++) {
            if (states.get(slot, w) != state[w]) {
                return false;
            }
        }
        return true;
    }

    private static int home(long entry, UnsafeBuffer table) {
        return ((int) (entry >>> 32) * Long.BYTES) & (table.capacity() - 1);
    }

    private static int after(int at, UnsafeBuffer table) {
        return (at + Long.BYTES) & (table.capacity() - 1);
    }
}
