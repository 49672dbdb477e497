package dev.chi.internal.search;

import java.util.function.BooleanSupplier;

/** A search in parts, on which any number of threads may work at once. A part that pauses is left for any to resume. */
public interface SharedWork {
    /** Works until {@code pause} or until no part is free, and says whether the whole search has ended. */
    boolean run(BooleanSupplier pause);

    /** Whether one more thread would find a part. */
    boolean hasFreePart();
}
