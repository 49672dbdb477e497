package dev.chi.internal.small;

/**
 * Solves small graphs straight from the bytes of their records, with no object per graph. The other methods describe
 * the graph that was solved last. One thread owns a solver.
 */
public interface RecordSolver extends FrameAnswer {
    /**
     * Solves the record at {@code from} in the buffer of a block of lines.
     *
     * @return the offset of the next record, or -1 if this one needs the full reader and solver
     */
    int solve(byte[] bytes, int from);

    /**
     * Adds one to {@code byChi} for each record that starts from {@code from} and before {@code to}, until one is not
     * solved. The question must be exact.
     *
     * @return the offset of the first record that was not counted
     */
    default int tally(byte[] bytes, int from, int to, long[] byChi) {
        for (int next; from < to && (next = solve(bytes, from)) >= 0; from = next) {
            byChi[upper()]++;
        }
        return from;
    }

    int order();

    int size();

    long storageWords();
}
