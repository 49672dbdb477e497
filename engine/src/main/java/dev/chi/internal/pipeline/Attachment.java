package dev.chi.internal.pipeline;

import dev.chi.Certificate;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Text of a record that is made only as it is written, such as its certificate, of which a long one stays on disk meanwhile. */
public interface Attachment extends Closeable {
    /** Roughly the bytes that it holds, in memory or on disk. */
    long size();

    void writeTo(OutputStream out) throws IOException;

    @Override
    default void close() throws IOException {}

    /** One that writes nothing, and closes this. */
    default Attachment silenced() {
        return of(0, out -> {}, this);
    }

    /** The text, for {@link #of(long, Text, Closeable)}. */
    interface Text {
        void writeTo(OutputStream out) throws IOException;
    }

    static Attachment of(long size, Text text, Closeable holder) {
        return new Attachment() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void writeTo(OutputStream out) throws IOException {
                text.writeTo(out);
            }

            @Override
            public void close() throws IOException {
                holder.close();
            }
        };
    }

    static Attachment of(Certificate certificate, String source, long index) {
        return of(certificate.size(), out -> certificate.writeTo(out, source, index), certificate::close);
    }
}
