package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Lists the maximal independent sets whose integer weight reaches a threshold, a little at a time.
 *
 * <p>Each node covers its candidates greedily with cliques. A clique costs the least weight left on its members, and
 * takes that much from each. An independent set meets a clique at most once, so among the vertices whose weight is
 * used up it weighs at most the cost so far. Only vertices at which that bound reaches the threshold are branched on.
 * The cover follows the vertex numbers, so it pays to number the vertices clique by clique.
 *
 * <p>A subtree with at most 256 candidates moves to {@link NarrowRows}, where a vertex set is four local variables, and
 * {@link NarrowCover} finds the branches.
 */
public final class HeavySets {
    private static final int NODES_PER_POLL = 64;
    /** Fewer branches would not pay for a narrow copy. */
    private static final int MIN_NARROW_BRANCHES = 8;

    private static final int MIN_SORTED_BRANCHES = 100;

    private final BitGraph graph;
    private final int words;
    private final long[] rows;
    private final int[] weights;
    private final boolean uniform;
    private final NarrowRows narrow;
    private final NarrowCover narrowCover;
    private final long[] copied = new long[NarrowRows.WORDS];
    private final long[] everything;
    private final long[] chosen;
    private final long[] uncovered;
    private final long[] open;
    private final int[] residuals;
    private final int[] clique;
    private final List<Level> levels = new ArrayList<>();
    private final Listener listener;
    private long threshold;
    private int depth;

    /** Hears of each set, which it must copy to keep. */
    public interface Listener {
        /** Returns the threshold from now on, which must not be lower than before. */
        long found(long[] set, long weight);
    }

    /** The candidates of one node, and the stack of those still to be tried, with their bounds. */
    private static final class Level {
        final long[] candidates;
        int[] vertices = new int[8];
        long[] bounds = new long[8];
        int height;
        long weight;
        int entered;
        /** Whether the candidates and the stack use the numbers of the narrow copy. */
        boolean narrowed;

        Level(int words) {
            candidates = new long[Math.max(words, NarrowRows.WORDS)];
        }

        void push(int vertex, long bound) {
            if (height == vertices.length) {
                vertices = Arrays.copyOf(vertices, 2 * height);
                bounds = Arrays.copyOf(bounds, 2 * height);
            }
            vertices[height] = vertex;
            bounds[height++] = bound;
        }
    }

    /** The weights are not negative. */
    public HeavySets(BitGraph graph, int[] weights, long threshold, Listener listener) {
        this(graph, weights, Arrays.stream(weights).allMatch(weight -> weight == 1), threshold, listener);
        Level root = level(0);
        System.arraycopy(everything, 0, root.candidates, 0, words);
        coverWide(root);
        sortBranches(root);
    }

    private HeavySets(BitGraph graph, int[] weights, boolean uniform, long threshold, Listener listener) {
        this.graph = graph;
        this.words = graph.words();
        this.rows = graph.rows();
        this.weights = weights;
        this.uniform = uniform;
        this.narrow = new NarrowRows(graph, weights);
        this.narrowCover = new NarrowCover(narrow);
        this.everything = Bits.all(graph.order());
        this.chosen = new long[words];
        this.uncovered = new long[words];
        this.open = new long[words];
        this.residuals = new int[graph.order()];
        this.clique = new int[graph.order()];
        this.listener = listener;
        this.threshold = threshold;
    }

    /** How often {@link #splitOff} can be called on a listing that has not run. */
    int rootBranches() {
        return levels.get(0).height;
    }

    /** Hands the next branch of the root to a listing of its own, with the same listener. This one must never run. */
    HeavySets splitOff() {
        Level root = levels.get(0);
        HeavySets part = new HeavySets(graph, weights, uniform, threshold, listener);
        int vertex = root.vertices[--root.height];
        System.arraycopy(root.candidates, 0, part.level(0).candidates, 0, words);
        part.level(0).push(vertex, root.bounds[root.height]);
        Bits.clear(root.candidates, 0, vertex);
        return part;
    }

    /** Raises the threshold to at least this. */
    void raise(long least) {
        threshold = Math.max(threshold, least);
    }

    /** Goes on until {@code pause}, and says whether every set has been listed. */
    public boolean run(BooleanSupplier pause) {
        for (int nodes = 1; depth >= 0; nodes++) {
            Level level = levels.get(depth);
            if (level.height == 0 || level.bounds[level.height - 1] < threshold) {
                ascend();
            } else {
                descend(level, level.vertices[--level.height]);
            }
            if (nodes % NODES_PER_POLL == 0 && pause.getAsBoolean()) {
                break;
            }
        }
        return depth < 0;
    }

    private Level level(int index) {
        if (index == levels.size()) {
            levels.add(new Level(words));
        }
        return levels.get(index);
    }

    private void descend(Level level, int vertex) {
        int width = level.narrowed ? NarrowRows.WORDS : words;
        long[] matrix = level.narrowed ? narrow.rows : rows;
        level.entered = level.narrowed ? narrow.names[vertex] : vertex;
        Bits.clear(level.candidates, 0, vertex);
        Bits.set(chosen, 0, level.entered);
        Level child = level(++depth);
        child.weight = level.weight + weights[level.entered];
        child.narrowed = level.narrowed;
        long any = 0;
        long lost = 0;
        for (int w = 0; w < width; w++) {
            child.candidates[w] = level.candidates[w] & ~matrix[vertex * width + w];
            any |= child.candidates[w];
            lost |= level.candidates[w] & matrix[vertex * width + w];
        }
        if (lost == 0) {
            // The vertex would extend every set that the other branches find, so none of those is maximal.
            level.height = 0;
        }
        if (any == 0 && child.weight >= threshold && isMaximal()) {
            threshold = listener.found(chosen, child.weight);
        }
        Cost.HEAVY_SET.spend((Bits.count(child.candidates, 0, width) + 8L) * (width + 2));
        cover(child);
    }

    private void ascend() {
        if (--depth >= 0) {
            Bits.clear(chosen, 0, levels.get(depth).entered);
        }
    }

    private boolean isMaximal() {
        for (int w = 0; w < words; w++) {
            long reached = chosen[w];
            for (int i = 0; i < depth; i++) {
                reached |= rows[levels.get(i).entered * words + w];
            }
            if (reached != everything[w]) {
                return false;
            }
        }
        return true;
    }

    private void cover(Level level) {
        if (level.narrowed) {
            coverNarrow(level);
            return;
        }
        coverWide(level);
        if (level.height >= MIN_NARROW_BRANCHES && Bits.count(level.candidates, 0, words) <= NarrowRows.MAX_ORDER) {
            tryNarrow(level);
        } else {
            sortBranches(level);
        }
    }

    /** Puts first the branches that leave the fewest candidates. In another order only the highest bound holds. */
    private void sortBranches(Level level) {
        if (!uniform || level.height < MIN_SORTED_BRANCHES) {
            return;
        }
        long[] keys = new long[level.height];
        for (int i = 0; i < keys.length; i++) {
            long degree = Bits.countCommon(rows, level.vertices[i] * words, level.candidates, 0, words);
            keys[i] = (degree << 32) | level.vertices[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            level.vertices[i] = (int) keys[i];
        }
        Arrays.fill(level.bounds, 0, keys.length, level.bounds[keys.length - 1]);
    }

    /** Sorting the copy helps on graphs without structure. Where it spoils the cover, the order stays as it is. */
    private void tryNarrow(Level level) {
        narrowCover.load(level.candidates, true, copied);
        narrowCover.cover(copied, threshold - 1 - level.weight);
        if (Bits.count(narrowCover.rest, 0, NarrowRows.WORDS) > level.height + level.height / 4) {
            if (!uniform) {
                return;
            }
            narrowCover.load(level.candidates, false, copied);
        }
        System.arraycopy(copied, 0, level.candidates, 0, NarrowRows.WORDS);
        level.narrowed = true;
        coverNarrow(level);
    }

    private void coverNarrow(Level level) {
        level.height = 0;
        long bound = level.weight + narrowCover.cover(level.candidates, threshold - 1 - level.weight);
        for (int w = 0; w < NarrowRows.WORDS; w++) {
            for (long word = narrowCover.rest[w]; word != 0; word &= word - 1) {
                int vertex = (w << 6) + Long.numberOfTrailingZeros(word);
                bound += narrow.weights[vertex];
                level.push(vertex, bound);
            }
        }
    }

    private void coverWide(Level level) {
        level.height = 0;
        System.arraycopy(level.candidates, 0, uncovered, 0, words);
        if (!uniform) {
            for (int v = Bits.next(uncovered, 0, words, 0); v >= 0; v = Bits.next(uncovered, 0, words, v + 1)) {
                residuals[v] = weights[v];
            }
        }
        long bound = level.weight;
        for (int size = nextClique(); size > 0; size = nextClique()) {
            int cost = uniform ? 1 : leastResidual(size);
            bound += cost;
            for (int i = 0; i < size; i++) {
                int vertex = clique[i];
                if (!uniform) {
                    residuals[vertex] -= cost;
                }
                if (uniform || residuals[vertex] == 0) {
                    Bits.clear(uncovered, 0, vertex);
                    if (bound >= threshold) {
                        level.push(vertex, bound);
                    }
                }
            }
        }
    }

    /** Puts a greedy clique of uncovered vertices into {@code clique}, and returns its size. */
    private int nextClique() {
        int size = 0;
        System.arraycopy(uncovered, 0, open, 0, words);
        for (int w = 0; w < words; w++) {
            for (long word = open[w]; word != 0; ) {
                int vertex = (w << 6) + Long.numberOfTrailingZeros(word);
                clique[size++] = vertex;
                word &= rows[vertex * words + w];
                for (int later = w + 1; later < words; later++) {
                    open[later] &= rows[vertex * words + later];
                }
            }
        }
        return size;
    }

    private int leastResidual(int size) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, residuals[clique[i]]);
        }
        return least;
    }
}
