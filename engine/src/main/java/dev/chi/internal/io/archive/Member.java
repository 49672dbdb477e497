package dev.chi.internal.io.archive;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** A file inside an archive. */
public record Member(String name, Opener opener) {
    /** Opens a member's bytes. */
    public interface Opener {
        Content open() throws IOException;
    }

    /** A member's bytes, whose faults name their cause. */
    public static final class Content extends FilterInputStream implements LongSupplier {
        private final LongSupplier packed;
        private final Closeable owner;

        Content(InputStream in, LongSupplier packed, Closeable owner) {
            super(in);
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
                throw Archive.damaged(e);
            }
        }

        @Override
        public void close() throws IOException {
            owner.close();
        }
    }
}
