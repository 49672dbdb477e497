package dev.chi.cli.print;

import dev.chi.batch.Outcome;
import picocli.CommandLine.Option;

/** What a solve record holds beyond its bounds. */
public final class Extras {
    /** A larger coloring would flood the terminal. */
    private static final int MAX_UNASKED_ITEMS = 10_000;

    @Option(names = "--coloring", description = "Add the coloring.")
    public boolean coloring;

    @Option(names = "--stats", description = "Add search statistics, and what established each bound.")
    public boolean stats;

    /** Ctrl-C shows the best coloring unasked, because the search that found it is about to be lost. */
    boolean showsColoring(Outcome outcome, boolean edges) {
        return coloring || (outcome.interrupted() && (edges ? outcome.size() : outcome.order()) <= MAX_UNASKED_ITEMS);
    }
}
