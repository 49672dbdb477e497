package dev.chi.internal.small;

import dev.chi.internal.io.nauty.Graph6Decoder;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.sliced.SlicedDsatur;
import dev.chi.internal.sliced.SlicedMeasures;
import java.util.Arrays;

/**
 * Consecutive small records that {@link SlicedDsatur} has colored together, ahead of their turn. A cursor stands at one
 * of them. One thread owns the group.
 */
final class RecordGroup {
    static final int MAX_ORDER = SlicedDsatur.MAX_ORDER;

    /** With fewer graphs, the calls cost more than they save. */
    private static final int MIN_GRAPHS = 128;

    private final SlicedDsatur dsatur;
    private final SlicedMeasures measures;
    private final NautyRecord record;
    private final long[] rows;
    /** The offset of each record, and of the end of the last. */
    private final int[] offsets = new int[SlicedDsatur.MAX_GRAPHS + 1];

    private final byte[] orders = new byte[SlicedDsatur.MAX_GRAPHS];
    /** For each graph, {@link #stride} words with the bits that graph6 has for it. A spare word follows the last. */
    private long[] bits = {};

    private byte[] bytes = {};
    private int stride;
    private int count;
    private int cursor;

    /** It uses the record and the rows only during its calls. */
    RecordGroup(NautyRecord record, long[] rows, boolean withColoring) {
        this.record = record;
        this.rows = rows;
        this.dsatur = new SlicedDsatur(withColoring);
        this.measures = new SlicedMeasures(dsatur);
    }

    /**
     * Colors the records that start from {@code from} and before {@code to}, up to the first that is large or unusual.
     *
     * @return the offset after them, or {@code from} if they were too few
     */
    int color(byte[] lines, int from, int to) {
        bytes = lines;
        count = 0;
        cursor = 0;
        stride = 0;
        offsets[0] = from;
        int largest = 0;
        for (int alike = 0; count < SlicedDsatur.MAX_GRAPHS && offsets[count] < to && add(); ) {
            alike = record.isSparse6() || record.order() != largest ? 0 : alike + 1;
            largest = Math.max(largest, record.order());
            if (alike > 2) {
                addAlike(to);
            }
        }
        if (count < MIN_GRAPHS) {
            count = 0;
        } else {
            dsatur.color(bits, stride, count, largest);
            measures.forget();
        }
        return offsets[count];
    }

    private boolean add() {
        int next = record.open(bytes, offsets[count]);
        int order = record.order();
        if (next < 0 || order < 2 || order > MAX_ORDER || (record.isSparse6() && !record.triangle(rows))) {
            return false;
        }
        if (SlicedDsatur.wordsFor(order) > stride) {
            widen(SlicedDsatur.wordsFor(order));
        }
        record.copyBits(rows, bits, count * stride, stride);
        orders[count++] = (byte) order;
        offsets[count] = next;
        return true;
    }

    private void widen(int words) {
        if (bits.length <= words * SlicedDsatur.MAX_GRAPHS) {
            bits = Arrays.copyOf(bits, words * SlicedDsatur.MAX_GRAPHS + 1);
        }
        for (int graph = count - 1; graph >= 0; graph--) {
            System.arraycopy(bits, graph * stride, bits, graph * words, stride);
            Arrays.fill(bits, graph * words + stride, (graph + 1) * words, 0);
        }
        stride = words;
    }

    /** Adds the graph6 records that have the order of the last, in short calls, which the JIT compiles sooner. */
    private void addAlike(int to) {
        int length = offsets[count] - offsets[count - 1];
        for (int added = 1; added > 0; ) {
            int from = offsets[count];
            int most = Math.min(Math.min(64, SlicedDsatur.MAX_GRAPHS - count), (to - from + length - 1) / length);
            added = Graph6Decoder.readRun(bytes, from, length, most, bits, count * stride, stride);
            note(added, length);
        }
    }

    private void note(int added, int length) {
        int first = count;
        int from = offsets[first];
        byte order = orders[first - 1];
        for (int i = 0; i < added; i++) {
            from += length;
            orders[first + i] = order;
            offsets[first + i + 1] = from;
        }
        count += added;
    }

    /** Moves the cursor to the record at {@code from}, and says whether it is in the group. */
    @SuppressWarnings("ReferenceEquality") // The very buffer, which never changes.
    boolean seek(byte[] lines, int from) {
        if (lines != bytes || from < offsets[0] || from >= offsets[count]) {
            return false;
        }
        if (offsets[cursor] != from) {
            cursor = offsets[cursor + 1] == from ? cursor + 1 : Arrays.binarySearch(offsets, 0, count, from);
        }
        return true;
    }

    /**
     * Adds one to {@code byChi} for each record from the cursor on, until the tree fails on one.
     *
     * @return the offset of the first record that was not counted
     */
    int tally(WordSolver tree, long[] byChi) {
        for (int word = cursor >>> 6; 64 * word < count; word++) {
            long wanted = -1L << Math.max(0, cursor - 64 * word);
            for (long left = dsatur.unsettled(word) & wanted; left != 0; left &= left - 1) {
                cursor = 64 * word + Long.numberOfTrailingZeros(left);
                if (!finish(tree)) {
                    dsatur.tally(word, wanted & ~(-1L << cursor), byChi);
                    return offsets[cursor];
                }
                byChi[tree.upper()]++;
            }
            dsatur.tally(word, wanted, byChi);
        }
        return end();
    }

    /** As {@link SmallGraph#tally(byte[], int, int, Profiles)}, from the cursor to the end of the group. */
    int tally(Profiles profiles) {
        int graph = cursor;
        for (int profile; graph < count && (profile = profile(graph)) >= 0 && profiles.add(profile); ) {
            graph++;
        }
        profiles.run = graph - cursor;
        cursor = Math.min(graph, count - 1);
        return offsets[graph];
    }

    /** That of the record at the cursor, or -1 if the group does not know it. */
    int profile() {
        return profile(cursor);
    }

    private int profile(int graph) {
        int clique = measures.clique(graph);
        int colors = dsatur.upper(graph);
        boolean known = clique == colors || (measures.hasLargestCliques() && dsatur.lower(graph) == colors);
        return known ? Profiles.of(measures.maxDegree(graph), clique, colors) : -1;
    }

    /** Has the tree go on from the bounds of the record at the cursor, and says whether it settled its question. */
    private boolean finish(WordSolver tree) {
        load(tree.frame());
        return tree.finish(lower(), upper());
    }

    void load(RecordFrame frame) {
        dsatur.rows(cursor, order(), rows);
        frame.adopt(order(), size());
    }

    /** The offset after the group. */
    int end() {
        return offsets[count];
    }

    /** The offset after the record at the cursor, which the methods below describe. */
    int next() {
        return offsets[cursor + 1];
    }

    int order() {
        return orders[cursor];
    }

    int size() {
        int size = 0;
        for (int at = cursor * stride, end = at + stride; at < end; at++) {
            size += Long.bitCount(bits[at]);
        }
        return size;
    }

    boolean settled() {
        return (dsatur.unsettled(cursor >>> 6) >>> cursor & 1) == 0;
    }

    int lower() {
        return dsatur.lower(cursor);
    }

    int upper() {
        return dsatur.upper(cursor);
    }

    int maxDegree() {
        return measures.maxDegree(cursor);
    }

    /** The size of a clique. */
    int clique() {
        return measures.clique(cursor);
    }

    boolean hasLargestCliques() {
        return measures.hasLargestCliques();
    }

    /** As {@link FrameAnswer#coloring}. */
    int[] coloring() {
        return dsatur.coloring(cursor, order());
    }
}
