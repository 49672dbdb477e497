package dev.chi.format;

import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of one source, in any {@link InputFormat}, compressed or not.
 *
 * <p>Bad input never throws: it becomes an {@link Entry.Malformed}, and reading goes on wherever the format shows where
 * the next record starts. Not thread-safe.
 */
public final class GraphReader implements AutoCloseable {
    private final SourceReader reader;
    private @Nullable Block block;
    private int record;
    private int offset;

    GraphReader(Source source, ReadOptions options, Limits limits) {
        reader = new SourceReader(source, options, limits);
    }

    /** A reader of the source, which is opened on the first read. */
    public static GraphReader open(Source source, ReadOptions options) {
        return new GraphReader(source, options, Limits.STANDARD);
    }

    /** As {@link #open}, for coloring edges: a record with parallel edges is malformed, and they are not merged. */
    public static GraphReader openSimple(Source source, ReadOptions options) {
        return new GraphReader(source, options, Limits.STANDARD.refusingParallelEdges());
    }

    /** The next record, or null at the end. */
    public @Nullable Entry next() {
        Block current = block;
        if (current == null) {
            current = reader.next();
            if (current == null) {
                return null;
            }
            record = 0;
            offset = 0;
        }
        int from = offset;
        offset = current.endOfRecord(from);
        block = offset < current.length() ? current : null;
        return current.entry(record++, from, offset);
    }

    /** Passes over the remaining records, decoding no more than it must, and returns how many there were. */
    public long skipRest() {
        long skipped = block == null ? 0 : block.count() - record;
        while ((block = reader.next()) != null) {
            skipped += block.count();
        }
        return skipped;
    }

    /** Closes the file. A stream that the caller supplied stays open. */
    @Override
    public void close() {
        block = null;
        reader.close();
    }
}
