package dev.chi.internal.small;

import dev.chi.graph.Graph;
import dev.chi.internal.io.nauty.Graph6Decoder;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Bits;
import java.util.Arrays;

/**
 * The reused adjacency rows of a graph of at most 64 vertices.
 *
 * <p>graph6 lists each vertex's edges to the earlier ones, most significant bit first. Vertex v therefore becomes row
 * and bit {@code order - 1 - v}, which lets a whole run of bits move at once.
 */
public final class RecordFrame {
    public static final int MAX_ORDER = 64;

    private final long[] rows;
    private final Mirror mirror = new Mirror();
    private int order;
    private int size;

    /** Loads into {@code rows}, which has 64 entries. */
    public RecordFrame(long[] rows) {
        this.rows = rows;
    }

    /** Loads a record that has just been decoded, and that has at most 64 vertices. */
    public void load(NautyRecord record) {
        order = record.order();
        Graph6Decoder bits = record.bits();
        if (bits != null) {
            size = record.entries();
            for (int v = 0, at = 0; v < order; at += v++) {
                rows[order - 1 - v] = (bits.bitsAt(at) & ~(-1L >>> v)) >>> (64 - order);
            }
        } else {
            loadEdges(record.edges(), record.entries());
        }
        mirror.complete(rows, order);
    }

    private void loadEdges(long[] edges, int count) {
        int last = order - 1;
        Arrays.fill(rows, 0, order, 0);
        for (int i = 0; i < count; i++) {
            rows[last - NautyRecord.high(edges[i])] |= 1L << (last - NautyRecord.low(edges[i]));
        }
        int different = 0;
        for (int v = 0; v < order; v++) {
            different += Long.bitCount(rows[v]);
        }
        size = different;
    }

    void load(Graph graph) {
        order = graph.order();
        size = (int) graph.size();
        for (int v = 0; v < order; v++) {
            long row = 0;
            for (int i = 0, degree = graph.degree(v); i < degree; i++) {
                row |= Long.MIN_VALUE >>> graph.neighbor(v, i);
            }
            rows[order - 1 - v] = row >>> (64 - order);
        }
    }

    public int order() {
        return order;
    }

    /** The set of all vertices. */
    long vertices() {
        return Bits.firstBits(order);
    }

    /** The number of edges. */
    public int size() {
        return size;
    }

    /** The graph's number for the vertex of a row or bit. */
    public int vertexOf(int bit) {
        return order - 1 - bit;
    }
}
