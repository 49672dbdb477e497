package dev.chi.internal.pipeline;

import dev.chi.batch.Outcome;
import dev.chi.batch.Summary;

/** One layout of a batch's output. */
public interface Printer {
    default String header() {
        return "";
    }

    /** Called by many workers at once, each with its own page. */
    void print(Outcome outcome, Page page);

    /** Whether each record's output names its source and index, or there is none, so that shards merge without help. */
    default boolean showsPlaces() {
        return true;
    }

    default String footer(Summary summary) {
        return "";
    }
}
