package dev.chi.internal.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** A stream whose first bytes can be examined before they are read. It counts what it passes on, and closes nothing. */
public final class Lookahead extends BulkStream implements LongSupplier {
    private final InputStream in;
    private final byte[] head = new byte[512];
    private int headLength;
    private int headPosition;
    private long count;
    private boolean ended;
    private volatile boolean aborted;

    public Lookahead(InputStream in) {
        this.in = in;
    }

    /** Whether the stream starts with these bytes. Waits for a byte only while all before it match. */
    public boolean startsWith(int... magic) throws IOException {
        for (int i = 0; i < magic.length; i++) {
            if (peek(i) != magic[i]) {
                return false;
            }
        }
        return true;
    }

    /** The byte at an index below 512, or -1 if the stream is shorter. */
    public int peek(int index) throws IOException {
        while (headLength <= index && !ended) {
            int read = in.read(head, headLength, head.length - headLength);
            ended = read < 0;
            headLength += Math.max(read, 0);
        }
        return index < headLength ? head[index] & 0xFF : -1;
    }

    /** Drops bytes that have been examined. */
    void drop(int length) {
        headPosition = length;
    }

    /** The {@link #count}, by which the size of what is unpacked from this stream is bounded. */
    @Override
    public long getAsLong() {
        return count;
    }

    /** Makes every later read fail. Any thread may call this. */
    public void abort() {
        aborted = true;
    }

    public long count() {
        return count;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (aborted) {
            throw new StreamFault("reading was cancelled");
        }
        int read;
        if (headPosition < headLength) {
            read = Math.min(length, headLength - headPosition);
            System.arraycopy(head, headPosition, into, offset, read);
            headPosition += read;
        } else {
            read = ended ? -1 : in.read(into, offset, length);
            ended = read < 0;
        }
        count += Math.max(read, 0);
        return read;
    }

    @Override
    public int available() throws IOException {
        return headPosition < headLength ? headLength - headPosition : ended ? 0 : in.available();
    }
}
