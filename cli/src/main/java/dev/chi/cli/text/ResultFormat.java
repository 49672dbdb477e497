package dev.chi.cli.text;

import dev.chi.internal.record.RecordFormat;
import org.jspecify.annotations.Nullable;

/** The values of {@code --format} for the commands that print results, not graphs. */
public enum ResultFormat {
    TABLE,
    CSV,
    JSONL;

    /** Null for a table. */
    public @Nullable RecordFormat records() {
        return this == TABLE ? null : this == CSV ? RecordFormat.CSV : RecordFormat.JSONL;
    }
}
