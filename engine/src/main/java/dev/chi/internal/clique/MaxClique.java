package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import java.util.Arrays;

/**
 * An exact maximum-clique search that can be run a little at a time. It keeps a renumbered copy of the matrix.
 *
 * <p>Each node colors its candidates greedily. A clique has at most one vertex of each color, so the candidates up to
 * color c can add at most c vertices, and are skipped when that cannot beat the best clique.
 */
public final class MaxClique {
    private final BitGraph graph;
    private final int words;
    private final long[] rows;
    private final int[] original;
    private final int[] clique;
    private final long[] uncolored;
    private final long[] open;
    private final Level[] levels;
    private int depth;
    private int[] best = {};
    /** 1 if cliques as large as the best are searched too, or else 0. */
    private final int ties;

    /** The candidates of one node, and the stack of those still to be tried, with their colors. */
    private static final class Level {
        final long[] candidates;
        int[] stack = new int[16];
        int height;

        Level(int words) {
            candidates = new long[words];
        }
    }

    public MaxClique(BitGraph graph) {
        this(graph, 0);
    }

    /** A search that prefers, of the largest cliques, the one with the most edges to the rest. It prunes less. */
    public static MaxClique busiest(BitGraph graph) {
        return new MaxClique(graph, 1);
    }

    private MaxClique(BitGraph graph, int ties) {
        this.graph = graph;
        this.ties = ties;
        original = smallestLast(graph);
        words = graph.words();
        rows = graph.induced(original).rows();
        clique = new int[graph.order()];
        uncolored = new long[words];
        open = new long[words];
        levels = new Level[graph.order() + 1];
        levels[0] = new Level(words);
        System.arraycopy(Bits.all(graph.order()), 0, levels[0].candidates, 0, words);
        takeGreedy();
        colorCandidates(levels[0], best.length - ties);
    }

    private boolean spent(Level level) {
        return level.height == 0 || depth + level.stack[level.height - 1] <= best.length - ties;
    }

    /** An order in which each vertex has the fewest neighbors before it, so that the densest core comes first. */
    private static int[] smallestLast(BitGraph graph) {
        int order = graph.order();
        int[] vertices = new int[order];
        int[] positions = new int[order];
        int[] degrees = new int[order];
        for (int v = 0; v < order; v++) {
            vertices[v] = v;
            positions[v] = v;
            degrees[v] = graph.degree(v);
        }
        Cost.SCAN.spend((long) order * order);
        long[] rows = graph.rows();
        long[] unplaced = Bits.all(order);
        for (int end = order - 1; end > 0; end--) {
            int least = end;
            for (int i = 0, fewest = degrees[end]; i < end; i++) {
                if (degrees[i] < fewest) {
                    fewest = degrees[i];
                    least = i;
                }
            }
            int vertex = vertices[least];
            vertices[least] = vertices[end];
            degrees[least] = degrees[end];
            positions[vertices[least]] = least;
            vertices[end] = vertex;
            Bits.clear(unplaced, 0, vertex);
            for (int w = 0; w < unplaced.length; w++) {
                for (long left = rows[vertex * unplaced.length + w] & unplaced[w]; left != 0; left &= left - 1) {
                    degrees[positions[(w << 6) + Long.numberOfTrailingZeros(left)]]--;
                }
            }
        }
        return vertices;
    }

    private void takeGreedy() {
        System.arraycopy(levels[0].candidates, 0, open, 0, words);
        int size = 0;
        for (int v = Bits.next(open, 0, words, 0); v >= 0; v = Bits.next(open, 0, words, v)) {
            clique[size++] = v;
            for (int w = 0; w < words; w++) {
                open[w] &= rows[v * words + w];
            }
        }
        record(size);
    }

    /** Searches at most {@code nodes} more nodes, and says whether {@link #best()} is now proven to be a maximum. */
    public boolean run(long nodes) {
        while (depth >= 0 && nodes > 0) {
            Level level = levels[depth];
            if (spent(level)) {
                depth--;
            } else {
                level.height -= 2;
                descend(level, level.stack[level.height]);
                nodes--;
            }
        }
        return depth < 0;
    }

    private void descend(Level level, int vertex) {
        Bits.clear(level.candidates, 0, vertex);
        clique[depth++] = vertex;
        if (levels[depth] == null) {
            levels[depth] = new Level(words);
        }
        Level child = levels[depth];
        long any = 0;
        for (int w = 0; w < words; w++) {
            child.candidates[w] = level.candidates[w] & rows[vertex * words + w];
            any |= child.candidates[w];
        }
        if (any == 0 && depth > best.length - ties) {
            record(depth);
        }
        colorCandidates(child, best.length - ties - depth);
    }

    /** Stacks the candidates whose greedy color, from 1, exceeds {@code useless}. */
    private void colorCandidates(Level level, int useless) {
        level.height = 0;
        System.arraycopy(level.candidates, 0, uncolored, 0, words);
        int left = Bits.count(uncolored, 0, words);
        Cost.CLIQUE_NODE.spend((left + 8L) * (words + 4));
        for (int color = 1; left > 0; color++) {
            System.arraycopy(uncolored, 0, open, 0, words);
            for (int w = 0; w < words; w++) {
                for (long word = open[w]; word != 0; left--) {
                    int v = (w << 6) + Long.numberOfTrailingZeros(word);
                    uncolored[w] &= ~(1L << v);
                    word &= (word - 1) & ~rows[v * words + w];
                    for (int later = w + 1; later < words; later++) {
                        open[later] &= ~rows[v * words + later];
                    }
                    if (color > useless) {
                        stack(level, v, color);
                    }
                }
            }
        }
    }

    private static void stack(Level level, int vertex, int color) {
        if (level.height == level.stack.length) {
            level.stack = Arrays.copyOf(level.stack, 2 * level.height);
        }
        level.stack[level.height++] = vertex;
        level.stack[level.height++] = color;
    }

    private void record(int size) {
        int[] found = new int[size];
        for (int i = 0; i < size; i++) {
            found[i] = original[clique[i]];
        }
        if (size > best.length || degrees(found) > degrees(best)) {
            best = found;
        }
    }

    private int degrees(int[] vertices) {
        int sum = 0;
        for (int vertex : vertices) {
            sum += graph.degree(vertex);
        }
        return sum;
    }

    /** Takes a clique found elsewhere if it is larger, so that the search prunes more. */
    public void offer(int[] found) {
        if (found.length > best.length) {
            best = found.clone();
        }
    }

    /** The largest clique so far, as a new array. */
    public int[] best() {
        return best.clone();
    }
}
