package dev.chi.internal.durable;

import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a result file as they stand, each with its line feed, so that a merge changes no byte. */
final class LineReader implements Closeable {
    private final Path path;
    private final InputStream in;
    private final byte[] buffer = new byte[Streams.BUFFER_BYTES];
    private int position;
    private int limit;
    private long line;

    LineReader(Path path) throws IOException {
        this.path = path;
        this.in = Files.newInputStream(path);
    }

    /** The first byte of the next line, or -1 at the end. */
    int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit ? buffer[position] & 0xFF : -1;
    }

    /** The next line, or null at the end. A line without an end is refused, since its run was cut off. */
    byte @Nullable [] next() throws IOException {
        ByteArrayOutputStream start = null;
        while (peek() >= 0) {
            int from = position;
            while (position < limit && buffer[position] != '\n') {
                position++;
            }
            boolean ends = position < limit;
            position += ends ? 1 : 0;
            line += ends ? 1 : 0;
            if (ends && start == null) {
                return Arrays.copyOfRange(buffer, from, position);
            }
            start = start == null ? new ByteArrayOutputStream() : start;
            start.write(buffer, from, position - from);
            if (ends) {
                return start.toByteArray();
            }
        }
        if (start != null) {
            throw new Refusal(path + ":" + (line + 1) + ": the line is cut off, so this shard is unfinished");
        }
        return null;
    }

    /** The file, and the line that was read last. */
    String place() {
        return path + ":" + line;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
