package dev.chi.internal.edges;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Colors edges, as numbered by {@link Edges}. Vizing's fans give Δ + 1 colors at once. Whether Δ suffice is decided on
 * the core that {@link RemovableEdges} leaves: by a Kempe walk, by an overfull subgraph, and when neither turns up, by a
 * vertex coloring engine on the line graph.
 */
public final class ChromaticIndex implements ColoringEngine {
    static final String MAX_DEGREE = "max-degree";
    static final String OVERFULL = "overfull";
    static final String KEMPE = "kempe";

    /** Recolorings that the walk may spend on one gap, per edge of the core. */
    private static final long SHORT_WALK = 20;

    private static final long LONG_WALK = 400;

    /** The builder's pairs as they grow, and the neighbor lists. */
    private static final long BYTES_PER_LINE_EDGE = 32;

    private static final long MAX_LINE_EDGES = 500_000_000;

    private final ColoringEngine forLineGraph;

    public ChromaticIndex(ColoringEngine forLineGraph) {
        this.forLineGraph = forLineGraph;
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        SharedBounds bounds = search.bounds();
        int maxDegree = graph.maxDegree();
        bounds.raise(LowerBound.of(maxDegree, MAX_DEGREE));
        if (OverfullSubgraph.isOverfull(graph.order(), graph.size(), maxDegree)) {
            bounds.raise(LowerBound.of(
                    maxDegree + 1,
                    OVERFULL,
                    EdgeProofs.overfull(IntStream.range(0, graph.order()).toArray(), maxDegree)));
        }
        if (bounds.settled()) {
            return;
        }
        Edges edges = new Edges(graph);
        int rounds = graph.order() - 1 + graph.order() % 2;
        bounds.offer(
                rounds <= maxDegree + 1 ? roundRobin(edges, rounds) : firstColoring(edges, maxDegree, search.budget()));
        if (!search.over()) {
            RemovableEdges removable = new RemovableEdges(edges, maxDegree, search.budget());
            Coloring core = colorCore(new Edges(removable.core()), removable.coreVertices(), maxDegree, search);
            if (core != null) {
                bounds.offer(new Coloring(removable.extend(core.toArray()), core.source()));
            }
        }
    }

    /**
     * The rounds of a tournament color any graph, and need no more than Δ + 1 colors if a vertex meets nearly all others.
     * Their number is odd, so u + v gives each vertex every remainder but its double, which is left for the odd one out.
     */
    private static Coloring roundRobin(Edges edges, int rounds) {
        int[] colors = new int[edges.count()];
        for (int edge = 0; edge < colors.length; edge++) {
            int low = edges.low(edge);
            colors[edge] = (low + (edges.high(edge) == rounds ? low : edges.high(edge))) % rounds;
        }
        return new Coloring(colors, "round-robin");
    }

    /** At most Δ + 1 colors, unless the budget runs out on a large graph, whose last edges then take any color. */
    private static Coloring firstColoring(Edges edges, int maxDegree, Budget budget) {
        Palette palette = new Palette(edges);
        VizingFan fan = new VizingFan(palette, maxDegree + 1);
        boolean hurried = false;
        for (int edge = 0; edge < edges.count(); edge++) {
            hurried |= edge % 4096 == 4095 && budget.spent();
            if (hurried || !fan.color(edge, edges.low(edge))) {
                palette.firstFit(edge, Integer.MAX_VALUE);
            }
        }
        return new Coloring(palette.colors(), hurried ? "first-fit" : "vizing");
    }

    /** A Δ-coloring, or null after raising the lower bound or running out of budget. */
    private @Nullable Coloring colorCore(Edges core, int[] vertices, int maxDegree, SolveContext search) {
        KempeWalk walk = new KempeWalk(core, maxDegree, search.seed());
        boolean colored = walk.run(SHORT_WALK * core.count(), search.budget());
        int[] overfull = colored ? null : OverfullSubgraph.find(core, maxDegree, search.budget());
        if (overfull != null) {
            search.bounds()
                    .raise(LowerBound.of(
                            maxDegree + 1,
                            OVERFULL,
                            Proofs.within(vertices, EdgeProofs.overfull(overfull, maxDegree))));
            return null;
        }
        if (colored || walk.run(LONG_WALK * core.count(), search.budget())) {
            return new Coloring(walk.colors(), core.count() == 0 ? "vizing" : KEMPE);
        }
        long pairs = core.lineGraphSize();
        if (search.over() || pairs > MAX_LINE_EDGES || !search.budget().reserve(BYTES_PER_LINE_EDGE * pairs)) {
            return null;
        }
        try {
            return colorLineGraph(core, vertices, maxDegree, search);
        } finally {
            search.budget().release(BYTES_PER_LINE_EDGE * pairs);
        }
    }

    private @Nullable Coloring colorLineGraph(Edges core, int[] vertices, int maxDegree, SolveContext search) {
        SharedBounds line = new SharedBounds(core.count(), Question.between(0, maxDegree), () -> {});
        Graph lineGraph = core.lineGraph();
        forLineGraph.solve(lineGraph, search.on(line));
        if (line.lower() > maxDegree) {
            Proof inner = Proofs.of(lineGraph, line.lowerBound());
            Proof proof = inner == null ? null : Proofs.within(vertices, EdgeProofs.line(core, inner, maxDegree + 1));
            search.bounds().raise(LowerBound.of(maxDegree + 1, line.lowerBound().source(), proof));
        }
        return line.upper() <= maxDegree ? line.coloring() : null;
    }
}
