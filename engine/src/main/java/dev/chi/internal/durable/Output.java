package dev.chi.internal.durable;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where any command writes. It is buffered, and its failures say what was being written. For one thread. */
public abstract class Output extends OutputStream {
    static final int BUFFER_BYTES = 1 << 16;

    private final byte[] one = new byte[1];

    /** Empties and locks a file, or opens a device. */
    public static Output open(Path path) throws IOException {
        if (!OutputPaths.isDevice(path)) {
            AppendedFile file = new AppendedFile(path, Extent.EMPTY);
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
        return new Named(new BufferedOutputStream(stream, BUFFER_BYTES), name, path);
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
        private final String name;
        private final Path path;

        Named(OutputStream out, String name, Path path) {
            this.out = out;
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
