package dev.chi.spark;

import dev.chi.Options;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Reply;
import java.io.Serializable;

/** What a command has a task do: one of the engine's jobs, and the rows that its replies become. */
record Work<R extends Reply>(Options options, Job<R> job, Layout<R> layout) {
    /** Travels from the driver to the tasks, as the engine's objects cannot. */
    interface Recipe<R extends Reply> extends Serializable {
        /**
         * Makes the work for one task.
         *
         * @param limits has the threads, the time and the memory
         * @throws IllegalArgumentException if the user's options make no job
         */
        Work<R> within(Options limits);

        /** For the driver, which answers no graph. */
        default Work<R> outline() {
            return within(Options.defaults());
        }
    }
}
