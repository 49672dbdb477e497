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
     * Says that all records from {@code from} to before {@code to} are about to be solved or counted. The solver may
     * then do most of the work for the first of them at once.
     *
     * @return the offset after the records that it worked on, which is {@code from} if there were none
     */
    default int lookAhead(byte[] bytes, int from, int to) {
        return from;
    }

    /** Whether {@link #lookAhead} has left nothing to do for the record at {@code from}. */
    default boolean hasAnswer(byte[] bytes, int from) {
        return false;
    }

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
