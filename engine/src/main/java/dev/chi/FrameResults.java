package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.FrameAnswer;
import dev.chi.internal.small.GraphFrames;
import org.jspecify.annotations.Nullable;

/** The short way to a result for a small, easy graph, without the shared bounds, budget and workers of a search. */
final class FrameResults {
    /** A frame looks at neither limit, so both must be well above what it can take. */
    private static final long MIN_NANOS = 100_000_000;

    private FrameResults() {}

    static boolean suit(Options options, long limitNanos) {
        return options.preset() == Preset.TUNED
                && !(options.edges() || options.certificates() || options.explanations())
                && limitNanos >= MIN_NANOS
                && options.memoryLimit() >= GraphFrames.MAX_BYTES;
    }

    /** The checked result, or null if the graph needs a search. */
    static @Nullable Result of(Graph graph, Question question, Options options) {
        FrameAnswer answer = options.engine() == Engine.CHRISTOFIDES
                ? GraphFrames.solveByLevels(graph, question)
                : GraphFrames.solve(graph, question, options.engine() != Engine.AUTO);
        if (answer == null) {
            return null;
        }
        int[] clique = answer.clique();
        LowerBound lower =
                clique == null ? LowerBound.of(answer.lower(), answer.lowerBy()) : LowerBound.ofClique(clique);
        Coloring coloring = new Coloring(answer.coloring(), answer.upperBy());
        ResultCheck.check(graph, false, lower, coloring);
        long storage = answer.storageWords(graph.order());
        return new Result(lower, coloring, new Stats(answer.nodes(), answer.maxDepth(), 0, storage));
    }
}
