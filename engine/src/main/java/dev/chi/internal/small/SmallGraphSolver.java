package dev.chi.internal.small;

import dev.chi.internal.christofides.WordLevels;
import dev.chi.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * Asks one question about the chromatic number of each {@link SmallGraph}. One thread owns it.
 *
 * <p>A table or a group answers for many records at once. Witnesses and statistics are nevertheless those of the
 * record's own frame, which is solved when they are asked for. So they never depend on the records around, or on how
 * the input was cut.
 */
public final class SmallGraphSolver implements RecordSolver {
    private final Question question;
    private final SmallGraph graph;
    /** Whether each record needs its own frame: a coloring that only answers a range need not be the group's. */
    private final boolean alone;

    /** See {@link SmallGraph#SmallGraph}. */
    public SmallGraphSolver(Question question, boolean withColoring, boolean treeOnly) {
        this.question = question;
        this.graph = new SmallGraph(withColoring, treeOnly);
        this.alone = withColoring && !question.exact();
        if (alone) {
            graph.stopTables();
        }
    }

    /** A solver that leaves to Christofides' search whatever the tree's first bounds leave open. */
    public SmallGraphSolver(Question question, boolean withColoring, WordLevels levels) {
        this(question, withColoring, true);
        graph.searchBy(levels);
    }

    @Override
    public int lookAhead(byte[] bytes, int from, int to) {
        return alone ? from : graph.lookAhead(bytes, from, to);
    }

    @Override
    public boolean hasAnswer(byte[] bytes, int from) {
        return graph.isSettledInGroup(bytes, from);
    }

    @Override
    public int solve(byte[] bytes, int from) {
        int next = graph.open(bytes, from);
        return next >= 0 && graph.settle(question) ? next : -1;
    }

    @Override
    public int tally(byte[] bytes, int from, int to, long[] byChi) {
        return graph.tally(bytes, from, to, byChi);
    }

    @Override
    public int order() {
        return graph.order();
    }

    @Override
    public int size() {
        return graph.size();
    }

    @Override
    public int lower() {
        return graph.lower();
    }

    @Override
    public int upper() {
        return graph.upper();
    }

    @Override
    public long nodes() {
        return graph.explained(question).nodes();
    }

    @Override
    public int maxDepth() {
        return graph.explained(question).maxDepth();
    }

    @Override
    public long storageWords() {
        return graph.explained(question).storageWords(order());
    }

    @Override
    public String lowerBy() {
        return graph.explained(question).lowerBy();
    }

    @Override
    public String upperBy() {
        return graph.explained(question).upperBy();
    }

    /** Needs {@code withColoring}. A table cannot give the frame's coloring, so it is of no use once they are wanted. */
    @Override
    public int[] coloring() {
        int[] fromGroup = graph.groupColoring();
        if (fromGroup != null) {
            return fromGroup;
        }
        graph.stopTables();
        return graph.explained(question).coloring();
    }

    @Override
    public int @Nullable [] clique() {
        return graph.explained(question).clique();
    }
}
