package dev.chi.internal.small;

import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.io.nauty.SixBits;

/**
 * Answers runs of graph6 records that differ only in their last vertex, as generators that add one vertex at a time
 * write them. One {@link ExtensionTable} serves a whole run, and a record then costs a comparison and a look-up.
 *
 * <p>A record of 9 to 13 vertices is covered by its first and its last eight bytes. It is a sibling only if every bit
 * of both, apart from the last vertex's edges, equals that of a record that was decoded in full.
 */
final class Siblings {
    static final int MAX_ORDER = ExtensionTable.MAX_PARENT_ORDER + 1;
    private static final int MIN_ORDER = 9;
    /** The mean length of runs is kept in these units. */
    private static final int ONE = 16;

    private final ExtensionTable table = new ExtensionTable();
    private final Parent parent = new Parent();
    private int order;
    private int length = 8;
    private int padding;
    private int parentSize;
    private long headMask;
    private long tailMask;
    /** No masked word equals this one until a parent is adopted. */
    private long head = -1;

    private long tail;
    private boolean built;
    private int run;
    private int meanRun;

    /** The last vertex's neighbors, if the record at {@code from} belongs to a run that has its table, or else -1. */
    int neighbors(byte[] bytes, int from) {
        return built ? match(bytes, from) : -1;
    }

    private int match(byte[] bytes, int from) {
        long first = digitsAt(bytes, from);
        long last = digitsAt(bytes, from + length - 8);
        if ((((first & headMask) ^ head) | ((last & tailMask) ^ tail)) != 0) {
            return -1;
        }
        run++;
        int column = (int) (last & ~tailMask);
        return ((column >>> 8 & 0x3F) | (column >>> 10 & 0xFC0) | (column >>> 12 & 0x3F000)) >>> padding;
    }

    private static long digitsAt(byte[] bytes, int at) {
        return Long.reverseBytes(SixBits.digits(bytes, at));
    }

    /** Counts records as {@link RecordSolver#tally} does, as long as {@link #neighbors} knows them. */
    int tally(byte[] bytes, int from, int to, long[] byChi) {
        int graphs = 0;
        int raised = 0;
        int least = table.chi(0);
        for (int neighbors; from < to && (neighbors = neighbors(bytes, from)) >= 0; from += length) {
            graphs++;
            raised += table.chi(neighbors) - least;
        }
        byChi[least] += graphs - raised;
        byChi[least + 1] += raised;
        return from;
    }

    /** As {@link SmallGraph#tally(byte[], int, int, Profiles)}. */
    int tally(byte[] bytes, int from, int to, Profiles profiles) {
        int graphs = 0;
        for (int neighbors;
                from < to && (neighbors = neighbors(bytes, from)) >= 0 && profiles.add(profile(neighbors));
                from += length) {
            graphs++;
        }
        profiles.run = graphs;
        return from;
    }

    int profile(int neighbors) {
        return Profiles.of(parent.maxDegree(neighbors), parent.omega(neighbors), table.chi(neighbors));
    }

    /**
     * Takes note of a record that has just been opened, and says whether this run or the recent ones are long enough to
     * pay for a table.
     */
    boolean observe(byte[] bytes, int from, int next, NautyRecord record) {
        int n = record.order();
        if (n < MIN_ORDER || n > MAX_ORDER || record.isSparse6()) {
            return false;
        }
        if (n != order || match(bytes, from) < 0) {
            meanRun += (Math.min(run, 1 << 12) * ONE - meanRun) / 4;
            adopt(bytes, from, next - from, n);
        }
        int breakEven = 1 + (1 << (n - MIN_ORDER));
        return !built && (run > breakEven || meanRun > breakEven * ONE);
    }

    /** Builds the table for the record that was observed last. */
    void build(RecordFrame frame, long[] rows) {
        parentSize = frame.size() - Long.bitCount(rows[0]);
        table.build(rows, order - 1);
        parent.adopt(rows, order - 1);
        built = true;
    }

    private void adopt(byte[] bytes, int from, int recordLength, int n) {
        order = n;
        length = recordLength;
        padding = 6 * (length - 2) - n * (n - 1) / 2;
        long column = ((1L << (n - 1)) - 1) << padding;
        long inTail = (column & 0x3F) << 8 | (column & 0xFC0) << 10 | (column & 0x3F000) << 12;
        tailMask = ~inTail;
        headMask = ~(inTail >>> (8 * (length - 8)));
        head = digitsAt(bytes, from) & headMask;
        tail = digitsAt(bytes, from + length - 8) & tailMask;
        built = false;
        run = 1;
    }

    ExtensionTable table() {
        return table;
    }

    Parent parent() {
        return parent;
    }

    int order() {
        return order;
    }

    int size(int neighbors) {
        return parentSize + Integer.bitCount(neighbors);
    }

    /** The bytes of each record of the run. */
    int length() {
        return length;
    }
}
