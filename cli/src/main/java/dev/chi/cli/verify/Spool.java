package dev.chi.cli.verify;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.chi.internal.process.TemporaryDirectory;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.output.CountingOutputStream;

/** A temporary file that grows at its end and is read anywhere. Its user does one of the two at a time. */
final class Spool implements Closeable {
    private final FileChannel file = FileChannel.open(
            Files.createTempFile(TemporaryDirectory.parent(), "chi-", ".proofs"), READ, WRITE, DELETE_ON_CLOSE);
    private final CountingOutputStream end =
            new CountingOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    private boolean reading;

    Spool() throws IOException {}

    long size() {
        return end.getByteCount();
    }

    OutputStream end() throws IOException {
        if (reading) {
            file.position(size());
            reading = false;
        }
        return end;
    }

    /** The stream need not be closed. */
    InputStream read(long from, long to) throws IOException {
        end.flush();
        reading = true;
        return BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(file.position(from)))
                .setMaxCount(to - from)
                .get();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
