package dev.chi.internal.pipeline;

import org.jspecify.annotations.Nullable;

/** A run was asked to go on from a mark that was taken from other input. The message says how it differs. */
public final class ChangedInput extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** Null unless some of the records were parsed to be compared, so that a reader may be what has changed. */
    public final transient @Nullable Parsed parsed;

    /** The records before the mark as they are read now: their checksum, and the place of the last one of this shard. */
    public record Parsed(long digest, String source, long index) {}

    public ChangedInput(String message) {
        this(message, null);
    }

    ChangedInput(String message, @Nullable Parsed parsed) {
        super(message);
        this.parsed = parsed;
    }
}
