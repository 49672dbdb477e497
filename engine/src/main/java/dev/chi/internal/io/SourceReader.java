package dev.chi.internal.io;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Decompression;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Lookahead;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.bytes.Utf8Stream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads one source as numbered blocks: graph6 and sparse6 undecoded, about 64 KiB at a time, and anything else a graph at
 * a time. Bad input never throws, but becomes a block with an {@link Entry.Malformed}. One thread at a time uses it.
 */
public final class SourceReader implements AutoCloseable {
    private final Source source;
    private final ReadOptions options;
    private final Limits limits;
    private final Deque<InputStream> opened = new ArrayDeque<>();
    private @Nullable LineInput input;
    private @Nullable Parser parser;
    private boolean rejected;
    private boolean finished;
    private long records;

    /** The source is opened on the first read. */
    public SourceReader(Source source, ReadOptions options, Limits limits) {
        this.source = source;
        this.options = options;
        this.limits = limits;
    }

    /** The next records, or null at the end. It does not wait for more input while it has whole lines of graph6. */
    public @Nullable Block next() {
        Block block = read();
        if (block != null) {
            block.placeInSource(source.name(), records + 1);
            records += block.count();
        }
        return block;
    }

    private @Nullable Block read() {
        if (finished) {
            return null;
        }
        try {
            Parser current = parser == null ? start() : parser;
            Block block = rejected && !current.recover() ? null : current.nextBlock();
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

    private Block reject(BadInput fault) {
        rejected = true;
        finished = fault.isFatal() || parser == null;
        return new EntryBlock(fault.toEntry(source.name(), input == null ? 0 : input.line));
    }

    @SuppressWarnings("ReferenceEquality")
    private Parser start() throws IOException {
        InputStream stream = source.open();
        opened.push(stream);
        Lookahead raw = new Lookahead(stream);
        InputStream plain = Decompression.open(raw);
        opened.push(plain);
        boolean compressed = plain != raw;
        InputStream text = Utf8Stream.open(compressed ? new Lookahead(plain) : raw, options.encoding());
        LineInput lineInput = new LineInput(source.name(), text, compressed ? raw : null, options, limits);
        input = lineInput;
        parser = FormatDetector.parserFor(lineInput);
        return parser;
    }

    /** Closes the file. A stream that the caller supplied stays open. */
    @Override
    public void close() {
        finished = true;
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (IOException ignored) {
                // Nothing is lost when a file that was only read fails to close.
            }
        }
    }
}
