package dev.chi.internal.pipeline;

import dev.chi.format.ReadOptions;
import dev.chi.graph.Graph;
import java.io.DataInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of each graph. Workers call a job at the same time.
 *
 * @param <R> holds the answer for one graph
 */
public interface Job<R extends Reply> {
    R newReply();

    /** Fills a reply, which knows its place in the input. It counts as decided unless it is given another ending. */
    void answer(R reply, Graph graph, Solving solving);

    /** A quicker way through graph6 and sparse6, for one thread at a time. */
    default @Nullable FastPath fastPath(Plan plan) {
        return null;
    }

    /** Whether answers are only added up, so that none but open graphs and errors reach the output, in any order. */
    default boolean onlyCounts() {
        return false;
    }

    /** An empty sum, if the job adds up more than the {@link Tally}. */
    default @Nullable Fold newFold() {
        return null;
    }

    /**
     * Called before the first graph, once the run's files are open.
     *
     * @param kept the pieces of the fold that earlier runs have left
     * @return pieces that must be kept before those of any record
     */
    default byte[] prepare(DataInputStream kept) throws IOException {
        return new byte[0];
    }

    /** The user's options for reading, with whatever else the job needs of the readers. */
    default ReadOptions reading(ReadOptions options) {
        return options;
    }

    /** Whether edges get colors although the options color vertices, so that parallel edges must be refused. */
    default boolean colorsEdges() {
        return false;
    }

    /** Whether replies need their {@link Reply#position}, for which each file must be counted before the next is begun. */
    default boolean needsPositions() {
        return false;
    }
}
