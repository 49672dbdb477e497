package dev.chi.internal.measure;

import dev.chi.internal.search.Question;

/** A quantity that needs no search, and that a frame finds from the rows of at most 64 vertices alone. */
abstract class RowCount extends Quantity {
    RowCount(String key, Cost cost) {
        super(key, cost);
    }

    @Override
    public final long of(Frame frame, Question question) {
        return frame.graph.fitsWord() ? ofRows(frame.graph.rows(), frame.graph.order()) : UNKNOWN;
    }

    abstract int ofRows(long[] rows, int order);
}
