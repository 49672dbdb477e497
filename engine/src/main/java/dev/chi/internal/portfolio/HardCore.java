package dev.chi.internal.portfolio;

import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.proof.Proofs;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;

/**
 * One attempt to show that an induced subgraph has no coloring with k colors, by the reduction tree. A coloring of the
 * graph would color the subgraph, so the graph then needs k + 1. The proof is the tree's, within that subgraph.
 */
final class HardCore implements AutoCloseable {
    static final String NAME = "hard-core";

    private final SharedBounds whole;
    private final int[] vertices;
    private final int colors;
    private final SharedBounds bounds;
    private final ReductionTree tree;
    private final Forecast forecast = new Forecast();
    private double ticksLeft = Double.POSITIVE_INFINITY;

    /**
     * @param graph the subgraph, in which {@code vertices[i]} is vertex i; it has more vertices than {@code colors}
     * @param root a clique of it, of at most {@code colors} vertices
     */
    HardCore(SolveContext search, BitGraph graph, int[] vertices, int[] root, int colors) {
        this.whole = search.bounds();
        this.vertices = vertices;
        this.colors = colors;
        this.bounds = SharedBounds.asking(vertices.length, colors + 1);
        this.tree = new ReductionTree(graph, root, search.on(bounds));
    }

    boolean hasMemory() {
        return tree.hasFrames();
    }

    int order() {
        return vertices.length;
    }

    double ticksLeft() {
        return ticksLeft;
    }

    /** The forecast, with a penalty for youth: trees start with their easy branches, so early forecasts are too low. */
    double rank() {
        return ticksLeft * Math.sqrt(1 + Effort.SECOND / forecast.ticks());
    }

    /** Whether the subgraph has turned out to be colorable, and so too small. */
    boolean colored() {
        return bounds.upper() <= colors;
    }

    /** Walks for a turn, and raises the graph's bound if that ends the tree. */
    void walk(Turn turn) {
        long before = turn.spent();
        tree.run(turn.length());
        ticksLeft = forecast.update((double) Math.max(1, turn.spent() - before), tree.progress());
        LowerBound bound = bounds.lowerBound();
        if (bound.value() > colors) {
            whole.raise(LowerBound.of(bound.value(), NAME, Proofs.within(vertices, bound.proof())));
        }
    }

    /** The coloring of a subgraph that is {@link #colored} and has every vertex, as one of the graph. */
    Coloring wholeColoring() {
        int[] all = new int[vertices.length];
        for (int i = 0; i < all.length; i++) {
            all[vertices[i]] = bounds.coloring().colorOf(i);
        }
        return new Coloring(all, NAME);
    }

    @Override
    public void close() {
        tree.close();
    }
}
