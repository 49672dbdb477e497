package dev.chi.internal.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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

    interface Pieces {
        void writeTo(DataOutputStream out) throws IOException;
    }

    static byte[] bytes(Pieces pieces) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        try {
            pieces.writeTo(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
