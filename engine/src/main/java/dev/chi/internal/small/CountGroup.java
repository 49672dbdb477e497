package dev.chi.internal.small;

import dev.chi.internal.io.nauty.Graph6Decoder;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.sliced.SlicedDsatur;
import java.util.Arrays;

/**
 * Puts off the counting of small graphs until there are enough of them for {@link SlicedDsatur}, and gives the few that
 * it leaves open to the tree, with the bounds that it found. One thread owns it.
 */
final class CountGroup {
    /** Larger graphs are too seldom settled without a search. */
    static final int MAX_ORDER = Integer.getInteger("mo", 24);

    /** With fewer graphs, the calls cost more than the tree. */
    private static final int MIN_GRAPHS = 128;

    private final WordSolver tree;
    private final SlicedDsatur dsatur = new SlicedDsatur();
    /** For each graph, {@link #stride} words with the bits of its graph6 record. A spare word follows the last. */
    private final long[] bits = new long[SlicedDsatur.MAX_GRAPHS * SlicedDsatur.wordsFor(MAX_ORDER) + 1];

    private int stride;
    private int order;
    private int count;

    CountGroup(WordSolver tree) {
        this.tree = tree;
    }

    /** Adds a graph6 record that has been opened, or a sparse6 record whose triangle is in {@code rows}. */
    void add(NautyRecord record, long[] rows, long[] byChi) {
        int at = count * stride;
        int words = Math.max(1, SlicedDsatur.wordsFor(record.order()));
        if (words > stride) {
            widen(words);
            at = count * stride;
        }
        record.copyBits(rows, bits, at, stride);
        order = Math.max(order, record.order());
        if (++count == SlicedDsatur.MAX_GRAPHS) {
            flush(byChi);
        }
    }

    private void widen(int words) {
        for (int graph = count - 1; graph >= 0; graph--) {
            System.arraycopy(bits, graph * stride, bits, graph * words, stride);
            Arrays.fill(bits, graph * words + stride, (graph + 1) * words, 0);
        }
        stride = words;
    }

    /** Adds the graph6 records from {@code from} on that are as long as the one just added, and returns their end. */
    int addRun(byte[] bytes, int from, int to, int length, long[] byChi) {
        int most = Math.min(SlicedDsatur.MAX_GRAPHS - count, (to - from + length - 1) / length);
        int added = count == 0 ? 0 : Graph6Decoder.readRun(bytes, from, length, most, bits, count * stride, stride);
        count += added;
        if (count == SlicedDsatur.MAX_GRAPHS) {
            flush(byChi);
        }
        return from + added * length;
    }

    /** Counts all graphs that have been added. */
    void flush(long[] byChi) {
        if (count < MIN_GRAPHS) {
            for (int graph = 0; graph < count; graph++) {
                byChi[search(graph, 1, SlicedDsatur.UNCOLORED)]++;
            }
        } else {
            dsatur.color(bits, stride, count, order);
            for (int word = 0; 64 * word < count; word++) {
                countWord(word, byChi);
            }
        }
        count = 0;
        stride = 0;
        order = 0;
    }

    private void countWord(int word, long[] byChi) {
        dsatur.tally(word, byChi);
        for (long left = dsatur.unsettled(word); left != 0; left &= left - 1) {
            int graph = 64 * word + Long.numberOfTrailingZeros(left);
            byChi[search(graph, dsatur.lower(graph), dsatur.upper(graph))]++;
        }
    }

    private int search(int graph, int lower, int upper) {
        Graph6Decoder.triangle(bits, graph * stride, order, tree.rows());
        tree.frame().complete(order, 0);
        return tree.finish(lower, upper);
    }
}
