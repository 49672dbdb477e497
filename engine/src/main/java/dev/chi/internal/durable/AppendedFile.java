package dev.chi.internal.durable;

import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.record.Refusal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;

/**
 * A locked file that grows by whole records from a known extent. Whatever followed that extent is dropped, but only once there is
 * something new to write. For one thread, but that any may {@link #sync} it.
 */
final class AppendedFile extends Output {
    /** The most that can be {@linkplain #holdBack held back}. */
    static final int MAX_HELD = 4 << 20;

    private final Path path;
    private final FileChannel channel;
    private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private final CRC32C crc = new CRC32C();
    private long bytesOnDisk;
    private long lastEnd;

    /** The last end of a record that is on disk. */
    private long whole;

    private boolean tailDropped;
    private boolean failed;
    private boolean holding;

    /** It goes on from nothing, unless it is found to {@link #startsWith} more before the first write. */
    AppendedFile(Path path) throws IOException {
        this.path = path;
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

    /** Whether the file starts with this extent, from which it then goes on. */
    boolean startsWith(Extent start) throws IOException {
        bytesOnDisk = start.bytes();
        lastEnd = bytesOnDisk;
        whole = bytesOnDisk;
        crc.reset();
        return start.starts(channel, crc);
    }

    /** Whether a file that failed to {@link #startsWith} an extent is too short for it, or has zeros in it, as after a power cut. */
    boolean lostItsTail(long from) throws IOException {
        InputStream tail = new BufferedInputStream(reader(from));
        for (long at = from; at < bytesOnDisk; at++) {
            if (tail.read() <= 0) {
                return true;
            }
        }
        return channel.size() < bytesOnDisk;
    }

    /** Reads what is on disk, without any tail. To close any other stream from this file would give up its lock. */
    InputStream reader(long from) {
        return new BulkStream() {
            private long at = from;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int wanted = Math.min(length, available());
                int count = wanted == 0 ? -1 : channel.read(ByteBuffer.wrap(into, offset, wanted), at);
                at += Math.max(0, count);
                return count;
            }

            @Override
            public int available() {
                return (int) Math.min(Integer.MAX_VALUE, bytesOnDisk - at);
            }
        };
    }

    Path path() {
        return path;
    }

    long length() {
        return bytesOnDisk + buffer.position();
    }

    /** All that was written, on disk or not. */
    Extent extent() {
        return new Extent(length(), crc.getValue());
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        crc.update(bytes, from, length);
        if (holding && length > buffer.remaining() && length <= MAX_HELD - buffer.position()) {
            buffer = ByteBuffer.allocate(Math.min(MAX_HELD, 2 * (buffer.position() + length)))
                    .put(buffer.flip());
        }
        if (length > buffer.remaining()) {
            drain();
        }
        if (length > buffer.remaining()) {
            append(ByteBuffer.wrap(bytes, from, length));
        } else {
            buffer.put(bytes, from, length);
        }
    }

    @Override
    public void endRecord() {
        lastEnd = length();
    }

    /** What is flushed is taken to be whole records. */
    @Override
    public void flush() throws IOException {
        endRecord();
        if (!holding) {
            drain();
        }
    }

    /** Keeps what is written from the disk until {@link #release}, as far as there is room. */
    void holdBack() {
        holding = true;
    }

    /** How many bytes are held back. */
    int held() {
        return holding ? buffer.position() : 0;
    }

    /** Saves where the held bytes belong, and the bytes, for {@link #restore}. Nothing else then follows that place. */
    void saveHeld(Path copy) throws IOException {
        dropTail();
        try (OutputStream out = Files.newOutputStream(copy)) {
            out.write(ByteBuffer.allocate(Long.BYTES).putLong(bytesOnDisk).array());
            out.write(buffer.array(), 0, buffer.position());
        } catch (IOException e) {
            throw new WriteFailure(copy, e);
        }
    }

    void release() throws IOException {
        holding = false;
        flush();
    }

    /** Fills the file up to a length from a copy of held bytes, if a kill came before they were written. */
    void restore(Path copy, long length) throws IOException {
        long size = channel.size();
        if (size >= length || !Files.isRegularFile(copy) || Files.size(copy) < Long.BYTES) {
            return;
        }
        ByteBuffer held = ByteBuffer.wrap(Files.readAllBytes(copy));
        long start = held.getLong();
        if (start >= 0 && start <= size && length <= start + held.remaining()) {
            held.position(Long.BYTES + (int) (size - start)).limit(Long.BYTES + (int) (length - start));
            while (held.hasRemaining()) {
                size += channel.write(held, size);
            }
        }
    }

    private void drain() throws IOException {
        if (buffer.position() > 0) {
            append(buffer.flip());
            buffer.clear();
        }
    }

    /** Makes what was flushed survive a power cut. */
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

    private void append(ByteBuffer bytes) throws IOException {
        whole = lastEnd <= bytesOnDisk ? lastEnd : whole;
        try {
            if (failed) {
                throw new IOException("an earlier write has failed");
            }
            dropTail();
            while (bytes.hasRemaining()) {
                bytesOnDisk += channel.write(bytes, bytesOnDisk);
            }
            whole = lastEnd <= bytesOnDisk ? lastEnd : whole;
        } catch (IOException e) {
            failed = true;
            try {
                channel.truncate(whole);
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
        try (channel) {
            if (!failed && channel.isOpen()) {
                release();
            }
        }
    }
}
