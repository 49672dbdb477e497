package dev.chi.internal.small;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Question;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** Solves a {@link Graph} in the frames that a batch has for its records. Each thread has its own. */
public final class GraphFrames {
    private static final ThreadLocal<SoftReference<GraphFrames>> OWN = new ThreadLocal<>();

    private final boolean treeOnly;
    private final WordSolver word;
    private @Nullable WideSolver wide;

    private GraphFrames(Question question, boolean treeOnly) {
        this.treeOnly = treeOnly;
        this.word = new WordSolver(question, true, treeOnly);
    }

    /**
     * Takes some tens of milliseconds at most.
     *
     * @return the answer, which holds until this thread's next call, or null if the graph is too large or too hard
     */
    public static @Nullable FrameAnswer solve(Graph graph, Question question, boolean treeOnly) {
        if (graph.order() > RecordFrame.MAX_ORDER && !WideSolver.suits(graph.order(), graph.size())) {
            return null;
        }
        SoftReference<GraphFrames> kept = OWN.get();
        GraphFrames frames = kept == null ? null : kept.get();
        if (frames == null || frames.treeOnly != treeOnly) {
            frames = new GraphFrames(question, treeOnly);
            OWN.set(new SoftReference<>(frames));
        }
        return frames.solve(graph, question);
    }

    private @Nullable FrameAnswer solve(Graph graph, Question question) {
        if (graph.order() <= RecordFrame.MAX_ORDER) {
            word.ask(question);
            word.frame().load(graph);
            return word.solve(0) ? word : null;
        } else if (wide == null) {
            wide = new WideSolver(question, true);
        }
        wide.ask(question);
        return wide.solve(graph) ? wide : null;
    }
}
