package dev.chi.internal.record;

import java.util.Locale;

/** The formats in which records are written and read. */
public enum RecordFormat {
    CSV,
    JSONL;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
