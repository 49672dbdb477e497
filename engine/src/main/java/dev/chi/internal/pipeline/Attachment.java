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

    static Attachment of(Certificate certificate, String source, long index) {
        return new Attachment() {
            @Override
            public long size() {
                return certificate.size();
            }

            @Override
            public void writeTo(OutputStream out) throws IOException {
                certificate.writeTo(out, source, index);
            }

            @Override
            public void close() {
                certificate.close();
            }
        };
    }
}
