package dev.chi.internal.sat;

import dev.chi.internal.search.Turn;

/** A solver at work on one formula. It keeps what it has learned between turns, and one thread at a time uses it. */
public interface SatRun extends AutoCloseable {
    /** Works for about one turn. Only {@link SatAnswer.Undecided} leaves a use for another. */
    SatAnswer step(Turn turn);

    /** An estimate of the memory that it needs for its next turn. */
    long bytes();

    @Override
    void close();
}
