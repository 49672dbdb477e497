package dev.chi.cli.color;

import dev.chi.Certificate;
import dev.chi.Feasibility;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Quoting;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes records, says on standard error what the user would otherwise miss, and keeps the exit code. For one thread. */
final class ColorOutput {
    private static final int IMPOSSIBLE = 5;

    private final ColorFormat format;
    private final boolean sizes;
    private final OutputStream out;
    private final OutputStream certificates;
    private final Streams streams;
    private boolean fault;
    private boolean unreadable;
    private boolean unknown;
    private boolean impossible;

    ColorOutput(ColorFormat format, boolean sizes, OutputStream out, OutputStream certificates, Streams streams)
            throws IOException {
        this.format = format;
        this.sizes = sizes;
        this.out = out;
        this.certificates = certificates;
        this.streams = streams;
        out.write(format.header().getBytes(StandardCharsets.UTF_8));
    }

    /** Any thread may call this. */
    String text(ColorRecord record) {
        return format.text(record, sizes);
    }

    void write(ColorRecord record, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        if (record instanceof ColorRecord.Failed failed) {
            streams.tell(Quoting.plain(failed.message()));
            fault |= failed.fault();
            unreadable = true;
        } else if (record instanceof ColorRecord.Answered answered) {
            writeCertificate(answered);
            Feasibility feasibility = answered.answer().feasibility();
            unknown |= feasibility == Feasibility.UNKNOWN;
            impossible |= feasibility == Feasibility.IMPOSSIBLE;
            if (format == ColorFormat.VERTEX_CSV && (feasibility != Feasibility.COLORED || sizes)) {
                streams.tell(ColorFormat.summary(answered, sizes).stripTrailing());
            }
        }
    }

    private void writeCertificate(ColorRecord.Answered record) throws IOException {
        try (Certificate certificate = record.answer().certificate().orElse(null)) {
            if (certificate == null) {
                return;
            }
            certificate.writeTo(certificates, record.source(), record.index());
            if (record.answer().clash().isPresent()
                    && certificate.bound()
                            <= record.usable(record.answer().clash().get()).length) {
                streams.warn(Quoting.plain(record.source()) + " #" + record.index()
                        + ": a limit stopped the proof, so the certificate does not show that this is impossible");
            }
        }
    }

    void flush() throws IOException {
        certificates.flush();
        out.flush();
    }

    boolean anyImpossible() {
        return impossible;
    }

    int exitCode() {
        int code = ExitCode.of(fault, unreadable, unknown);
        return code == ExitCode.OK && impossible ? IMPOSSIBLE : code;
    }
}
