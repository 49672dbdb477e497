package dev.chi.cli.stress;

import dev.chi.graph.Graph;
import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.christofides.thesis.ThesisChristofides;
import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Clustering;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.FirstAlpha;
import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Pair;
import dev.chi.internal.record.Spelling;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.SolveContext;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The engines, each started from the poorest bounds that it will take, so that α falls many times in a solve. */
public enum BareEngine {
    CORNEIL_GRAHAM,
    /** The tuned tree again, paused and resumed as the auto engine does. */
    CORNEIL_GRAHAM_IN_SLICES,
    CORNEIL_GRAHAM_THESIS,
    CHRISTOFIDES,
    CHRISTOFIDES_THESIS;

    private static final long FIRST_SLICE_NANOS = 5_000;
    private static final List<BareEngine> ALL = List.of(values());

    /** Any one, with equal chances. */
    public static BareEngine draw(RandomGenerator random) {
        return ALL.get(random.nextInt(ALL.size()));
    }

    /** Works on {@code search}, whose bounds are still the trivial ones. The graph has at least one vertex. */
    public void solve(Graph graph, SolveContext search) {
        ColoringEngine engine =
                switch (this) {
                    case CORNEIL_GRAHAM -> (g, s) -> walk(g, s, Budget.UNLIMITED);
                    case CORNEIL_GRAHAM_IN_SLICES -> (g, s) -> walk(g, s, FIRST_SLICE_NANOS);
                    case CORNEIL_GRAHAM_THESIS ->
                        new ThesisReduction(Pair.SWITCH, Clustering.THRESHOLD, FirstAlpha.NONE);
                    case CHRISTOFIDES -> BareEngine::descend;
                    case CHRISTOFIDES_THESIS -> new ThesisChristofides();
                };
        engine.solve(graph, search);
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }

    /** Roots the tree at a single vertex. The slices grow, so that a slow machine gets through them too. */
    private static void walk(Graph graph, SolveContext search, long firstSlice) {
        if (search.over()) {
            return;
        }
        try (ReductionTree tree = new ReductionTree(BitGraph.of(graph), new int[] {0}, search)) {
            long slice = firstSlice;
            while (!tree.run(slice) && !search.over()) {
                slice += slice / 2;
            }
        }
    }

    /** The tuned engine makes its own first α unless it is given one, so it gets one color fewer than vertices. */
    private static void descend(Graph graph, SolveContext search) {
        for (int v = 1; v < graph.order(); v++) {
            if (!graph.adjacent(0, v)) {
                int[] colors = IntStream.range(0, graph.order()).toArray();
                colors[v] = 0;
                search.bounds().offer(new Coloring(colors, "first"));
                break;
            }
        }
        new Christofides().solve(graph, search);
    }
}
