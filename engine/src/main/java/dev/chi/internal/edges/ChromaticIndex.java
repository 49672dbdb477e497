package dev.chi.internal.edges;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Pace;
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

    /** First fit colors so many edges in about half a second. */
    private static final int QUICK_EDGES = 4_000_000;

    /** The builder's pairs as they grow, and the neighbor lists. */
    private static final long BYTES_PER_LINE_EDGE = 32;

    private static final long MAX_LINE_EDGES = 500_000_000;

    /** Sorting the line graph and coloring it once cannot be interrupted, and take about this long. */
    private static final long NANOS_PER_LINE_EDGE = 50;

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
        Pace pace = new Pace(search::over);
        // Where first fit is slow and promises no fewer colors, the rounds stand in until the fans are done.
        boolean standIn = rounds < 2 * maxDegree && edges.count() > QUICK_EDGES;
        if (standIn || rounds <= maxDegree + 1) {
            bounds.offer(roundRobin(edges, rounds));
        }
        if (rounds > maxDegree + 1 && !(standIn && search.over())) {
            colorByFans(edges, maxDegree, standIn ? QUICK_EDGES : edges.count(), bounds, pace);
        }
        if (search.over()) {
            return;
        }
        try {
            RemovableEdges removable = new RemovableEdges(edges, maxDegree, pace);
            Coloring core = colorCore(new Edges(removable.core()), removable.coreVertices(), maxDegree, search, pace);
            if (core != null) {
                bounds.offer(new Coloring(removable.extend(core.toArray()), core.source()));
            }
        } catch (Halt stopped) {
            // The bounds so far stand.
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

    /** Offers at most Δ + 1 colors. If the time runs out with at most {@code maxLeft} edges to go, those take any color. */
    private static void colorByFans(Edges edges, int maxDegree, int maxLeft, SharedBounds bounds, Pace pace) {
        Palette palette = new Palette(edges);
        VizingFan fan = new VizingFan(palette, maxDegree + 1);
        int edge = 0;
        try {
            for (; edge < edges.count(); edge++) {
                fan.colorSurely(edge, edges.low(edge), pace);
            }
            bounds.offer(new Coloring(palette.colors(), "vizing"));
        } catch (Halt stopped) {
            if (edges.count() - edge <= maxLeft) {
                bounds.offer(new Coloring(palette.finish(edge, maxDegree + 1), "first-fit"));
            }
        }
    }

    /** A Δ-coloring, or null after raising the lower bound or running out of budget. */
    private @Nullable Coloring colorCore(Edges core, int[] vertices, int maxDegree, SolveContext search, Pace pace) {
        KempeWalk walk = new KempeWalk(core, maxDegree, search.seed());
        boolean colored = walk.run(SHORT_WALK * core.count(), pace);
        int[] overfull = colored ? null : OverfullSubgraph.find(core, maxDegree, pace);
        if (overfull != null) {
            search.bounds()
                    .raise(LowerBound.of(
                            maxDegree + 1,
                            OVERFULL,
                            Proofs.within(vertices, EdgeProofs.overfull(overfull, maxDegree))));
            return null;
        }
        if (colored || walk.run(LONG_WALK * core.count(), pace)) {
            return new Coloring(walk.colors(), core.count() == 0 ? "vizing" : KEMPE);
        }
        long pairs = core.lineGraphSize();
        long affordable = Math.min(MAX_LINE_EDGES, search.budget().remainingNanos() / NANOS_PER_LINE_EDGE);
        if (search.over() || pairs > affordable || !search.budget().reserve(BYTES_PER_LINE_EDGE * pairs)) {
            return null;
        }
        try {
            return colorLineGraph(core, vertices, maxDegree, search, pace);
        } finally {
            search.budget().release(BYTES_PER_LINE_EDGE * pairs);
        }
    }

    private @Nullable Coloring colorLineGraph(
            Edges core, int[] vertices, int maxDegree, SolveContext search, Pace pace) {
        SharedBounds line = new SharedBounds(core.count(), Question.between(0, maxDegree), () -> {});
        Graph lineGraph = core.lineGraph(pace);
        forLineGraph.solve(lineGraph, search.on(line));
        if (line.lower() > maxDegree) {
            Proof inner = Proofs.of(lineGraph, line.lowerBound());
            Proof proof = inner == null ? null : Proofs.within(vertices, EdgeProofs.line(core, inner, maxDegree + 1));
            search.bounds().raise(LowerBound.of(maxDegree + 1, line.lowerBound().source(), proof));
        }
        return line.upper() <= maxDegree ? line.coloring() : null;
    }
}
