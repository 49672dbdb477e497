package dev.chi.internal.io.bytes;

import dev.chi.format.Entry;
import org.jspecify.annotations.Nullable;

/** A parser that makes one graph at a time. */
public interface EntryParser extends Parser {
    /**
     * The next record, or null at the end of the source.
     *
     * @throws BadInput for a record that cannot be read
     */
    @Nullable
    Entry next();

    @Override
    default @Nullable Block nextBlock() {
        Entry entry = next();
        return entry == null ? null : new EntryBlock(entry);
    }
}
