package dev.chi.internal.small;

import dev.chi.graph.Graph;
import dev.chi.internal.christofides.WordLevels;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Solves a {@link Graph} in the frames that a batch has for its records. Each thread has its own. */
public final class GraphFrames {
    /** The most search memory that a frame takes. */
    public static final long MAX_BYTES = 1 << 20;

    private static final ThreadLocal<SoftReference<GraphFrames>> OWN = new ThreadLocal<>();

    private final boolean treeOnly;
    private final WordSolver word;
    private @Nullable WideSolver wide;
    private @Nullable WordLevels levels;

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
        return own(question, treeOnly).solve(graph, question);
    }

    /** As {@link #solve}, by Christofides' search. Nobody would free a thread's off-heap memory, so none is kept. */
    public static @Nullable FrameAnswer solveByLevels(Graph graph, Question question) {
        if (graph.order() > RecordFrame.MAX_ORDER) {
            return null;
        }
        GraphFrames frames = own(question, true);
        if (frames.levels == null) {
            frames.levels = new WordLevels(new Budget(Budget.UNLIMITED, new AtomicLong(MAX_BYTES), () -> false));
        }
        try (WordLevels search = frames.levels) {
            return frames.solveInWord(graph, question, search);
        }
    }

    private static GraphFrames own(Question question, boolean treeOnly) {
        SoftReference<GraphFrames> kept = OWN.get();
        GraphFrames frames = kept == null ? null : kept.get();
        if (frames == null || frames.treeOnly != treeOnly) {
            frames = new GraphFrames(question, treeOnly);
            OWN.set(new SoftReference<>(frames));
        }
        return frames;
    }

    private @Nullable FrameAnswer solveInWord(Graph graph, Question question, @Nullable WordLevels search) {
        word.searchBy(search);
        word.ask(question);
        word.frame().load(graph);
        return word.solve(0) ? word : null;
    }

    private @Nullable FrameAnswer solve(Graph graph, Question question) {
        if (graph.order() <= RecordFrame.MAX_ORDER) {
            return solveInWord(graph, question, null);
        } else if (wide == null) {
            wide = new WideSolver(question, true);
        }
        wide.ask(question);
        return wide.solve(graph) ? wide : null;
    }
}
