package dev.chi.internal.christofides;

/**
 * Picks the states of one level that are worth expanding: about {@code width} of them, those with the fewest edges left.
 * Any thread may call it. A beam that turned no state away has left the search exact.
 */
final class Beam {
    private static final int BUCKET_BITS = 12;

    private final long width;
    private final int shift;
    private final long[] statesIn;
    private long held;

    /** Lower buckets are kept. Once the beam is full, this one is kept too, but takes no more states. */
    private volatile int lastBucket;

    private volatile boolean narrowed;

    Beam(long width, int maxEdges) {
        this.width = width;
        this.shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(maxEdges) - BUCKET_BITS);
        this.statesIn = new long[(maxEdges >> shift) + 2];
        this.lastBucket = statesIn.length - 1;
    }

    /** Whether a new state with this many edges would be kept. */
    boolean hasRoomFor(int edges) {
        return edges >> shift < lastBucket;
    }

    /** Counts a new state, which may push the worst ones out. */
    synchronized void add(int edges) {
        int last = lastBucket;
        if (edges >> shift > last) {
            narrowed = true;
            return;
        }
        statesIn[edges >> shift]++;
        held++;
        while (held - statesIn[last] >= width) {
            if (statesIn[last] > 0) {
                narrowed = true;
            }
            held -= statesIn[last--];
        }
        lastBucket = last;
    }

    /** Notes that a state was left out for lack of room. */
    void turnAway() {
        narrowed = true;
    }

    /** Whether a state that was added is still kept. */
    boolean keeps(int edges) {
        return edges >> shift <= lastBucket;
    }

    /** Whether any state was left out or pushed out. */
    boolean narrowed() {
        return narrowed;
    }
}
