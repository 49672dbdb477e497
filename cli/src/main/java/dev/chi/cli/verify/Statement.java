package dev.chi.cli.verify;

import dev.chi.cli.text.Quoting;

/** Something saved about one graph of the input. Nothing in it is trusted yet. */
sealed interface Statement permits Claim, ColorClaim, Statement.Failure, CertificateCheck.Saved {
    String source();

    long index();

    default String place() {
        return Quoting.plain(source()) + " #" + index();
    }

    /** A record with the status {@code error}. */
    record Failure(String source, long index) implements Statement {}
}
