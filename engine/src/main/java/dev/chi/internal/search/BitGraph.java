package dev.chi.internal.search;

import dev.chi.graph.Graph;
import java.util.Arrays;

/**
 * A graph as adjacency rows of {@link #words()} longs each: bit {@code v % 64} of {@code rows()[u * words() + v / 64]}
 * says whether u and v are adjacent. Nobody writes the rows after construction, so threads may share them.
 */
public final class BitGraph {
    /** The largest order that may become a matrix, which then takes 128 MiB. */
    public static final int MAX_ORDER = 1 << 15;

    private final int order;
    private final int words;
    private final long[] rows;

    private BitGraph(int order) {
        this.order = order;
        this.words = wordsFor(order);
        this.rows = new long[order * words];
    }

    /** The matrix of a graph with at most {@link #MAX_ORDER} vertices. */
    public static BitGraph of(Graph graph) {
        if (graph.order() > MAX_ORDER) {
            throw new IllegalArgumentException(graph + " is too large for a matrix");
        }
        BitGraph matrix = new BitGraph(graph.order());
        for (int u = 0; u < matrix.order; u++) {
            for (int i = 0, degree = graph.degree(u); i < degree; i++) {
                Bits.set(matrix.rows, u * matrix.words, graph.neighbor(u, i));
            }
        }
        Cost.SCAN.spend(4 * graph.size() + matrix.rows.length);
        return matrix;
    }

    /** The longs in a set of {@code order} vertices. */
    public static int wordsFor(int order) {
        return (order + 63) >>> 6;
    }

    /** The memory of a matrix, for {@link Budget#reserve}. */
    public static long bytesFor(int order) {
        return 8L * order * wordsFor(order);
    }

    public BitGraph complement() {
        BitGraph complement = new BitGraph(order);
        long[] all = Bits.all(order);
        for (int u = 0; u < order; u++) {
            for (int w = 0; w < words; w++) {
                complement.rows[u * words + w] = all[w] & ~rows[u * words + w];
            }
            Bits.clear(complement.rows, u * words, u);
        }
        return complement;
    }

    /** The subgraph in which {@code vertices[i]} becomes vertex {@code i}. They must be distinct. */
    public BitGraph induced(int[] vertices) {
        BitGraph part = new BitGraph(vertices.length);
        long[] kept = new long[words];
        int[] positions = new int[order];
        for (int i = 0; i < vertices.length; i++) {
            Bits.set(kept, 0, vertices[i]);
            positions[vertices[i]] = i;
        }
        for (int i = 0; i < vertices.length; i++) {
            for (int w = 0; w < words; w++) {
                for (long left = rows[vertices[i] * words + w] & kept[w]; left != 0; left &= left - 1) {
                    Bits.set(part.rows, i * part.words, positions[(w << 6) + Long.numberOfTrailingZeros(left)]);
                }
            }
        }
        Cost.SCAN.spend(order + (long) vertices.length * words + 3L * Bits.count(part.rows, 0, part.rows.length));
        return part;
    }

    public int order() {
        return order;
    }

    public int words() {
        return words;
    }

    /** The rows themselves, for hot loops. Read only. */
    public long[] rows() {
        return rows;
    }

    public boolean adjacent(int u, int v) {
        return Bits.has(rows, u * words, v);
    }

    /** The members of a set that are adjacent to the vertex, in ascending order. */
    public int[] neighborsIn(long[] set, int vertex) {
        long[] common = new long[words];
        Arrays.setAll(common, w -> rows[vertex * words + w] & set[w]);
        return Bits.members(common, 0, words);
    }

    public int degree(int vertex) {
        return Bits.count(rows, vertex * words, words);
    }
}
