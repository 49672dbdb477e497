package dev.chi.internal.christofides;

import dev.chi.graph.Graph;
import dev.chi.internal.cover.BronKerbosch;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k colors suffice for one component of a {@link Core}, level by level.
 *
 * <p>A state is only its uncolored vertices, so equal states are stored once. Its sets are listed afresh, as in III.2,
 * because that costs in proportion to the sets it has and not to those of the whole graph. {@link UsefulSets} and {@link
 * Remainder} drop only states that the remaining colors cannot cover.
 *
 * <p>Pure breadth-first order finds a coloring last of all. So the levels are searched with a narrow {@link Beam}, then
 * with ever wider ones. A pass proves that there is no coloring only if its beams turned no state away.
 */
final class TunedSearch {
    private static final int FIRST_WIDTH = 2;
    private static final int WIDENING = 8;

    private final Graph graph;
    private final BitGraph matrix;
    private final int k;
    private final SolveContext search;
    private final BooleanSupplier stop;
    private final int words;
    private final AtomicLong peakSets = new AtomicLong();

    // A state is: its uncolored vertices, the last set colored, and the three numbers below.
    private final int previousAt;
    private final int edgesAt;
    private final int sizeLimitAt;

    // Written between levels, by the calling thread only.
    private Trail trail;
    private StateSet level;
    private StateSet nextLevel;
    private Beam beam;
    private Beam nextBeam;
    private int depth;

    /** The first color classes; peeling and two more colors cover the rest. */
    private volatile @Nullable Deque<long[]> solution;

    /** For at least one vertex and at least 3 colors. */
    TunedSearch(Graph graph, BitGraph matrix, int k, SolveContext search, BooleanSupplier stop) {
        this.graph = graph;
        this.matrix = matrix;
        this.k = k;
        this.search = search;
        this.stop = stop;
        this.words = matrix.words();
        this.previousAt = 2 * words;
        this.edgesAt = 2 * words + 1;
        this.sizeLimitAt = 2 * words + 2;
        this.trail = new Trail(words, search.budget());
        this.level = newLevel();
        this.nextLevel = level;
        this.beam = new Beam(1, 0);
        this.nextBeam = beam;
    }

    /**
     * Colors below k for the vertices, or null if there are none.
     *
     * @throws Halt if that stays open
     */
    int @Nullable [] color() {
        try (Crew crew = new Crew(search, stop, Expansion::new)) {
            long width = FIRST_WIDTH;
            while (!exhaust(crew, width)) {
                width *= WIDENING;
            }
            return null;
        } catch (Halt halt) {
            Deque<long[]> classes = solution;
            if (classes == null) {
                throw halt;
            }
            return replay(classes);
        }
    }

    /** One pass. It ends in {@link Halt} if it finds a coloring, and otherwise says whether it left nothing out. */
    private boolean exhaust(Crew crew, long width) {
        boolean exact = true;
        try {
            long[] root = Arrays.copyOf(Bits.all(graph.order()), sizeLimitAt + 1);
            root[sizeLimitAt] = graph.order();
            level.add(root);
            for (depth = 0; level.states().size() > 0; depth++) {
                nextLevel = newLevel();
                nextBeam = new Beam(width, (int) graph.size());
                try {
                    crew.expandLevel(level.states().size());
                } finally {
                    long states = level.states().size() + nextLevel.states().size();
                    search.counters().reached(depth + 1, 2L * words * (peakSets.get() + states));
                }
                exact &= !nextBeam.narrowed();
                level.close();
                level = nextLevel;
                beam = nextBeam;
            }
            return exact;
        } finally {
            level.close();
            nextLevel.close();
            trail.close();
            level = newLevel();
            trail = new Trail(words, search.budget());
        }
    }

    private StateSet newLevel() {
        return new StateSet(words, sizeLimitAt + 1, search.workers().threads(), search.budget());
    }

    /**
     * Repeats the peeling along the way to the solution. A vertex peeled after i classes has at most i colors among its
     * neighbors in those, and fewer than k - i other neighbors that are colored before it.
     */
    private int[] replay(Deque<long[]> classes) {
        int[] colors = new int[graph.order()];
        Arrays.fill(colors, -1);
        Remainder rest = new Remainder(matrix, new Pace(() -> false));
        rest.reset(Bits.all(graph.order()));
        int used = 0;
        for (long[] colorClass : classes) {
            paint(colorClass, used++, colors);
            rest.remove(colorClass);
            rest.peel(k - used);
        }
        long[] side = new long[words];
        rest.bipartite(side);
        paint(rest.vertices(), k - 1, colors);
        paint(side, k - 2, colors);
        FirstFit.complete(graph, colors, rest.peeled());
        return colors;
    }

    private void paint(long[] vertices, int color, int[] colors) {
        for (int v : Bits.members(vertices, 0, words)) {
            colors[v] = color;
        }
    }

    private final class Expansion implements Crew.Expander {
        private final long bytes = BronKerbosch.bytesFor(graph.order());
        private final UsefulSets sets;
        private final Remainder rest;
        private final long[] state = new long[sizeLimitAt + 1];
        private final long[] child = new long[sizeLimitAt + 1];
        private final long[] step = new long[words + 1];
        private final long[] side = new long[words];

        Expansion(Pace pace) {
            OffHeap.reserve(bytes, search.budget());
            sets = new UsefulSets(matrix, pace, search.budget());
            rest = new Remainder(matrix, pace);
        }

        @Override
        public boolean expand(long slot) {
            level.states().read(slot, state);
            if (!beam.keeps((int) state[edgesAt])) {
                return false;
            }
            int vertex = listSets();
            if (vertex >= 0) {
                System.arraycopy(state, words, step, 0, words + 1);
                step[words] = depth == 0 ? Trail.START : trail.add(step);
                for (long set = 0, count = sets.count(); set < count; set++) {
                    if (sets.holds(set, vertex) && sets.readIfUseful(set, step)) {
                        colorSet(k - depth - 1);
                    }
                }
            }
            return true;
        }

        @Override
        public void close() {
            sets.close();
            search.budget().release(bytes);
        }

        private int listSets() {
            try {
                int vertex = sets.list(state, k - depth, (int) state[sizeLimitAt]);
                if (depth == 0) {
                    // The root lists every set, and a bound for a subgraph holds for the whole graph.
                    search.bounds().raise(LowerBound.of(sets.colorsNeeded(), Christofides.NAME));
                }
                return vertex;
            } finally {
                if (sets.count() > peakSets.get()) {
                    peakSets.accumulateAndGet(sets.count(), Math::max);
                }
            }
        }

        /** Gives the set in {@code step} a color, and keeps the rest if {@code colorsLeft} might cover it. */
        private void colorSet(int colorsLeft) {
            rest.reset(state);
            rest.remove(step);
            if (!rest.peel(colorsLeft) || (colorsLeft == 2 && rest.bipartite(side))) {
                solution = trail.setsUpTo(trail.add(step));
                throw new Halt();
            }
            boolean room = nextBeam.hasRoomFor(rest.edges());
            if (colorsLeft == 2 || (!room && nextBeam.narrowed()) || rest.cliqueSize() > colorsLeft) {
                return;
            }
            if (!room) {
                nextBeam.turnAway();
                return;
            }
            System.arraycopy(rest.vertices(), 0, child, 0, words);
            System.arraycopy(step, 0, child, words, words);
            child[previousAt] = step[words];
            child[edgesAt] = rest.edges();
            child[sizeLimitAt] = sets.largest();
            if (nextLevel.add(child)) {
                nextBeam.add(rest.edges());
            }
        }
    }
}
