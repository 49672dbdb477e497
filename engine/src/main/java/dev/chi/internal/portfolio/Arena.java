package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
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
    private final Hardness hardness;
    private final Merit merit;
    private @Nullable Neighbors neighbors;
    private volatile boolean cliqueIsMaximum;
    private volatile int[] clique;

    Arena(Graph graph, int[] clique, SolveContext search) {
        this.graph = graph;
        this.search = search;
        this.clique = checked(clique);
        this.merit = new Merit(search.budget()::nanoTime);
        this.hardness = new Hardness(graph);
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

    /** The graph for local searches, if the memory limit allows. Its rows must leave room for the searches. */
    synchronized @Nullable Neighbors neighbors() {
        if (neighbors == null && allowance().resize(8 * graph.size() + 24L * graph.order())) {
            int[][] lists = new int[graph.order()][];
            Arrays.setAll(lists, graph::neighbors);
            long rowBytes = Neighbors.rowBytes(graph.order(), graph.size());
            boolean withRows =
                    search.budget().canSpare(2 * rowBytes) && allowance().resize(rowBytes);
            neighbors = withRows ? Neighbors.of(lists) : Neighbors.sparse(lists);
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

    /** Only a hint, which ends the searches for cliques. */
    boolean cliqueIsMaximum() {
        return cliqueIsMaximum;
    }

    void noteCliqueIsMaximum() {
        cliqueIsMaximum = true;
    }

    /** A factor for the weight of a search for cliques. Another method's bound well above them leaves little to gain. */
    double cliqueWorth() {
        return bounds().lower() > clique.length + 1 ? 0.05 : 1;
    }

    /** Offers a proper coloring, and credits its method if it is the best. */
    void offerColoring(Coloring coloring) {
        if (bounds().offer(coloring)) {
            merit.credit(coloring.source());
        }
    }

    /** The weight of a search for colorings. They count most when one color fewer would match the clique, as it often does. */
    double coloringWeight(String method, double seconds) {
        double total = bounds().target() == clique.length ? 16 : 3 + Strategy.fading(5, 1, seconds);
        return total * merit.share(method, seconds);
    }

    Merit merit() {
        return merit;
    }

    Hardness hardness() {
        return hardness;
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
