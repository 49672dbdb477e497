package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.BulkStream;
import dev.chi.internal.io.bytes.StreamFault;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** A file inside an archive. */
public record Member(String name, Opener opener) {
    /** Opens a member's bytes. */
    public interface Opener {
        Content open() throws IOException;
    }

    /** What a link points at may lie outside the archive, or in a part of a stream that has passed. */
    static Member link(String name) {
        return new Member(name, () -> {
            throw new StreamFault("this is a link, which Chi does not follow in an archive; unpack it first");
        });
    }

    /** A member's bytes, whose faults name their cause. */
    public static final class Content extends BulkStream implements LongSupplier {
        private final InputStream in;
        private final LongSupplier packed;
        private final Closeable owner;
        private boolean closed;

        Content(InputStream in, LongSupplier packed, Closeable owner) {
            this.in = in;
            this.packed = packed;
            this.owner = owner;
        }

        /** How many bytes have been read from the archive as it is stored. */
        @Override
        public long getAsLong() {
            return packed.getAsLong();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return in.read(into, offset, length);
            } catch (IOException | RuntimeException e) {
                throw StreamFault.of("archive", e);
            }
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                owner.close();
            }
        }
    }
}
