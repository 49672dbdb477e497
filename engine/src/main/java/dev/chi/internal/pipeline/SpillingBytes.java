package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and read in order: in memory while they are few, and then in a file. For one thread at a time. */
final class SpillingBytes extends OutputStream {
    private static final int BUFFER_BYTES = 1 << 17;
    private static final int RESTING_BYTES = 1 << 11;

    private final Shelf shelf;
    private final String name;

    /** Null until there is a file. */
    private @Nullable Path path;

    /** Not a channel, which an interrupt would close. */
    private @Nullable RandomAccessFile file;

    private Page buffer = new Page();
    private long onDisk;
    private long drained;

    SpillingBytes(Shelf shelf, String name) {
        this.shelf = shelf;
        this.name = name;
    }

    /** From now on it is this file, which is only read. */
    void adopt(Path whole) {
        path = whole;
        onDisk = Long.MAX_VALUE;
    }

    @Nullable
    Path path() {
        return path;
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

    /** Any number of these may be finished, so each then holds little memory, and no open file until it is read. */
    void rest() throws IOException {
        if (buffer.bytes().length > RESTING_BYTES) {
            drain();
            buffer = new Page();
        }
        close();
    }

    /** Puts all on disk, under another name. */
    void moveTo(Path whole) throws IOException {
        drain();
        rest();
        path = Files.move(Objects.requireNonNull(path), whole, StandardCopyOption.ATOMIC_MOVE);
    }

    private void append(byte[] bytes, int from, int length) throws IOException {
        try {
            if (length > 0) {
                fileAt(onDisk).write(bytes, from, length);
                onDisk += length;
            }
        } catch (IOException e) {
            String place = path == null ? "" : " in " + path.getParent();
            throw new IOException("cannot keep the output that waits its turn" + place + ": " + e.getMessage(), e);
        }
    }

    private RandomAccessFile fileAt(long offset) throws IOException {
        if (path == null) {
            path = shelf.place(name);
            Files.deleteIfExists(path);
        }
        if (file == null) {
            file = new RandomAccessFile(path.toFile(), "rw");
        }
        file.seek(offset);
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
                    count = fileAt(at).read(into, from, count);
                } else {
                    System.arraycopy(buffer.bytes(), (int) (at - onDisk), into, from, count);
                }
                at += Math.max(0, count);
                return count > 0 ? count : -1;
            }
        };
    }

    /** Closes the file until it is next needed. */
    @Override
    public void close() throws IOException {
        try (RandomAccessFile closed = file) {
            file = null;
        }
    }
}
