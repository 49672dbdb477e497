package dev.chi.internal.measure;

import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.polynomial.WordColorings;
import dev.chi.internal.polynomial.WordPolynomial;
import dev.chi.internal.small.RecordSolver;
import dev.chi.internal.small.SmallGraph;
import dev.chi.internal.small.WordOmega;
import dev.chi.internal.transform.Transform;
import dev.chi.internal.transform.WordTransform;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The small record that is being measured, and the reused buffers of the measures. One thread owns it. */
public final class Frame {
    public final SmallGraph graph;
    /** Rows that any measure may overwrite. */
    final long[] scratch = new long[64];

    private final SmallGraph derived;
    private final @Nullable WordTransform transform;
    private final @Nullable NautyRecord edgeList;
    private boolean isDerived;
    private byte[] bytes = {};
    private int from;
    private int to;

    @Nullable
    WordOmega independentSets;

    @Nullable
    SmallEdgeSolver edges;

    @Nullable
    WordColorings colorings;

    @Nullable
    WordPolynomial polynomials;

    /**
     * Makes the frames.
     *
     * @param simpleOnly leaves a record with parallel edges to the full reader, and does not merge them
     * @param treeOnly keeps to the Corneil-Graham tree
     */
    public Frame(@Nullable Transform transform, boolean simpleOnly, boolean treeOnly) {
        this.edgeList = simpleOnly ? new NautyRecord() : null;
        this.graph = new SmallGraph(false, treeOnly);
        this.derived = transform == null ? graph : new SmallGraph(false, treeOnly);
        this.transform = transform == null ? null : new WordTransform(transform);
    }

    /** As {@link SmallGraph#open}. */
    public int open(byte[] lines, int start) {
        bytes = lines;
        from = start;
        isDerived = false;
        to = graph.open(lines, start);
        return to >= 0 && edgeList != null && lines[start] == ':' && mayRepeatAnEdge(edgeList) ? -1 : to;
    }

    private boolean mayRepeatAnEdge(NautyRecord record) {
        return record.open(bytes, from) < 0 || !record.listEdges() || record.entries() > graph.size();
    }

    /** The graph to color, which is the derived one if there is a transform. Null if that does not fit a frame. */
    @Nullable
    SmallGraph colored() {
        if (transform != null && !isDerived) {
            int order = graph.fitsWord()
                    ? transform.apply(graph.rows(), graph.order(), graph.size(), derived.blankRows())
                    : -1;
            if (order < 0) {
                return null;
            }
            derived.adopt(order);
            isDerived = true;
        }
        return derived;
    }

    /** Says whether another solver has solved the record. */
    boolean passTo(RecordSolver solver) {
        return solver.solve(bytes, from) >= 0;
    }

    /** The record, without its line end. */
    String text() {
        return new String(bytes, from, to - 1 - from, StandardCharsets.US_ASCII);
    }
}
