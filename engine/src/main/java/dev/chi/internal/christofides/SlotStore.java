package dev.chi.internal.christofides;

import dev.chi.internal.search.Budget;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * An off-heap list of slots, each a fixed number of longs.
 *
 * <p>One buffer ends at 2 GiB, so slots lie in segments. Segments double from 2 KiB, which keeps tiny graphs cheap, up
 * to 16 MiB, which lets a store grow close to its memory limit. They never move.
 *
 * <p>Any thread may append, and only a new segment takes a lock. A slot is whole for its writer, for any thread that the
 * writer passes its number to, and for all once the writers have ended. The owner closes the store once no other thread
 * uses it.
 */
public final class SlotStore implements AutoCloseable {
    private static final int FIRST_SEGMENT_WORDS = 1 << 8;
    private static final int LARGEST_SEGMENT_WORDS = 1 << 21;
    private static final UnsafeBuffer[] NO_SEGMENTS = {};

    private final int slotWords;
    private final Budget budget;
    private final int firstShift;
    private final int lastShift;
    private final AtomicLong size = new AtomicLong();
    private volatile UnsafeBuffer[] segments = NO_SEGMENTS;

    /** An empty store, which holds no memory yet. */
    public SlotStore(int slotWords, Budget budget) {
        this.slotWords = slotWords;
        this.budget = budget;
        this.firstShift = log2(FIRST_SEGMENT_WORDS / slotWords);
        this.lastShift = log2(LARGEST_SEGMENT_WORDS / slotWords);
    }

    /**
     * Copies the first words of {@code words} into a new slot, and returns its number.
     *
     * @throws Halt if the memory limit is reached; the store is then unchanged
     */
    public long append(long[] words) {
        long slot;
        do {
            slot = size.get();
            makeRoomFor(slot);
        } while (!size.compareAndSet(slot, slot + 1));
        write(slot, words);
        return slot;
    }

    /** {@link #append} for a store with a single writer. Any thread may read each slot as soon as it is counted. */
    public long appendAlone(long[] words) {
        long slot = size.getPlain();
        makeRoomFor(slot);
        write(slot, words);
        size.setRelease(slot + 1);
        return slot;
    }

    private void makeRoomFor(long slot) {
        if (segmentOf(slot) >= segments.length) {
            addSegmentFor(slot);
        }
    }

    private synchronized void addSegmentFor(long slot) {
        int segment = segmentOf(slot);
        if (segment == segments.length) {
            UnsafeBuffer[] grown = Arrays.copyOf(segments, segment + 1);
            grown[segment] = OffHeap.allocate(slotsInSegmentOf(slot) * slotWords * Long.BYTES, budget);
            segments = grown;
        }
    }

    private void write(long slot, long[] words) {
        UnsafeBuffer buffer = segments[segmentOf(slot)];
        int at = offsetOf(slot);
        for (int w = 0; w < slotWords; w++) {
            buffer.putLong(at + w * Long.BYTES, words[w]);
        }
    }

    /** The number of slots, those that {@link #append} is still writing included. */
    public long size() {
        return size.get();
    }

    /** One word of a slot below {@link #size}. */
    public long get(long slot, int word) {
        return segments[segmentOf(slot)].getLong(offsetOf(slot) + word * Long.BYTES);
    }

    /** Copies a slot below {@link #size} to the start of {@code into}. */
    public void read(long slot, long[] into) {
        UnsafeBuffer buffer = segments[segmentOf(slot)];
        int at = offsetOf(slot);
        for (int w = 0; w < slotWords; w++) {
            into[w] = buffer.getLong(at + w * Long.BYTES);
        }
    }

    /** Forgets the slots but keeps their memory. Only for a store that one thread has to itself. */
    void clear() {
        size.setPlain(0);
    }

    /** Frees the memory. Closing twice is harmless. */
    @Override
    public synchronized void close() {
        UnsafeBuffer[] held = segments;
        segments = NO_SEGMENTS;
        size.set(0);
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
