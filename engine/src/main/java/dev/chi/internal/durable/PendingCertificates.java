package dev.chi.internal.durable;

import dev.chi.Certificate;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The certificates of consecutive records, on their way to the file. A long one stays on disk meanwhile. */
final class PendingCertificates {
    private static final int OVERHEAD_BYTES = 512;
    /** A certificate on disk holds an open file, so it counts as this much memory at most, but as no less. */
    private static final long MAX_CHARGE = 1 << 20;

    private final List<Pending> pending = new ArrayList<>();
    private byte[] text = {};
    private long size;

    private record Pending(Certificate certificate, String source, long index) {}

    void add(Certificate certificate, String source, long index) {
        pending.add(new Pending(certificate, source, index));
        size += OVERHEAD_BYTES + Math.min(MAX_CHARGE, certificate.size());
    }

    /** Fills an empty one with what {@link #drainTo} has written. */
    void restore(byte[] written) {
        text = written;
        size = written.length;
    }

    long size() {
        return size;
    }

    void drainTo(OutputStream out) throws IOException {
        out.write(text);
        for (Pending next : pending) {
            try (Certificate certificate = next.certificate) {
                certificate.writeTo(out, next.source, next.index);
            }
        }
        pending.clear();
        restore(new byte[0]);
    }
}
