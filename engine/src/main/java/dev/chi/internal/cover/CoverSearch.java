package dev.chi.internal.cover;

import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Colors a small dense graph by covering it with the fewest maximal independent sets, depth first under the bound of
 * {@link CoverPrices}. Such a graph has few of them, and counting settles what would take the reduction tree long.
 *
 * <p>Every color class lies in a maximal set, so the chromatic number is the size of the smallest cover. A node
 * branches on the sets that hold one uncovered vertex. Once a set's branch is exhausted its later siblings go without
 * it, as every cover that uses it has been seen.
 */
public final class CoverSearch {
    private static final int MAX_ORDER = 256;
    /** Sparser graphs have too many sets, and listing them would only lose time. */
    private static final double MIN_DENSITY = 0.57;

    private static final String NAME = "set-cover";
    private static final int MAX_SETS_PER_VERTEX = 100;
    private static final int ROOT_STEPS = 60;
    private static final int NODE_STEPS = 40;
    private static final int UNIT = CoverPrices.UNIT;

    private final SolveContext search;

    private long workLeft;
    private long bytes;
    private final int[] colors;
    private final CoverSets[] sets;
    private final CoverPrices[] prices;
    private int limit;
    private boolean stopped;
    private @Nullable CoverLog log;

    private CoverSearch(int order, CoverSets all, SolveContext search, long work) {
        this.search = search;
        this.workLeft = work;

        colors = new int[order];
        Arrays.fill(colors, -1);
        sets = new CoverSets[order + 1];
        prices = new CoverPrices[order + 1];
        sets[0] = all;
        prices[0] = new CoverPrices(order);
        Arrays.fill(prices[0].prices, UNIT);
        for (int set = 0; set < all.count; set++) {
            int share = UNIT / (all.starts[set + 1] - all.starts[set]);
            for (int at = all.starts[set]; at < all.starts[set + 1]; at++) {
                prices[0].prices[all.vertices[at]] = Math.min(share, prices[0].prices[all.vertices[at]]);
            }
        }
    }

    /** Whether the graph is small and dense enough to be worth a try. */
    public static boolean suits(Graph graph) {
        return graph.order() <= MAX_ORDER && 2.0 * graph.size() > MIN_DENSITY * graph.order() * graph.order();
    }

    /**
     * Searches if the graph has few enough sets. The limit rises from the lower bound.
     *
     * @param work about how many members of sets it may price. CPU time would not do: where many threads keep the
     *     compiler waiting, the same search takes several times as much.
     */
    public static void solve(Graph graph, SolveContext search, long work) {
        CoverSets all = CoverSets.maximal(BitGraph.of(graph), MAX_SETS_PER_VERTEX * graph.order());
        if (all == null || all.count == 0) {
            return;
        }
        CoverSearch cover = new CoverSearch(graph.order(), all, search, work);
        try {
            cover.climb(graph);
        } finally {
            search.budget().release(cover.bytes);
        }
    }

    private void climb(Graph graph) {
        int bound = prices[0].improve(sets[0], uncovered(), search.bounds().target() * UNIT, ROOT_STEPS);
        raise(graph, (bound + UNIT - 1) / UNIT);
        while (!stopped && !search.over()) {
            limit = search.bounds().question().exact()
                    ? search.bounds().lower()
                    : search.bounds().target();
            if (!cover(0) && !stopped) {
                raise(graph, limit + 1);
            }
        }
    }

    /** The proof weighs nothing, so that all maximal sets are listed, and starts from the prices at the root. */
    private void raise(Graph graph, int bound) {
        if (bound > search.bounds().lower()) {
            int[] start = prices[0].prices.clone();
            int[] vertices = new int[graph.order()];
            Arrays.setAll(vertices, v -> v);
            Proof proof = new WeightProof(
                    vertices,
                    new Weighting(new int[vertices.length], 1),
                    bound,
                    (steps, again) -> refute(graph, bound - 1, start, steps, again));
            search.bounds().raise(LowerBound.of(bound, NAME, proof));
        }
    }

    private static void refute(Graph graph, int colors, int[] start, CoverLog log, SolveContext search) {
        CoverSets all =
                Objects.requireNonNull(CoverSets.maximal(BitGraph.of(graph), MAX_SETS_PER_VERTEX * graph.order()));
        CoverSearch cover =
                new CoverSearch(graph.order(), all, search.on(new SharedBounds(graph.order())), Budget.UNLIMITED);
        System.arraycopy(start, 0, cover.prices[0].prices, 0, start.length);
        cover.limit = colors;
        cover.log = log;
        try {
            if (cover.cover(0)) {
                throw new IllegalStateException("the cover search finds a coloring below its own lower bound");
            }
        } finally {
            search.budget().release(cover.bytes);
        }
        if (cover.stopped) {
            throw new Halt();
        }
    }

    /** Pays for arrays that have grown, or else stops the search. */
    private void charge(long more) {
        if (search.budget().reserve(more)) {
            bytes += more;
        } else {
            stopped = true;
        }
    }

    /** Whether the uncovered vertices were covered with the {@code limit - used} sets that are left. */
    private boolean cover(int used) {
        int[] open = uncovered();
        if (open.length == 0) {
            search.bounds().offer(new Coloring(colors, NAME));
            return true;
        }
        search.counters().addNodes(1);
        stopped |= workLeft < 0 || search.budget().spent();
        boolean covered = used < limit && !stopped && branch(used, open);
        if (log != null) {
            log.done();
        }
        return covered;
    }

    private boolean branch(int used, int[] open) {
        int goal = (limit - used) * UNIT;
        int room = goal - prices[used].improve(sets[used], open, goal, NODE_STEPS);
        workLeft -= prices[used].work;
        Cost.SCAN.spend(prices[used].work);
        if (log != null) {
            log.prices(UNIT, open, v -> prices[used].prices[v]);
        }
        if (room < 0) {
            return false;
        }
        int[] slack = prices[used].slack;
        for (long entry : setsHolding(scarcestVertex(used, open, room), used, room)) {
            int set = (int) entry;
            slack[set] = Integer.MAX_VALUE;
            if (take(used, set, room)) {
                return true;
            }
        }
        return false;
    }

    private boolean take(int used, int taken, int room) {
        CoverSets parent = sets[used];
        if (log != null) {
            log.take(Arrays.copyOfRange(parent.vertices, parent.starts[taken], parent.starts[taken + 1]));
        }
        paint(parent, taken, used);
        if (sets[used + 1] == null) {
            sets[used + 1] = new CoverSets();
            prices[used + 1] = new CoverPrices(colors.length);
            charge(16L * colors.length);
        }
        CoverSets child = sets[used + 1];
        long before = child.bytes();
        child.count = 0;
        for (int set = 0; set < parent.count; set++) {
            if (prices[used].slack[set] <= room) {
                child.add(parent.vertices, parent.starts[set], parent.starts[set + 1], colors);
            }
        }
        if (child.bytes() > before) {
            charge(child.bytes() - before);
        }
        System.arraycopy(prices[used].prices, 0, prices[used + 1].prices, 0, colors.length);
        boolean covered = !stopped && cover(used + 1);
        paint(parent, taken, -1);
        return covered;
    }

    private void paint(CoverSets from, int set, int color) {
        for (int at = from.starts[set]; at < from.starts[set + 1]; at++) {
            colors[from.vertices[at]] = color;
        }
    }

    private int[] uncovered() {
        int[] open = new int[colors.length];
        int count = 0;
        for (int v = 0; v < colors.length; v++) {
            open[count] = v;
            count += colors[v] >>> 31;
        }
        return Arrays.copyOf(open, count);
    }

    /** The vertex whose sets leave the least room in all, since room is what makes a subtree large. */
    private int scarcestVertex(int used, int[] open, int room) {
        CoverSets here = sets[used];
        int[] weights = new int[colors.length];
        for (int set = 0; set < here.count; set++) {
            int left = room - Math.max(0, prices[used].slack[set]);
            for (int at = here.starts[set]; left >= 0 && at < here.starts[set + 1]; at++) {
                weights[here.vertices[at]] += left + room / 4 + 1;
            }
        }
        int scarcest = open[0];
        for (int v : open) {
            weights[v] = (int) ((long) weights[v] * UNIT / (prices[used].prices[v] + UNIT / 8));
            scarcest = weights[v] < weights[scarcest] ? v : scarcest;
        }
        return scarcest;
    }

    /** The usable sets that hold a vertex, in the low halves of the entries, by rising slack. */
    private long[] setsHolding(int vertex, int used, int room) {
        CoverSets here = sets[used];
        long[] entries = new long[8];
        int count = 0;
        for (int set = 0, at = 0; set < here.count; set++) {
            int slack = prices[used].slack[set];
            for (; at < here.starts[set + 1]; at++) {
                if (here.vertices[at] == vertex && slack <= room) {
                    entries = count < entries.length ? entries : Arrays.copyOf(entries, 2 * count);
                    entries[count++] = (long) slack << 32 | set;
                }
            }
        }
        entries = Arrays.copyOf(entries, count);
        Arrays.sort(entries);
        return entries;
    }
}
