package dev.chi.internal.record;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a result file as they stand, each with its line feed if it has one. */
public final class LineReader implements Closeable {
    private final String name;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long line;

    public LineReader(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    /** The first byte of the next line, or -1 at the end. */
    int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? buffer[position] & 0xFF : -1;
    }

    /** The next line, or null at the end. */
    public byte @Nullable [] next() throws IOException {
        if (peek() < 0) {
            return null;
        }
        line++;
        ByteArrayOutputStream text = new ByteArrayOutputStream(0);
        for (boolean ends = false; !ends && peek() >= 0; ) {
            int from = position;
            while (!ends && position < limit) {
                ends = buffer[position++] == '\n';
            }
            text.write(buffer, from, position - from);
        }
        return text.toByteArray();
    }

    /** The file, and the line that was read last. */
    public String place() {
        return name + ":" + line;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
