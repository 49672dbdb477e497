package dev.chi.internal.measure;

import dev.chi.internal.condition.Range;
import dev.chi.internal.reduce.Components;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.SmallGraph;

/** The number of connected components. */
final class ComponentCount extends Quantity {
    ComponentCount() {
        super("components", Cost.LINEAR);
    }

    @Override
    public long of(Frame frame, Question question) {
        SmallGraph graph = frame.graph;
        if (!graph.fitsWord()) {
            return UNKNOWN;
        }
        long[] rows = graph.rows();
        int count = 0;
        for (long unseen = Bits.firstBits(graph.order()); unseen != 0; count++) {
            long open = Long.lowestOneBit(unseen);
            for (unseen ^= open; open != 0 && unseen != 0; unseen &= ~open) {
                open = (open & (open - 1)) | (rows[Long.numberOfTrailingZeros(open)] & unseen);
            }
        }
        return count;
    }

    @Override
    public Range of(Subject subject, Question question) {
        return Range.of(Components.of(subject.graph).size());
    }
}
