package dev.chi.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of one source, in any {@link InputFormat}, compressed or not.
 *
 * <p>Bad input never throws: it becomes an {@link Entry.Malformed}, and reading goes on wherever the format shows where
 * the next record starts. Not thread-safe.
 */
public final class GraphReader implements AutoCloseable {
    private final Source source;
    private final ReadOptions options;
    private final Deque<InputStream> opened = new ArrayDeque<>();
    private @Nullable LineInput input;
    private @Nullable Parser parser;
    private boolean rejected;
    private boolean finished;

    private @Nullable Lines lines;
    private int record;
    private int offset;

    private GraphReader(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
    }

    /** A reader of the source, which is opened on the first read. */
    public static GraphReader open(Source source, ReadOptions options) {
        return new GraphReader(source, options);
    }

    /** The next record, or null at the end. */
    public @Nullable Entry next() {
        Lines current = lines;
        if (current == null) {
            Block block = nextBlock();
            if (!(block instanceof Lines fresh)) {
                return (Entry) block;
            }
            current = fresh;
            record = 0;
            offset = 0;
        }
        int from = offset;
        int to = current.endOfRecord(from);
        offset = to + 1;
        lines = offset < current.length() ? current : null;
        return current.decode(source.name(), record++, from, to);
    }

    /**
     * The next records, or null at the end: graph6 and sparse6 as {@link Lines} of up to about 64 KiB, and anything
     * else as one {@link Entry}. It does not wait for more input while it has whole lines of graph6 or sparse6.
     *
     * <p>Not API: it is public only for {@code dev.chi.batch}, and may change.
     */
    public @Nullable Block nextBlock() {
        if (lines != null) {
            return next();
        }
        if (finished) {
            return null;
        }
        try {
            Parser current = parser == null ? start() : parser;
            Block block = rejected && !current.recover() ? null : current.next();
            rejected = false;
            finished = block == null;
            return block;
        } catch (BadInput e) {
            return reject(e);
        } catch (IOException e) {
            return reject(BadInput.fatal(0, String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            parser = null;
            return reject(BadInput.outOfMemory());
        }
    }

    private Entry reject(BadInput fault) {
        rejected = true;
        finished = fault.isFatal() || parser == null;
        return fault.toEntry(source.name(), input == null ? 0 : input.line);
    }

    @SuppressWarnings("ReferenceEquality")
    private Parser start() throws IOException {
        InputStream stream = source.open();
        if (source.ownsStream()) {
            opened.push(stream);
        }
        Lookahead raw = new Lookahead(stream);
        InputStream plain = Decompression.open(raw);
        opened.push(plain);
        boolean compressed = plain != raw;
        InputStream text = Utf8Stream.open(compressed ? new Lookahead(plain) : raw, options.encoding());
        LineInput lineInput = new LineInput(source.name(), text, compressed ? raw : null, options);
        input = lineInput;
        parser = FormatDetector.parserFor(lineInput);
        return parser;
    }

    /** Closes the file. A stream that the caller supplied stays open. */
    @Override
    public void close() {
        finished = true;
        lines = null;
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (IOException ignored) {
                // Nothing is lost when a file that was only read fails to close.
            }
        }
    }
}
