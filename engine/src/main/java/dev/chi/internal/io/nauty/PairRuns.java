package dev.chi.internal.io.nauty;

/**
 * The part of {@link Sparse6Decoder} for graphs with several edges a vertex. It takes a whole row from each run of pairs
 * between two steps to a new vertex, as the difference of two running sums. One thread owns it.
 *
 * <p>A run's first pair may jump to a later vertex. The others must be different edges, which they are exactly when
 * each leaves a bit in the row. It stops before any other run, such as padding, and leaves that to the decoder.
 */
final class PairRuns {
    private static final long ONES = 0x0101010101010101L;

    /** The product with this has the lowest bit of each byte in its top byte. */
    private static final long GATHER = 0x0102040810204080L;

    /** For each pair, the exclusive or of the bits of the vertices that the pairs before it name. */
    private long[] sums = {};
    /** A bit for each pair that steps, and for the end. */
    private long[] steps = {};

    private int row;
    private int size;

    /** With fewer pairs a vertex, taking them one by one is as fast. */
    static boolean suit(int order, int pairs) {
        return order > 1 && pairs > 3 * order;
    }

    /** Writes rows from {@code count} pairs, a biased byte each from {@code at} on, and returns how many it took. */
    int take(byte[] pairs, int at, int count, int order, long[] rows) {
        if (sums.length < count + 9) {
            sums = new long[2 * count + 9];
            steps = new long[sums.length / 64 + 1];
        }
        sum(pairs, at, count, order);
        steps[count >>> 6] = (steps[count >>> 6] & ~(-1L << count)) | 1L << count;
        row = order - 1;
        size = 0;
        return (steps[0] & 1) == 0 ? 0 : writeRows(count, -1L >>> -order, rows);
    }

    /** The row of the last pair that was taken. Rows count down from the last, as their bits do. */
    int row() {
        return row;
    }

    /** The edges that were written. */
    int size() {
        return size;
    }

    private void sum(byte[] pairs, int at, int count, int order) {
        long[] running = sums;
        int width = Sparse6Decoder.width(order);
        long vertices = ((1L << width) - 1) * ONES;
        long lasts = (63L + order) * ONES;
        long sum = 0;
        long stepping = 0;
        for (int i = 0; i < count; i += 8) {
            long group = SixBits.digits(pairs, at + i);
            stepping = (stepping & ~(-1L << i)) | ((group >>> width & ONES) * GATHER) >>> 56 << i;
            steps[i >>> 6] = stepping;
            // A shift takes only the lowest six bits, so a vertex past the last gets a bit outside the graph.
            long shifts = lasts - (group & vertices);
            running[i + 1] = sum ^= 1L << shifts;
            running[i + 2] = sum ^= 1L << (shifts >>> 8);
            running[i + 3] = sum ^= 1L << (shifts >>> 16);
            running[i + 4] = sum ^= 1L << (shifts >>> 24);
            running[i + 5] = sum ^= 1L << (shifts >>> 32);
            running[i + 6] = sum ^= 1L << (shifts >>> 40);
            running[i + 7] = sum ^= 1L << (shifts >>> 48);
            running[i + 8] = sum ^= 1L << (shifts >>> 56);
        }
    }

    private int writeRows(int count, long inside, long[] rows) {
        long[] running = sums;
        int start = 0;
        int stepped = row - 1;
        int jumps = 0;
        steps[0] ^= 1;
        runs:
        for (int word = 0; word <= count >>> 6; word++) {
            for (long ends = steps[word]; ends != 0; ends &= ends - 1) {
                int end = word << 6 | Long.numberOfTrailingZeros(ends);
                long before = running[start];
                int next = Math.min(stepped, Long.numberOfTrailingZeros(before ^ running[start + 1]));
                int jump = (next - stepped) >>> 31;
                long edges = (before ^ running[end]) & inside & (-2L << next);
                if (next < 0 || Long.bitCount(edges) != end - start - jump) {
                    break runs;
                }
                rows[next] = edges;
                jumps += jump;
                stepped = next - 1;
                start = end;
            }
        }
        row = stepped + 1;
        size = start - jumps;
        return start;
    }
}
