package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import java.util.Arrays;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * An off-heap list of slots, each a fixed number of longs. While one thread writes, no other may use it.
 *
 * <p>One buffer ends at 2 GiB, so slots lie in segments. Segments double from 2 KiB, which keeps tiny graphs cheap, up
 * to 16 MiB, which lets a store grow close to its memory limit. They never move.
 */
public final class SlotStore implements AutoCloseable {
    private static final int FIRST_SEGMENT_WORDS = 1 << 8;
    private static final int LARGEST_SEGMENT_WORDS = 1 << 21;
    private static final UnsafeBuffer[] NO_SEGMENTS = {};

    private final int slotWords;
    private final Budget budget;
    private final int firstShift;
    private final int lastShift;
    private UnsafeBuffer[] segments = NO_SEGMENTS;
    private long capacity;
    private long size;

    /** An empty store, which holds no memory yet. */
    public SlotStore(int slotWords, Budget budget) {
        this.slotWords = slotWords;
        this.budget = budget;
        this.firstShift = log2(FIRST_SEGMENT_WORDS / slotWords);
        this.lastShift = log2(LARGEST_SEGMENT_WORDS / slotWords);
    }

    /**
     * Copies the first words of {@code words} into a new slot.
     *
     * @throws Halt if the memory limit is reached; the store is then unchanged
     */
    public void append(long[] words) {
        long slot = claim();
        UnsafeBuffer buffer = segments[segmentOf(slot)];
        int at = offsetOf(slot);
        for (int w = 0; w < slotWords; w++) {
            buffer.putLong(at + w * Long.BYTES, words[w]);
        }
    }

    /** As {@link #append(long[])}, for slots of one word. */
    void append(long word) {
        set(claim(), word);
    }

    private long claim() {
        if (size == capacity) {
            UnsafeBuffer[] grown = Arrays.copyOf(segments, segments.length + 1);
            grown[segments.length] = OffHeap.allocate(slotsInSegmentOf(size) * slotWords * Long.BYTES, budget);
            segments = grown;
            capacity += slotsInSegmentOf(size);
        }
        return size++;
    }

    public long size() {
        return size;
    }

    /** One word of a slot below {@link #size}. */
    public long get(long slot, int word) {
        return segments[segmentOf(slot)].getLong(offsetOf(slot) + word * Long.BYTES);
    }

    /** Overwrites the first word of a slot below {@link #size}. */
    void set(long slot, long word) {
        segments[segmentOf(slot)].putLong(offsetOf(slot), word);
    }

    /** Copies a slot below {@link #size} to the start of {@code into}. */
    public void read(long slot, long[] into) {
        UnsafeBuffer buffer = segments[segmentOf(slot)];
        int at = offsetOf(slot);
        for (int w = 0; w < slotWords; w++) {
            into[w] = buffer.getLong(at + w * Long.BYTES);
        }
    }

    /** Forgets the slots but keeps their memory. */
    void clear() {
        size = 0;
    }

    /** Frees the memory, which leaves an empty store. */
    @Override
    public void close() {
        UnsafeBuffer[] held = segments;
        segments = NO_SEGMENTS;
        capacity = 0;
        size = 0;
        for (UnsafeBuffer segment : held) {
            OffHeap.free(segment, budget);
        }
    }

    private int segmentOf(long slot) {
        long large = slot >>> lastShift;
        return large == 0
                ? Long.SIZE - Long.numberOfLeadingZeros(slot >>> firstShift)
                : lastShift - firstShift + (int) large;
    }

    private int slotsInSegmentOf(long slot) {
        return 1 << Math.min(lastShift, 63 - Long.numberOfLeadingZeros(slot | (1L << firstShift)));
    }

    private int offsetOf(long slot) {
        return ((int) slot & (slotsInSegmentOf(slot) - 1)) * slotWords * Long.BYTES;
    }

    private static int log2(int value) {
        return 31 - Integer.numberOfLeadingZeros(value | 1);
    }
}
