package dev.chi.internal.pipeline;

import java.util.Optional;

/** The inputs of a run, in the order of their output. The pipeline holds a lock while it asks for them. */
public interface Feeds {
    boolean hasNext();

    /** Whether the next input may be read only once those before it have ended. */
    default boolean nextMustWait() {
        return false;
    }

    /** The next input, with nothing opened yet. */
    Feed next();

    /** Whether the blocks need no position from the pipeline, since they have one or none is used. */
    default boolean placed() {
        return true;
    }

    /** The parts of a generator, if that is what these are. */
    default Optional<PartFeeds> parts() {
        return Optional.empty();
    }
}
