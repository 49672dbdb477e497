package dev.chi.internal.lists;

/** What became of a {@link ListProblem}. The arrays belong to the receiver. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface ListAnswer {
    /** A color from 0 for each vertex. */
    record Solved(int[] coloring) implements ListAnswer {}

    /** The problem induced by {@code core} has no solution. */
    record Refuted(int[] core) implements ListAnswer {}

    /** A limit came first. */
    record Open() implements ListAnswer {}
}
