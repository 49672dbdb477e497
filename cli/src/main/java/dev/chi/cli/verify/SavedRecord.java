package dev.chi.cli.verify;

import dev.chi.cli.text.Quoting;

/** A saved record of solve or of color. */
sealed interface SavedRecord permits Claim, ColorClaim {
    String source();

    long index();

    default String place() {
        return Quoting.plain(source()) + " #" + index();
    }
}
