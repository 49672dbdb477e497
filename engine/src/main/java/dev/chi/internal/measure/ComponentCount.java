package dev.chi.internal.measure;

import dev.chi.internal.condition.Range;
import dev.chi.internal.reduce.Components;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Question;

/** The number of connected components. */
final class ComponentCount extends RowCount {
    ComponentCount() {
        super("components", Cost.LINEAR);
    }

    @Override
    int ofRows(long[] rows, int order) {
        int count = 0;
        for (long unseen = Bits.firstBits(order); unseen != 0; count++) {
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
