package dev.chi.internal.christofides;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Picks the states of one level that are worth expanding: about {@code width} of them, those with the fewest edges left.
 * Any thread may call it. A beam that turned no state away has left the search exact.
 */
final class Beam {
    private static final int BUCKET_BITS = 12;

    private final long width;
    private final int shift;
    private final AtomicLongArray statesIn;

    /** About how many states lie below the last bucket. Races blur it, which changes only how wide the beam is. */
    private final AtomicLong below = new AtomicLong();

    private final AtomicInteger highestBucket = new AtomicInteger();

    /** Lower buckets are kept. Once the beam is full, this one is kept too, but takes no more states. */
    private volatile int lastBucket;

    private volatile boolean turnedAway;

    Beam(long width, int maxEdges) {
        this.width = width;
        this.shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(maxEdges) - BUCKET_BITS);
        this.statesIn = new AtomicLongArray((maxEdges >> shift) + 2);
        this.lastBucket = statesIn.length() - 1;
    }

    /** Whether a new state with this many edges would be kept. */
    boolean hasRoomFor(int edges) {
        return edges >> shift < lastBucket;
    }

    /** Counts a new state, which may push the worst ones out. Only that takes a lock, about once for each bucket. */
    void add(int edges) {
        int bucket = edges >> shift;
        if (bucket > highestBucket.get()) {
            highestBucket.accumulateAndGet(bucket, Math::max);
        }
        statesIn.incrementAndGet(bucket);
        if (bucket < lastBucket && below.incrementAndGet() >= width) {
            shrink();
        }
    }

    private synchronized void shrink() {
        int last = lastBucket;
        while (last > 0 && below.get() >= width) {
            below.addAndGet(-statesIn.get(--last));
        }
        lastBucket = last;
    }

    /** Notes that a state was left out for lack of room. */
    void turnAway() {
        turnedAway = true;
    }

    /** Whether a state that was added is still kept. */
    boolean keeps(int edges) {
        return edges >> shift <= lastBucket;
    }

    /** Whether any state was left out or pushed out. This is exact, as it rests on none of the counts. */
    boolean narrowed() {
        return turnedAway || highestBucket.get() > lastBucket;
    }
}
