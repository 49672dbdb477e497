package dev.chi.internal.proof.text;

import dev.chi.internal.process.TemporaryDirectory;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * The temporary file behind all the {@link ProofText} of one solve, made when the first text outgrows its buffer. Where
 * the system allows, it has no name once open, so that not even a killed process leaves it behind. Threads may share it.
 * It is no channel, which an interrupt would close.
 */
public final class Scratch implements AutoCloseable {
    private @Nullable RandomAccessFile file;
    private @Nullable File undeleted;
    private long length;
    private boolean closed;

    /** Returns where the bytes start. */
    synchronized long append(byte[] bytes, int count) {
        try {
            RandomAccessFile open = open();
            open.seek(length);
            open.write(bytes, 0, count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        length += count;
        return length - count;
    }

    synchronized void read(long start, byte[] bytes, int count) throws IOException {
        RandomAccessFile open = open();
        open.seek(start);
        open.readFully(bytes, 0, count);
    }

    private RandomAccessFile open() throws IOException {
        if (closed) {
            throw new IOException("the certificate is closed");
        }
        if (file == null) {
            File name = Files.createTempFile(TemporaryDirectory.parent(), "chi-proof", null)
                    .toFile();
            file = new RandomAccessFile(name, "rw");
            if (!name.delete()) {
                name.deleteOnExit();
                undeleted = name;
            }
        }
        return file;
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (file != null) {
                file.close();
            }
            if (undeleted != null) {
                Files.deleteIfExists(undeleted.toPath());
            }
        } catch (IOException e) {
            // Nothing in it is needed any more, and what is left goes when the JVM exits.
        }
    }
}
