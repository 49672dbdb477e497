package dev.chi.internal.pipeline;

import dev.chi.batch.SpoolingSink;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The deliveries of a generator's part whose turn has not come: in memory while they are few, and then in a file. It is
 * filled and then read, by one thread at a time.
 *
 * <p>With a directory, a finished part is kept there as {@code part-N}, for a later run. That file holds, for each delivery,
 * a 1, its tally, and its output after the length; then a 0, and the CRC-32C of all that. Its layout is part of the resume
 * state.
 */
final class Spool {
    private static final int BUFFER_BYTES = 1 << 17;

    private final @Nullable Path directory;
    private final int part;
    private final CRC32C crc = new CRC32C();
    private ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private @Nullable DataInputStream reading;
    private boolean kept;

    Spool(@Nullable Path directory, int part) {
        this.directory = directory;
        this.part = part;
    }

    static boolean isKept(Path directory, int part) {
        return Files.isRegularFile(keptPath(directory, part));
    }

    private static Path keptPath(Path directory, int part) {
        return directory.resolve("part-" + part);
    }

    private Path draftPath(Path in) {
        return in.resolve("part-" + part + ".tmp");
    }

    /** Whether finished parts outlive the run. */
    boolean keeps() {
        return directory != null;
    }

    /** Takes over what an earlier run kept of this part, if that is there and whole. */
    boolean inherit() {
        if (directory == null || !isKept(directory, part)) {
            return false;
        }
        Path path = keptPath(directory, part);
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(path), new CRC32C())) {
            long left = Files.size(path) - Integer.BYTES;
            byte[] bytes = new byte[BUFFER_BYTES];
            for (int read = 0; left > 0 && read >= 0; left -= read) {
                read = in.read(bytes, 0, (int) Math.min(left, bytes.length));
            }
            int found = (int) in.getChecksum().getValue();
            kept = left == 0 && new DataInputStream(in).readInt() == found;
        } catch (IOException ignored) {
            // The part is generated again.
        }
        return kept;
    }

    <P> void add(Delivery<P> delivery, SpoolingSink<P> sink) throws IOException {
        DataOutputStream out = new DataOutputStream(buffer);
        byte[] output = sink.pack(delivery.part());
        out.writeByte(delivery.cutShort() ? 2 : 1);
        delivery.tally().writeTo(out);
        out.writeInt(output.length);
        out.write(output);
        if (buffer.size() >= BUFFER_BYTES) {
            drain();
        }
    }

    /** Ends a part that has all its deliveries, and keeps it if there is a place for that. */
    void seal(boolean whole) throws IOException {
        if (directory == null || !whole) {
            // Any number of parts may be finished, so each may hold only a little.
            if (buffer.size() > BUFFER_BYTES / 16) {
                drain();
            }
            return;
        }
        buffer.write(0);
        drain();
        new DataOutputStream(buffer).writeInt((int) crc.getValue());
        drain().close();
        file = null;
        Files.move(draftPath(directory), keptPath(directory, part), StandardCopyOption.ATOMIC_MOVE);
        kept = true;
    }

    private FileChannel drain() throws IOException {
        FileChannel channel = file == null ? create() : file;
        file = channel;
        ByteBuffer bytes = ByteBuffer.wrap(buffer.toByteArray());
        buffer = new ByteArrayOutputStream();
        crc.update(bytes.duplicate());
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        return channel;
    }

    /** A failure to write, as the user should hear of it. */
    IOException failure(IOException cause) {
        Object place = directory != null ? directory : System.getProperty("java.io.tmpdir");
        return new IOException("cannot keep the output of later parts in " + place + ": " + cause.getMessage(), cause);
    }

    private FileChannel create() throws IOException {
        if (directory == null) {
            return FileChannel.open(
                    Files.createTempFile("chi-part-", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return FileChannel.open(
                draftPath(Files.createDirectories(directory)),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING);
    }

    /** The next delivery, which has no weight, or null after the last. Nothing may be added any more. */
    <P> @Nullable Delivery<P> poll(SpoolingSink<P> sink) throws IOException {
        if (reading == null) {
            reading = new DataInputStream(new BufferedInputStream(contents()));
        }
        int mark = reading.read();
        if (mark <= 0) {
            return null;
        }
        Tally tally = Tally.readFrom(reading);
        byte[] output = new byte[reading.readInt()];
        reading.readFully(output);
        return new Delivery<>(sink.unpack(output), tally, (int) tally.total(), Digest.NONE, 0, mark == 2);
    }

    private InputStream contents() throws IOException {
        if (kept && directory != null) {
            return Files.newInputStream(keptPath(directory, part));
        }
        InputStream rest = new ByteArrayInputStream(buffer.toByteArray());
        return file == null ? rest : new SequenceInputStream(Channels.newInputStream(file.position(0)), rest);
    }

    /** Removes the files, except for a finished part that a later run still needs. */
    void close(boolean needed) {
        try (FileChannel closedFile = file;
                InputStream closedStream = reading) {
            if (directory != null && closedFile != null) {
                Files.deleteIfExists(draftPath(directory));
            }
            if (directory != null && !needed) {
                Files.deleteIfExists(keptPath(directory, part));
            }
        } catch (IOException ignored) {
            // A leftover file only takes room.
        }
    }
}
