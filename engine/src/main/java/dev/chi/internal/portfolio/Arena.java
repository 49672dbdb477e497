package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A graph that cannot be reduced further, and what the strategies racing on it share. Any thread may use it. */
final class Arena implements AutoCloseable {
    private final Graph graph;
    private final SolveContext search;
    private final SplittableRandom seeds;
    private final List<Allowance> allowances = new ArrayList<>();
    private final @Nullable BitGraph matrix;
    private int @Nullable [][] neighbors;
    private volatile int[] clique;

    Arena(Graph graph, int[] clique, SolveContext search) {
        this.graph = graph;
        this.search = search;
        this.clique = checked(clique);
        this.seeds = new SplittableRandom(search.seed());
        Allowance memory = new Allowance(search.budget());
        allowances.add(memory);
        boolean fits = graph.order() <= BitGraph.MAX_ORDER && memory.resize(BitGraph.bytesFor(graph.order()));
        this.matrix = fits ? BitGraph.of(graph) : null;
    }

    Graph graph() {
        return graph;
    }

    int order() {
        return graph.order();
    }

    double density() {
        return 2.0 * graph.size() / graph.order() / graph.order();
    }

    SolveContext search() {
        return search;
    }

    SharedBounds bounds() {
        return search.bounds();
    }

    /** The matrix, unless the graph or the memory limit rules it out. */
    @Nullable
    BitGraph matrix() {
        return matrix;
    }

    /** Whether the matrix was refused memory that is free by now. */
    boolean matrixNowFits() {
        return matrix == null
                && graph.order() <= BitGraph.MAX_ORDER
                && search.budget().canSpare(BitGraph.bytesFor(graph.order()));
    }

    /** The neighbor lists as plain arrays for hot loops, if the memory limit allows. Read only. */
    synchronized int @Nullable [][] neighbors() {
        if (neighbors == null && allowance().resize(8 * graph.size() + 24L * graph.order())) {
            int[][] lists = new int[graph.order()][];
            Arrays.setAll(lists, graph::neighbors);
            neighbors = lists;
        }
        return neighbors;
    }

    /** The largest clique known in this graph, which may be smaller than the floor. Read only. */
    int[] clique() {
        return clique;
    }

    void offerClique(int[] found) {
        synchronized (this) {
            if (found.length <= clique.length) {
                return;
            }
            clique = checked(found);
        }
        bounds().raise(LowerBound.ofClique(found));
    }

    /**
     * Searches are rooted at the clique and take its members' colors as given. A false one would give them false bounds,
     * in which the result's own check finds no clique to look at.
     */
    private int[] checked(int[] members) {
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!graph.adjacent(members[i], members[j])) {
                    throw new IllegalStateException("a clique lacks the edge " + members[j] + "-" + members[i]);
                }
            }
        }
        return members;
    }

    /** Whether the method of this name found the best coloring so far. */
    boolean ledBy(String source) {
        return bounds().coloring().source().equals(source);
    }

    synchronized SplittableRandom newRandom() {
        return seeds.split();
    }

    /** Memory for one strategy, which is released when the piece closes at the latest. */
    synchronized Allowance allowance() {
        Allowance allowance = new Allowance(search.budget());
        allowances.add(allowance);
        return allowance;
    }

    @Override
    public synchronized void close() {
        allowances.forEach(Allowance::release);
    }
}
