package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.process.TemporaryDirectory;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and read in order: in memory while they are few, and then in a file. For one thread at a time. */
final class SpillingBytes extends OutputStream {
    private static final int BUFFER_BYTES = 1 << 17;

    /** Null for a temporary file. */
    private @Nullable Path path;

    private @Nullable FileChannel file;
    private Page buffer = new Page();
    private long onDisk;
    private long drained;

    SpillingBytes(@Nullable Path path) {
        this.path = path;
    }

    boolean isAt(Path place) {
        return place.equals(path);
    }

    /** From now on it is this file, which is only read. */
    void adopt(Path whole) {
        path = whole;
        onDisk = Long.MAX_VALUE;
    }

    long length() {
        return onDisk + buffer.length();
    }

    @Override
    public void write(int value) {
        buffer.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (buffer.length() + (long) length < BUFFER_BYTES) {
            buffer.write(bytes, from, length);
        } else {
            append(buffer.bytes(), 0, buffer.length());
            buffer.clear();
            append(bytes, from, length);
        }
    }

    /** Puts all on disk, and says whether anything has been added since the last time. */
    boolean drain() throws IOException {
        append(buffer.bytes(), 0, buffer.length());
        buffer.clear();
        boolean grown = onDisk > drained;
        drained = onDisk;
        return grown;
    }

    /** Any number of these may be finished, so each may then hold only a little. */
    void shrink() throws IOException {
        if (buffer.bytes().length > BUFFER_BYTES / 16) {
            drain();
            buffer = new Page();
        }
    }

    /** Gives the finished file another name, and holds neither memory nor the file until it is read. */
    void moveTo(Path whole) throws IOException {
        drain();
        buffer = new Page();
        channel().close();
        file = null;
        Files.move(Objects.requireNonNull(path), whole, StandardCopyOption.ATOMIC_MOVE);
        path = whole;
    }

    private void append(byte[] bytes, int from, int length) throws IOException {
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, length); rest.hasRemaining(); ) {
                onDisk += channel().write(rest, onDisk);
            }
        } catch (IOException e) {
            Path place = path == null ? TemporaryDirectory.parent() : path.getParent();
            throw new IOException("cannot keep the output that waits its turn in " + place + ": " + e.getMessage(), e);
        }
    }

    private FileChannel channel() throws IOException {
        if (file == null) {
            Set<StandardOpenOption> options = EnumSet.of(StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (path == null) {
                options.add(StandardOpenOption.DELETE_ON_CLOSE);
            } else if (onDisk == 0) {
                Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
                options.addAll(List.of(StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING));
            }
            file = FileChannel.open(
                    path != null ? path : Files.createTempFile(TemporaryDirectory.parent(), "chi-part-", null),
                    options);
        }
        return file;
    }

    /** Reads from the first byte on, also what is written later. */
    InputStream reader() {
        return new BulkStream() {
            private long at;

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int count = (int) Math.min(length, (at < onDisk ? onDisk : length()) - at);
                if (at < onDisk) {
                    count = channel().read(ByteBuffer.wrap(into, from, count), at);
                } else {
                    System.arraycopy(buffer.bytes(), (int) (at - onDisk), into, from, count);
                }
                at += Math.max(0, count);
                return count > 0 ? count : -1;
            }
        };
    }

    void close(boolean delete) {
        try (FileChannel closed = file) {
            if (delete && closed != null && path != null) {
                Files.deleteIfExists(path);
            }
        } catch (IOException ignored) {
            // A leftover file only takes room.
        }
    }
}
