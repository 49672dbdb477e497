package dev.chi.internal.job;

import dev.chi.internal.small.RecordSolver;

/** The answers for a few consecutive small graphs that are timed together, for {@link Clocks#GROUPED}. */
final class QuickGroup {
    private static final int GRAPHS = 64;

    /** A slower group may hide a slow graph, so its graphs are timed one by one. */
    private static final long MAX_NANOS = 32_000;

    /** For each graph: the offset of the next record, the order, the size and the chromatic number. */
    private final int[] answers = new int[4 * GRAPHS];

    private int count;
    private long meanNanos;

    /** Whether graphs that took this long each are worth grouping. */
    static boolean suits(long nanos, int graphs) {
        return nanos * GRAPHS < MAX_NANOS * graphs;
    }

    /** Solves some records that start before {@code stop}, and says whether there were any, and all of them quick. */
    boolean solve(RecordSolver small, byte[] bytes, int from, int stop) {
        long started = System.nanoTime();
        int filled = 0;
        for (int at = from; filled < answers.length && at < stop && (at = small.solve(bytes, at)) >= 0; filled += 4) {
            answers[filled] = at;
            answers[filled + 1] = small.order();
            answers[filled + 2] = small.size();
            answers[filled + 3] = small.upper();
        }
        long nanos = System.nanoTime() - started;
        count = filled / 4;
        meanNanos = nanos / Math.max(1, count);
        return count > 0 && nanos < MAX_NANOS;
    }

    int count() {
        return count;
    }

    long meanNanos() {
        return meanNanos;
    }

    /** Gives the finding the numbers of a graph of the group, and returns the offset of the next record. */
    int describe(int graph, Finding finding) {
        int at = 4 * graph;
        finding.setBounds(answers[at + 1], answers[at + 2], answers[at + 3], answers[at + 3]);
        return answers[at];
    }
}
