package dev.chi.internal.pipeline;

import dev.chi.internal.search.Stored;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * An {@link OpenGraph} as it waits for the writer, and then for a retry. It is packed, since any number of them may wait, and a
 * decoded graph takes tens of times the memory of the record that the window let in. Its bytes are part of the resume state.
 *
 * @param summary its place and its bounds, for people
 * @param gap its {@link OpenGraph#gap}
 * @param packed empty if no later run will ask for it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LeftOpen(String summary, int gap, byte[] packed) {
    static LeftOpen of(OpenGraph graph, boolean kept) {
        return new LeftOpen(graph.toString(), graph.gap(), kept ? Stored.bytes(graph::writeTo) : Product.NO_PIECES);
    }

    public OpenGraph reopen() {
        try {
            return OpenGraph.readFrom(Stored.reader(packed));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(summary);
        out.writeInt(gap);
        Stored.write(out, packed);
    }

    /** The bytes must have passed a checksum. */
    public static LeftOpen readFrom(DataInput in) throws IOException {
        return new LeftOpen(in.readUTF(), in.readInt(), Stored.readBytes(in));
    }
}
