package dev.chi.internal.critical;

import dev.chi.graph.Graph;
import dev.chi.internal.edges.ChromaticIndex;
import dev.chi.internal.edges.Edges;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.function.BiConsumer;

/**
 * Decides whether a graph is critical, by coloring it without each vertex or each edge that {@link Rotation} has not
 * settled already. With a {@link ChromaticIndex} as the engine, it is the chromatic index that must fall.
 *
 * <p>A vertex of degree under χ - 1 finds a free color in any coloring of the rest with χ - 1 colors, so a critical graph
 * has none. Deleting a vertex deletes its edges, so without isolated vertices an edge-critical graph is vertex-critical.
 */
public final class DeletionSearch {
    private final ColoringEngine engine;
    private final SolveContext search;
    private final Graph graph;
    private final boolean byEdge;
    private final boolean colorsEdges;
    private final BiConsumer<Graph, Coloring> check;

    private DeletionSearch(
            ColoringEngine engine,
            SolveContext search,
            Graph graph,
            boolean byEdge,
            BiConsumer<Graph, Coloring> check) {
        this.engine = engine;
        this.search = search;
        this.graph = graph;
        this.byEdge = byEdge;
        this.colorsEdges = engine instanceof ChromaticIndex;
        this.check = check;
    }

    /**
     * Whether the graph is critical, and in the range that the search's bounds ask about.
     *
     * @param search has bounds for the whole graph, which are tightened as far as is needed
     * @param check throws unless the coloring is proper
     */
    public static Verdict decide(
            ColoringEngine engine,
            SolveContext search,
            Graph graph,
            boolean byEdge,
            BiConsumer<Graph, Coloring> check) {
        return new DeletionSearch(engine, search, graph, byEdge, check).run();
    }

    private Verdict run() {
        if (graph.order() <= 1) {
            return Verdict.of(graph.order() == 1 && !colorsEdges && !outOfRange());
        }
        int minDegree = graph.order();
        for (int v = 0; v < graph.order(); v++) {
            minDegree = Math.min(minDegree, graph.degree(v));
        }
        Question range = search.bounds().question();
        int most = colorsEdges ? range.max() : Math.min(range.max(), minDegree + 1);
        if (minDegree == 0
                || most < range.min()
                || tighten(Question.between(range.min(), most)) > most
                || outOfRange()) {
            return Verdict.NO;
        }
        int chi = tighten(Question.EXACT);
        return outOfRange() ? Verdict.NO : chi == search.bounds().upper() ? deleteEach(chi - 1) : Verdict.UNKNOWN;
    }

    private boolean outOfRange() {
        SharedBounds bounds = search.bounds();
        return bounds.lower() > bounds.question().max()
                || bounds.upper() < bounds.question().min();
    }

    /** Works on the whole graph until the question is settled, and returns the lower bound. */
    private int tighten(Question question) {
        SharedBounds known = search.bounds();
        if (!question.settledBy(known.lower(), known.upper())) {
            SharedBounds bounds = trivialBounds(graph, question);
            bounds.offer(known.coloring());
            bounds.raise(known.lowerBound());
            engine.solve(graph, search.on(bounds));
            known.offer(bounds.coloring());
            known.raise(bounds.lowerBound());
        }
        return known.lower();
    }

    private Verdict deleteEach(int colors) {
        Edges edges = new Edges(graph);
        Rotation rotation = new Rotation(edges, byEdge, colors);
        int items = byEdge ? edges.count() : graph.order();
        for (int item = 0; item < items; item = rotation.nextOpen(item + 1)) {
            Graph rest = without(edges, item);
            SharedBounds bounds = trivialBounds(rest, Question.between(0, colors));
            if (!bounds.settled() && !search.budget().spent()) {
                engine.solve(rest, search.on(bounds));
            }
            if (bounds.upper() > colors) {
                return bounds.lower() > colors ? Verdict.NO : Verdict.UNKNOWN;
            }
            check.accept(rest, bounds.coloring());
            rotation.mark(item);
            if (!colorsEdges) {
                rotation.explore(bounds.coloring().toArray(), byEdge ? edges.low(item) : item, search.budget());
            }
            if (!colorsEdges && byEdge) {
                rotation.explore(bounds.coloring().toArray(), edges.high(item), search.budget());
            }
        }
        return Verdict.YES;
    }

    /** A deleted vertex stays, without its edges, so that the others keep their numbers. */
    private Graph without(Edges edges, int item) {
        return edges.subgraph(edge -> byEdge ? edge != item : edges.low(edge) != item && edges.high(edge) != item);
    }

    private SharedBounds trivialBounds(Graph of, Question question) {
        return new SharedBounds(colorsEdges ? (int) of.size() : of.order(), question, () -> {});
    }
}
