package dev.chi.internal.pipeline;

import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceReader;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.process.CommandOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One part of a generator as an input. Its command starts at the first read. */
final class PartFeed implements Feed {
    final int part;
    private final String command;
    private final Consumer<Boolean> onEnd;
    private final Output output = new Output();
    private final SourceReader reader;
    private final Supplier<PartFeed> again;

    /** Whether a record has told of the command's failure. */
    private boolean reported;

    /** {@code onEnd} hears whether the command succeeded. */
    PartFeed(int part, String command, ReadOptions options, Limits limits, Consumer<Boolean> onEnd) {
        this.part = part;
        this.command = command;
        this.onEnd = onEnd;
        again = () -> new PartFeed(part, command, options, limits, onEnd);
        reader = new SourceReader(Source.of(command, new PipeStream(Source.of(command, output))), options, limits)
                .allowEmpty();
    }

    /** The name of the spool in which a part's output waits for its turn. */
    static String spoolName(int part) {
        return "part-" + part;
    }

    /** Ends the command, and returns a feed that runs it anew. */
    PartFeed restart() {
        close();
        return again.get();
    }

    @Override
    public boolean mayWait() {
        return true;
    }

    @Override
    public @Nullable Block next(boolean lastTry) {
        Block block = reader.next(lastTry);
        if (block == null && !reported) {
            // A parser can stop before the end of its input, and a decompressor can take a failure for the end.
            IOException failure = output.hearOut();
            block = failure == null ? null : reader.failure(failure);
        }
        if (block == null) {
            onEnd.accept(!failed());
        } else if (output.failure != null && block instanceof EntryBlock) {
            reported |= block.entry(0, 0, 1) instanceof Entry.Malformed bad
                    && bad.message().endsWith(String.valueOf(output.failure.getMessage()));
        }
        return block;
    }

    @Override
    public boolean failed() {
        return output.failure != null;
    }

    @Override
    public void abort() {
        output.close();
    }

    @Override
    public void close() {
        reader.close();
        output.close();
    }

    private final class Output extends BulkStream {
        private @Nullable InputStream process;
        private boolean closed;
        private boolean ended;

        @Nullable
        IOException failure;

        /** Reads to the end, and returns the command's failure, if any. */
        @Nullable
        IOException hearOut() {
            try {
                if (!ended) {
                    transferTo(OutputStream.nullOutputStream());
                }
                return failure;
            } catch (IOException e) {
                return e;
            }
        }

        private synchronized InputStream process() throws IOException {
            if (closed) {
                throw new IOException("the run was cancelled");
            }
            if (process == null) {
                process = new CommandOutput(command);
            }
            return process;
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            try {
                int read = process().read(into, from, length);
                ended = read < 0;
                return read;
            } catch (IOException e) {
                ended = true;
                failure = e;
                throw e;
            }
        }

        @Override
        public int available() throws IOException {
            return process().available();
        }

        @Override
        public synchronized void close() {
            closed = true;
            try {
                if (process != null) {
                    process.close();
                }
            } catch (IOException ignored) {
                // The command is over either way.
            }
        }
    }
}
