package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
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
 * <p>Under unit weights, a subtree with at most 256 candidates moves to {@link NarrowRows}, where a vertex set is four
 * local variables.
 */
public final class HeavySets {
    private static final int NODES_PER_POLL = 64;
    /** Fewer branches would not pay for a narrow copy. */
    private static final int MIN_NARROW_BRANCHES = 8;

    private final int words;
    private final long[] rows;
    private final int[] weights;
    private final boolean uniform;
    private final NarrowRows narrow;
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
        this.words = graph.words();
        this.rows = graph.rows();
        this.weights = weights;
        this.uniform = Arrays.stream(weights).allMatch(weight -> weight == 1);
        this.narrow = new NarrowRows(graph);
        this.everything = Bits.all(graph.order());
        this.chosen = new long[words];
        this.uncovered = new long[words];
        this.open = new long[words];
        this.residuals = new int[graph.order()];
        this.clique = new int[graph.order()];
        this.listener = listener;
        this.threshold = threshold;
        Level root = level(0);
        System.arraycopy(everything, 0, root.candidates, 0, words);
        cover(root);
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
        level.height = 0;
        if (level.narrowed) {
            coverNarrow(level);
            return;
        }
        coverWide(level);
        if (uniform
                && level.height >= MIN_NARROW_BRANCHES
                && Bits.count(level.candidates, 0, words) <= NarrowRows.MAX_ORDER) {
            narrow.load(level.candidates);
            level.narrowed = true;
            for (int i = 0; i < level.height; i++) {
                level.vertices[i] = narrow.positions[level.vertices[i]];
            }
        }
    }

    /** As {@link #coverWide} for unit weights: {@code left} is not yet covered, and {@code fits} extends the clique. */
    private void coverNarrow(Level level) {
        long[] matrix = narrow.rows;
        long left0 = level.candidates[0];
        long left1 = level.candidates[1];
        long left2 = level.candidates[2];
        long left3 = level.candidates[3];
        for (long bound = level.weight + 1; (left0 | left1 | left2 | left3) != 0; bound++) {
            long fits0 = left0;
            long fits1 = left1;
            long fits2 = left2;
            long fits3 = left3;
            do {
                int vertex;
                if (fits0 != 0) {
                    vertex = Long.numberOfTrailingZeros(fits0);
                    left0 ^= 1L << vertex;
                } else if (fits1 != 0) {
                    vertex = 64 + Long.numberOfTrailingZeros(fits1);
                    left1 ^= 1L << vertex;
                } else if (fits2 != 0) {
                    vertex = 128 + Long.numberOfTrailingZeros(fits2);
                    left2 ^= 1L << vertex;
                } else {
                    vertex = 192 + Long.numberOfTrailingZeros(fits3);
                    left3 ^= 1L << vertex;
                }
                fits0 &= matrix[4 * vertex];
                fits1 &= matrix[4 * vertex + 1];
                fits2 &= matrix[4 * vertex + 2];
                fits3 &= matrix[4 * vertex + 3];
                if (bound >= threshold) {
                    level.push(vertex, bound);
                }
            } while ((fits0 | fits1 | fits2 | fits3) != 0);
        }
    }

    private void coverWide(Level level) {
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
