package dev.chi.internal.durable;

import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.internal.durable.WriteFailure;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * A file that grows by whole records from a known extent. Whatever followed that extent is dropped, but only once there is
 * something new to write. For one thread.
 */
final class AppendedFile implements Closeable {
    private final Path path;
    private final Extent start;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(Streams.BUFFER_BYTES);
    private final CRC32C crc = new CRC32C();
    private long bytesOnDisk;
    private boolean tailDropped;

    /** Unless {@code start} is empty, {@link #isIntact} must be asked before the first write. */
    AppendedFile(Path path, Extent start) throws IOException {
        this.path = path;
        this.start = start;
        this.bytesOnDisk = start.bytes();
        try {
            channel = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
        if (lockedByAnother()) {
            channel.close();
            throw new Refusal("another run is writing " + path + "; wait for it, or write to another file");
        }
    }

    /** Whether the file starts as it should. */
    boolean isIntact() throws IOException {
        return start.starts(channel, crc);
    }

    /** All that was written, on disk or not. */
    Extent extent() {
        return new Extent(bytesOnDisk + buffer.position(), crc.getValue());
    }

    void write(byte[] bytes, int length) throws IOException {
        crc.update(bytes, 0, length);
        if (length > buffer.remaining()) {
            drain();
        }
        if (length > buffer.remaining()) {
            append(ByteBuffer.wrap(bytes, 0, length));
        } else {
            buffer.put(bytes, 0, length);
        }
    }

    void drain() throws IOException {
        if (buffer.position() > 0) {
            append(buffer.flip());
            buffer.clear();
        }
    }

    /** Makes what was drained survive a power cut. */
    void sync() throws IOException {
        try {
            channel.force(false);
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
    }

    void dropTail() throws IOException {
        if (!tailDropped) {
            channel.truncate(bytesOnDisk);
            tailDropped = true;
        }
    }

    /** Writes whole records, or none of them. */
    private void append(ByteBuffer records) throws IOException {
        dropTail();
        try {
            long end = bytesOnDisk;
            while (records.hasRemaining()) {
                end += channel.write(records, end);
            }
            bytesOnDisk = end;
        } catch (IOException e) {
            try {
                channel.truncate(bytesOnDisk);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw new WriteFailure(path, e);
        }
    }

    private boolean lockedByAnother() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks, and a run must still work there.
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
