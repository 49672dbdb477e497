package dev.chi.internal.io.bytes;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A regular file's identity, size and time of change at one moment. Bytes count only if the stamp still holds after they
 * were read, so no record is ever pieced together from two versions of a file, and a file that shrinks has no early end.
 */
public final class FileStamp {
    private final Path path;
    private final BasicFileAttributes then;

    private FileStamp(Path path, BasicFileAttributes then) {
        this.path = path;
        this.then = then;
    }

    /** The stamp of a file that is about to be opened, or null if it is no regular file. */
    public static @Nullable FileStamp of(Path path) {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return now.isRegularFile() ? new FileStamp(path, now) : null;
        } catch (IOException e) {
            return null;
        }
    }

    public long size() {
        return then.size();
    }

    /** Fails if the file has been written, replaced or removed. Any thread may call this. */
    public void check() throws StreamFault {
        FileStamp now = of(path);
        if (now == null
                || now.size() != size()
                || !now.then.lastModifiedTime().equals(then.lastModifiedTime())
                || !Objects.equals(now.then.fileKey(), then.fileKey())) {
            throw new StreamFault("the file changed while it was read; run again once nothing writes to it");
        }
    }

    /** The bytes of a file, with a check of its stamp after each read. */
    public static final class Watched extends FilterInputStream {
        public final FileStamp stamp;

        public Watched(InputStream in, FileStamp stamp) {
            super(in);
            this.stamp = stamp;
        }

        public InputStream unwatched() {
            return in;
        }

        @Override
        public int read() throws IOException {
            int b = in.read();
            stamp.check();
            return b;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return in.read(into, offset, length);
            } finally {
                // A change also explains any fault.
                stamp.check();
            }
        }
    }
}
