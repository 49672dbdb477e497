package dev.chi.internal.durable;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Where any command writes. It is buffered, and its failures say what was being written. For one thread. */
public abstract class Output extends OutputStream {
    static final int BUFFER_BYTES = 1 << 16;

    private final byte[] one = new byte[1];

    /** Empties and locks a file, or opens a device. */
    public static Output open(Path path) throws IOException {
        if (!OutputPaths.isDevice(path)) {
            AppendedFile file = new AppendedFile(path);
            file.dropTail();
            return file;
        }
        try {
            return of(Files.newOutputStream(path, StandardOpenOption.APPEND), path.toString(), path);
        } catch (IOException e) {
            throw new WriteFailure(path, e);
        }
    }

    /** A stream that is called {@code name}, and is what {@code path} leads to. */
    public static Output of(OutputStream stream, String name, Path path) {
        FileOutputStream file = stream instanceof FileOutputStream plain ? plain : null;
        return new Named(new BufferedOutputStream(stream, BUFFER_BYTES), file, name, path);
    }

    /** Whether it gains from native copies. Any thread may ask. */
    boolean takesCopies() {
        return false;
    }

    /** Writes the start of an array, which any buffers in {@code copy} hold too. */
    void write(byte[] bytes, int length, ByteBuffer[] copy) throws IOException {
        write(bytes, 0, length);
    }

    /** Says that what was written ends with a whole record. If the disk fills, a file is cut back to such a point. */
    public void endRecord() {}

    @Override
    public final void write(int value) throws IOException {
        one[0] = (byte) value;
        write(one, 0, 1);
    }

    @Override
    public abstract void write(byte[] bytes, int from, int length) throws IOException;

    private static final class Named extends Output {
        private final OutputStream out;
        private final @Nullable FileOutputStream file;
        private final String name;
        private final Path path;

        Named(OutputStream out, @Nullable FileOutputStream file, String name, Path path) {
            this.out = out;
            this.file = file;
            this.name = name;
            this.path = path;
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                out.write(bytes, from, length);
            } catch (IOException e) {
                throw new WriteFailure(name, path, e);
            }
        }

        @Override
        boolean takesCopies() {
            return file != null;
        }

        /** Whatever the channel leaves goes to the stream, which fails in the usual way if the cause persists. */
        @Override
        void write(byte[] bytes, int length, ByteBuffer[] copy) throws IOException {
            int written = 0;
            if (file != null && copy.length > 0) {
                try {
                    out.flush();
                    written = (int) file.getChannel().write(copy);
                } catch (IOException e) {
                    throw new WriteFailure(name, path, e);
                }
            }
            write(bytes, written, length - written);
        }

        @Override
        public void flush() throws IOException {
            try {
                out.flush();
            } catch (IOException e) {
                throw new WriteFailure(name, path, e);
            }
        }

        @Override
        public void close() throws IOException {
            try {
                out.close();
            } catch (IOException e) {
                throw new WriteFailure(name, path, e);
            }
        }
    }
}
