package dev.chi.internal.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * The output of some records.
 *
 * @param folded pieces for the job's {@link Fold}
 * @param open the graph, if this is one record that more time could improve
 * @param cutShort whether the run was cancelled before it was finished
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Product<P>(
        P part, Tally tally, byte[] folded, @Nullable LeftOpen open, boolean cutShort) {
    static final byte[] NO_PIECES = {};

    long bytesBesidePart() {
        return (long) folded.length + (open == null ? 0 : open.packed().length);
    }
}
