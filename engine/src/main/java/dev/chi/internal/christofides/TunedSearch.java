package dev.chi.internal.christofides;

import dev.chi.graph.Graph;
import dev.chi.internal.cover.BronKerbosch;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k colors suffice for one component of a {@link Core}, by {@link Levels} that a {@link Crew} expands.
 *
 * <p>In several words, a state's sets are listed afresh, as in III.2, because that costs in proportion to the sets it has and not to those
 * of the whole graph. {@link UsefulSets} and {@link Remainder} drop only states that the remaining colors cannot cover.
 */
final class TunedSearch {
    private final Graph graph;
    private final BitGraph matrix;
    private final int k;
    private final SolveContext search;
    private final BooleanSupplier stop;
    private final int words;
    private final Levels levels;
    private long rootSets;

    /** For at least one vertex and at least 3 colors. */
    TunedSearch(Graph graph, BitGraph matrix, int k, SolveContext search, BooleanSupplier stop) {
        this.graph = graph;
        this.matrix = matrix;
        this.k = k;
        this.search = search;
        this.stop = stop;
        this.words = matrix.words();
        this.levels = new Levels(words, Math.max((int) graph.size(), WordExpansion.MAX_SCORE), search.budget());
    }

    /**
     * Colors below k for the vertices, or null if there are none.
     *
     * @throws Halt if that stays open
     */
    int @Nullable [] color() {
        long[] root = levels.newState();
        System.arraycopy(Bits.all(graph.order()), 0, root, 0, words);
        root[words + Levels.COLORS] = k;
        try (levels) {
            return words == 1 ? colorInOneWord(root) : colorInWords(root);
        } finally {
            search.counters().reached(levels.maxDepth(), 2L * words * (rootSets + levels.peakStates()));
        }
    }

    private int @Nullable [] colorInOneWord(long[] root) {
        long[] rows = matrix.rows();
        LargeSets large = new LargeSets(rows, new Pace(stop)::charge);
        WordRemainder rest = new WordRemainder(rows);
        rest.reset(root[0], k);
        root[1 + Levels.CLIQUE] = rest.enlarge(0);
        Function<Pace, Crew.Expander> hire =
                pace -> new WordExpansion(levels, large, rows, search.budget(), pace::charge);
        try (Crew crew = new Crew(search, stop, hire, root.length, levels)) {
            Levels.Step step = (from, to) -> {
                if (from == 0) {
                    large.listIfDue(root[0], k, levels.isWide());
                    countedRoot(large.count(), large.weigh(root[0]));
                }
                return crew.expand(from, to);
            };
            if (!levels.color(root, step)) {
                return null;
            }
        }
        long[] classes = new long[k];
        rest.paint(classes, levels.readClasses(classes), k);
        int[] colors = new int[graph.order()];
        for (int color = 0; color < k; color++) {
            paint(classes, color, color, colors);
        }
        return colors;
    }

    private int @Nullable [] colorInWords(long[] root) {
        root[words + Levels.SIZE_LIMIT] = graph.order();
        try (Crew crew = new Crew(search, stop, Expansion::new, root.length, levels)) {
            return levels.color(root, crew::expand) ? replay() : null;
        }
    }

    /** No other state has more sets, and a bound for a subgraph holds for the whole graph. */
    private void countedRoot(long sets, long weight) {
        rootSets = sets;
        search.bounds().raise(LowerBound.of((int) ((weight + UsefulSets.ONE - 1) / UsefulSets.ONE), Christofides.NAME));
    }

    /**
     * Repeats the peeling along the way to the solution. A vertex peeled after i classes has at most i colors among its
     * neighbors in those, and fewer than k - i other neighbors that are colored before it.
     */
    private int[] replay() {
        long[] classes = new long[k * words];
        int used = levels.readClasses(classes);
        int[] colors = new int[graph.order()];
        Arrays.fill(colors, -1);
        Remainder rest = new Remainder(matrix, new Pace(() -> false));
        rest.reset(Bits.all(graph.order()));
        for (int color = 0; color < used; color++) {
            paint(classes, color * words, color, colors);
            rest.remove(classes, color * words);
            rest.peel(k - color - 1);
        }
        long[] side = new long[words];
        rest.bipartite(side);
        paint(rest.vertices(), 0, k - 1, colors);
        paint(side, 0, k - 2, colors);
        FirstFit.complete(graph, colors, rest.peeled());
        return colors;
    }

    private void paint(long[] sets, int at, int color, int[] colors) {
        for (int v : Bits.members(sets, at, words)) {
            colors[v] = color;
        }
    }

    private final class Expansion implements Crew.Expander {
        private final long bytes = BronKerbosch.bytesFor(graph.order());
        private final UsefulSets sets;
        private final Remainder rest;
        private final long[] state = levels.newState();
        private final long[] child = levels.newState();
        private final long[] set = new long[words];
        private final long[] side = new long[words];

        Expansion(Pace pace) {
            OffHeap.reserve(bytes, search.budget());
            sets = new UsefulSets(matrix, pace, search.budget());
            rest = new Remainder(matrix, pace);
        }

        @Override
        public boolean expand(long slot, Consumer<long[]> children) {
            levels.states.read(slot, state);
            int vertex = sets.list(state, (int) state[words + Levels.COLORS], (int) state[words + Levels.SIZE_LIMIT]);
            if (slot == 0) {
                countedRoot(sets.count(), sets.totalWeight());
            }
            child[words + Levels.PARENT] = slot;
            child[words + Levels.SIZE_LIMIT] = sets.largest();
            for (long at = 0; vertex >= 0 && at < sets.count(); at++) {
                if (sets.holds(at, vertex) && sets.readIfUseful(at, set) && colorSet(children)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void close() {
            sets.close();
            search.budget().release(bytes);
        }

        /** Gives the set a color, passes on the rest if the other colors might cover it, and says whether they do. */
        private boolean colorSet(Consumer<long[]> children) {
            int colors = (int) state[words + Levels.COLORS] - 1;
            rest.reset(state);
            rest.remove(set, 0);
            boolean colored = !rest.peel(colors) || (colors == 2 && rest.bipartite(side));
            if (colored || (colors > 2 && levels.wants(rest.edges()) && rest.cliqueSize() <= colors)) {
                System.arraycopy(rest.vertices(), 0, child, 0, words);
                System.arraycopy(set, 0, child, words + Levels.SET, words);
                child[words + Levels.COLORS] = colors;
                child[words + Levels.SCORE] = colored ? Levels.COLORED : rest.edges();
                children.accept(child);
            }
            return colored;
        }
    }
}
