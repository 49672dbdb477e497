package dev.chi.cli.print;

import dev.chi.batch.Outcome;
import dev.chi.batch.Summary;

/** One layout of a batch's output. */
public interface Printer {
    default String header() {
        return "";
    }

    /** Called by many workers at once, each with its own page. */
    void print(Outcome outcome, Page page);

    default String footer(Summary summary) {
        return "";
    }
}
