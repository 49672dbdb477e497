package dev.chi.internal.io.bytes;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read many bytes at a time, so that a single byte needs no code of its own. */
public abstract class BulkStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public abstract int read(byte[] into, int from, int length) throws IOException;
}
