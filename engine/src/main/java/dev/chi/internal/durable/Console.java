package dev.chi.internal.durable;

import dev.chi.internal.pipeline.Glimpse;
import java.util.function.Supplier;

/** Whoever watches a run. Only the thread of the run calls it. */
public interface Console {
    /** An error in a record, or a notice. */
    void tell(String message);

    /** Records are about to go to a stream, which may be a terminal. */
    default void beforeOutput() {}

    /** Called about ten times a second. */
    default void update(Supplier<Glimpse> progress) {}
}
