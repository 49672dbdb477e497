package dev.chi.internal.small;

import dev.chi.graph.Graph;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Bits;

/** The reused adjacency rows of a graph of at most 64 vertices, numbered as in a {@link NautyRecord#triangle}. */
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

    /** Loads a record that has just been opened, and says whether it was sound and has at most 64 vertices. */
    public boolean load(NautyRecord record) {
        if (record.order() > MAX_ORDER || !record.triangle(rows)) {
            return false;
        }
        complete(record.order(), record.size());
        return true;
    }

    /** Completes the triangle that has been written to the rows. */
    void complete(int vertices, int edges) {
        adopt(vertices, edges);
        mirror.complete(rows, order);
    }

    /** Takes the whole rows that have been written. */
    void adopt(int vertices, int edges) {
        order = vertices;
        size = edges;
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
