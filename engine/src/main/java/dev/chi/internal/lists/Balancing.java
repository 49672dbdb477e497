package dev.chi.internal.lists;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Evens out the classes of a solution, by lowering the sum of their squared sizes. It proves nothing.
 *
 * <p>Single vertices move to smaller classes first. Random steps follow, a few of them uphill, since a vertex may have to
 * pass through a full class. Each keeps the coloring proper and obeys the lists. In a dense graph the useful step is a vertex
 * that displaces its one neighbor in a class. In a sparse one it is a swap of two colors on a Kempe chain, a component of the
 * graph that their classes induce.
 */
public final class Balancing {
    /** How much work may pass without progress, for each vertex and edge, and at most. */
    private static final long PATIENCE = 2_000;

    private static final long MAX_PATIENCE = 30_000_000;
    private static final int UPHILL_ODDS = 12;
    private static final int UPHILL = 4;
    private static final int CHAIN_ODDS = 8;

    private final ListProblem problem;
    private final Graph graph;
    private final Budget budget;
    private final int[] best;
    private final int[] coloring;
    private final int[] sizes;
    /** The vertices at which {@code coloring} may differ from {@code best}. */
    private final BitSet changed = new BitSet();

    private final BitSet taken = new BitSet();
    private final int[] chain;
    private final boolean[] inChain;
    private int chainLength;
    /** The sum of squares, less that of classes which differ by at most one. */
    private long excess;

    private long work;

    private Balancing(ListProblem problem, int[] solution, Budget budget) {
        this.problem = problem;
        this.graph = problem.graph();
        this.budget = budget;
        this.best = solution;
        this.coloring = solution.clone();
        this.sizes = new int[problem.colors()];
        this.chain = new int[solution.length];
        this.inChain = new boolean[solution.length];
        for (int color : solution) {
            excess += 2L * sizes[color]++ + 1;
        }
        long even = solution.length / sizes.length;
        excess -= even * even * sizes.length + (solution.length % sizes.length) * (2 * even + 1);
    }

    /** Changes {@code solution} in place. It is a solution whenever the budget ends the work. */
    public static void balance(ListProblem problem, int[] solution, long seed, Budget budget) {
        if (problem.colors() > 1) {
            Balancing balancing = new Balancing(problem, solution, budget);
            balancing.moveVertices();
            balancing.wander(new SplittableRandom(seed));
        }
    }

    private void moveVertices() {
        for (long before = Long.MAX_VALUE; excess > 0 && excess < before; ) {
            before = excess;
            for (int v = 0; v < coloring.length && (v % 64 != 0 || !budget.spent()); v++) {
                int color = smallestFreeClass(v);
                if (color >= 0 && sizes[color] + 1 < sizes[coloring[v]]) {
                    recolor(v, color);
                }
            }
        }
        keep();
    }

    /** Among the other classes; -1 if the vertex fits none. */
    private int smallestFreeClass(int vertex) {
        taken.clear();
        for (int i = 0; i < graph.degree(vertex); i++) {
            taken.set(coloring[graph.neighbor(vertex, i)]);
        }
        taken.set(coloring[vertex]);
        work += graph.degree(vertex);
        int smallest = -1;
        Choices choices = problem.choices(vertex);
        for (int c = choices.next(0); c < sizes.length; c = choices.next(c + 1)) {
            if (taken.get(c)) {
                continue;
            } else if (sizes[c] == 0) {
                return c;
            }
            smallest = smallest < 0 || sizes[c] < sizes[smallest] ? c : smallest;
            work++;
        }
        return smallest;
    }

    private void wander(SplittableRandom random) {
        long patience = Math.min(MAX_PATIENCE, PATIENCE * (graph.order() + graph.size()));
        long least = excess;
        work = 0;
        for (long step = 0; least > 0 && work < patience && (step % 16 != 0 || !budget.spent()); step++) {
            int vertex = random.nextInt(coloring.length);
            int to = (coloring[vertex] + 1 + random.nextInt(sizes.length - 1)) % sizes.length;
            long ceiling = random.nextInt(UPHILL_ODDS) == 0 ? Math.max(excess, least + UPHILL) : excess;
            if (step % CHAIN_ODDS == 0) {
                swapChain(vertex, to, ceiling);
            } else if (problem.allows(vertex, to)) {
                displace(vertex, to, ceiling);
            }
            if (excess < least) {
                // A step that gains little of what is left earns little more time, so that a huge graph ends too.
                work -= (long) (work * Math.min(1, 8.0 * (least - excess) / least));
                least = excess;
                keep();
            }
        }
    }

    private void displace(int vertex, int to, long ceiling) {
        int blocker = -1;
        work += 1 + graph.degree(vertex);
        for (int i = 0; i < graph.degree(vertex); i++) {
            if (coloring[graph.neighbor(vertex, i)] == to) {
                if (blocker >= 0) {
                    return;
                }
                blocker = graph.neighbor(vertex, i);
            }
        }
        int from = coloring[vertex];
        recolor(vertex, to);
        if (blocker >= 0) {
            int refuge = smallestFreeClass(blocker);
            if (refuge >= 0 && excess + 2L * (sizes[refuge] + 1 - sizes[to]) <= ceiling) {
                recolor(blocker, refuge);
                return;
            }
        }
        if (blocker >= 0 || excess > ceiling) {
            recolor(vertex, from);
        }
    }

    private void swapChain(int start, int to, long ceiling) {
        int from = coloring[start];
        if (!growChain(start, from, to)) {
            return;
        }
        long moved = 0;
        for (int i = 0; i < chainLength; i++) {
            moved += coloring[chain[i]] == from ? 1 : -1;
        }
        if (excess + 2 * moved * (moved + sizes[to] - sizes[from]) <= ceiling) {
            for (int i = 0; i < chainLength; i++) {
                recolor(chain[i], from + to - coloring[chain[i]]);
            }
        }
    }

    /** Fills {@link #chain}, and says whether the lists let its colors be swapped. */
    private boolean growChain(int start, int from, int to) {
        chain[0] = start;
        inChain[start] = true;
        chainLength = 1;
        boolean allowed = true;
        for (int next = 0; next < chainLength && allowed; next++) {
            int v = chain[next];
            int other = from + to - coloring[v];
            allowed = problem.allows(v, other);
            work += 1 + graph.degree(v);
            for (int i = 0; allowed && i < graph.degree(v); i++) {
                int u = graph.neighbor(v, i);
                if (coloring[u] == other && !inChain[u]) {
                    inChain[u] = true;
                    chain[chainLength++] = u;
                }
            }
        }
        for (int i = 0; i < chainLength; i++) {
            inChain[chain[i]] = false;
        }
        return allowed;
    }

    private void recolor(int vertex, int color) {
        excess += 2L * (sizes[color]++ - --sizes[coloring[vertex]]);
        coloring[vertex] = color;
        changed.set(vertex);
    }

    private void keep() {
        for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
            best[v] = coloring[v];
        }
        changed.clear();
    }
}
