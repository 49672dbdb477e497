package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A graph that cannot be reduced further, and what the strategies racing on it share. Any thread may use it. In lockstep each
 * strategy has a {@link #view} of its own instead, which changes between its turns only.
 */
final class Arena implements AutoCloseable {
    private final Graph graph;
    private final SolveContext search;
    private final SplittableRandom seeds;
    private final @Nullable BitGraph matrix;

    /** The arena of which this is a view, or itself. That one holds the memory and the neighbors. */
    private final Arena whole;

    private final Allowance memory;
    private volatile Hardness hardness;
    private boolean hardnessIsNews;
    private @Nullable Neighbors neighbors;
    private volatile boolean cliqueIsMaximum;
    private volatile int[] clique;

    Arena(Graph graph, int[] clique, SolveContext search) {
        this.graph = graph;
        this.search = search;
        this.clique = checked(clique);
        this.whole = this;
        this.hardness = new Hardness(graph, null);
        this.seeds = new SplittableRandom(search.seed());
        this.memory = new Allowance(search.budget());
        boolean fits = graph.order() <= BitGraph.MAX_ORDER && memory.resize(BitGraph.bytesFor(graph.order()));
        this.matrix = fits ? BitGraph.of(graph) : null;
    }

    private Arena(Arena whole) {
        this.whole = whole;
        this.graph = whole.graph;
        this.memory = whole.memory;
        this.search = whole.search.apart();
        this.seeds = whole.newRandom();
        this.matrix = whole.matrix;
        this.clique = whole.clique;
        this.hardness = whole.hardness;
    }

    /** The arena for one more strategy. */
    Arena view() {
        return search.inLockstep() ? new Arena(this) : this;
    }

    /** Brings a view up to date. It must have {@linkplain #publish published} what it has. */
    void refresh() {
        if (whole != this) {
            search.learnFrom(whole.search);
            clique = whole.clique;
            cliqueIsMaximum = whole.cliqueIsMaximum;
            hardness = whole.hardness;
        }
    }

    /** Passes on what was found in a view. */
    void publish() {
        if (whole != this) {
            whole.offerClique(clique);
            whole.cliqueIsMaximum |= cliqueIsMaximum;
            whole.hardness = hardnessIsNews ? hardness : whole.hardness;
            hardnessIsNews = false;
            whole.search.learnFrom(search);
        }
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

    int gap() {
        return bounds().upper() - bounds().lower();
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
        if (whole != this) {
            return whole.neighbors();
        }
        if (neighbors == null && memory.grow(8 * graph.size() + 24L * graph.order())) {
            int[][] lists = new int[graph.order()][];
            Arrays.setAll(lists, graph::neighbors);
            long rowBytes = Neighbors.rowBytes(graph.order(), graph.size());
            boolean withRows = search.budget().canSpare(2 * rowBytes) && memory.grow(rowBytes);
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

    /** That of a search for cliques. Another method's bound well above them leaves little to gain. */
    Outlook cliqueOutlook() {
        return Outlook.of(bounds().lower() > clique.length + 1, Sign.POOR, Sign.PLAIN);
    }

    /**
     * That of a local search that has come within so many faults of a coloring with so many colors. One that would match the
     * clique is likely to exist.
     */
    Outlook coloringOutlook(int colors, int faults) {
        int target = bounds().target();
        return Outlook.of(target == clique.length, Sign.NEAR, Sign.FAIR).missingBy(colors == target ? faults : order());
    }

    /** Takes over the weights of a search that failed. */
    void learnHardness(int[] weights) {
        hardness = new Hardness(graph, weights);
        hardnessIsNews = true;
    }

    Hardness hardness() {
        return hardness;
    }

    synchronized SplittableRandom newRandom() {
        return seeds.split();
    }

    @Override
    public synchronized void close() {
        memory.release();
    }
}
