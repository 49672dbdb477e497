package dev.chi.internal.durable;

import dev.chi.internal.pipeline.LeftOpen;
import dev.chi.internal.pipeline.Tally;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code FILE.open}, which lets a retry solve a record again without its input, and put the result in its place. Its
 * layout is part of the resume state.
 *
 * @param unit the record's unit in the {@link OrderLog}
 * @param from where the record's output begins
 * @param attachedFrom where its certificate begins
 * @param tally how it was counted
 * @param graph null for a record that a retry has closed
 */
record OpenLog(
        long unit,
        long from,
        long to,
        long attachedFrom,
        long attachedTo,
        Tally tally,
        @Nullable LeftOpen graph) {
    void writeTo(DataOutput out) throws IOException {
        for (long number : new long[] {unit, from, to, attachedFrom, attachedTo}) {
            out.writeLong(number);
        }
        tally.writeTo(out);
        out.writeBoolean(graph != null);
        if (graph != null) {
            graph.writeTo(out);
        }
    }

    /** The entries of a run's log, which is flushed. */
    static Stream<OpenLog> read(GrowingFiles files) {
        DataInputStream in = files.read(RunFiles.OPEN);
        return Stream.iterate(next(in), Objects::nonNull, last -> next(in));
    }

    private static @Nullable OpenLog next(DataInputStream in) {
        try {
            return in.available() > 0 ? readFrom(in) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static OpenLog readFrom(DataInput in) throws IOException {
        return new OpenLog(
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                Tally.readFrom(in),
                in.readBoolean() ? LeftOpen.readFrom(in) : null);
    }

    /** Whether this result of a retry should replace the earlier one, which an error or the same bounds do not. */
    boolean improves(OpenLog earlier) {
        if (graph == null || earlier.graph == null) {
            return tally.failed() == 0;
        } else if (tally.answered() != earlier.tally.answered()) {
            return tally.answered() > 0;
        }
        return graph.gap() < earlier.graph.gap();
    }
}
