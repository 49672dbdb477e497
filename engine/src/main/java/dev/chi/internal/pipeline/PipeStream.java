package dev.chi.internal.pipeline;

import dev.chi.format.Source;
import dev.chi.internal.io.bytes.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Reads what another program is writing: in large pieces, and with an eye on the Ctrl-C that ends both programs. */
final class PipeStream extends BulkStream {
    /** Buffered output comes in multiples of this, and a single record seldom does. */
    private static final int PAGE_BYTES = 512;

    /** Less than a fast generator needs to fill a pipe. */
    private static final long GATHER_NANOS = 600_000;

    private static final long LONG_RUN_NANOS = 500_000_000;
    private static final long SIGNAL_NANOS = 25_000_000;

    private final Source source;
    private final long started = System.nanoTime();
    private @Nullable InputStream in;
    private long count;
    private boolean behind;

    PipeStream(Source source) {
        this.source = source;
    }

    private InputStream in() throws IOException {
        if (in == null) {
            in = source.open();
        }
        return in;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        if (behind) {
            // Waking for each of the producer's writes would cost more than solving its graphs.
            LockSupport.parkNanos(GATHER_NANOS);
        }
        int read = in().read(into, from, length);
        if (read < 0) {
            awaitSignal();
        }
        count += Math.max(0, read);
        behind = read > 0 && read % PAGE_BYTES == 0 && read < length / 2;
        return read;
    }

    /**
     * Ctrl-C ends the producer sooner than it cancels the run, which would take the cut input for all of it. So an end that
     * may be such a cut is held back for a moment.
     */
    private void awaitSignal() {
        if (count > 0 && count % (8 * PAGE_BYTES) == 0) {
            sleep(10 * SIGNAL_NANOS);
        } else if (System.nanoTime() - started > LONG_RUN_NANOS) {
            sleep(SIGNAL_NANOS);
        }
    }

    static void sleep(long nanos) {
        long until = System.nanoTime() + nanos;
        for (long left = nanos; left > 0 && !Thread.currentThread().isInterrupted(); left = until - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }

    @Override
    public int available() throws IOException {
        return in().available();
    }

    @Override
    public void close() {
        try {
            if (in != null) {
                in.close();
            }
        } catch (IOException ignored) {
            // Nothing is lost when a stream that was only read fails to close.
        }
    }
}
