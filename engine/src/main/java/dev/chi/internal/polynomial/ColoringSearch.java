package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts a graph's colorings from k colors by visiting its partitions into at most k independent sets, a little at a
 * time. A vertex that sees the most colors takes each color in use that it can, and one unused color, since those are all
 * alike. Each vertex first tries its color in a known coloring, so the first partition takes no search.
 */
final class ColoringSearch {
    /** The vertices of one saturation that are compared by their degree. */
    private static final int COMPARED = 16;

    private static final int NONE = -1;

    private final Graph graph;
    private final int[] known;
    private final int k;
    private final int[] colors;
    /** For each uncolored vertex and each color, its neighbors of that color. */
    private final int[] clashes;

    private final int[] saturation;
    /** Circular lists of the uncolored vertices of each saturation, whose heads are numbered after the vertices. */
    private final int[] next;

    private final int[] previous;
    private final int[] classSizes;
    /** For each depth: its vertex, the number of colors that it has considered, and whether one of them was unused. */
    private final int[] path;

    private final int[] considered;
    private final boolean[] opened;
    /** By their number of classes. */
    private final long[] partitions;

    private int depth;
    private int used;

    /** @param known a proper coloring with colors from 1 to k */
    ColoringSearch(Graph graph, int[] known, int k) {
        int order = graph.order();
        this.graph = graph;
        this.known = known;
        this.k = k;
        colors = new int[order];
        clashes = new int[order * k];
        saturation = new int[order];
        next = IntStream.rangeClosed(0, order + k).toArray();
        previous = next.clone();
        classSizes = new int[k];
        path = new int[order];
        considered = new int[order];
        opened = new boolean[order];
        partitions = new long[k + 1];
        Arrays.fill(colors, NONE);
        for (int v : GreedyClique.byRisingDegree(graph)) {
            link(v);
        }
        choose();
    }

    /** More than any budget has, if its arrays could not be made. */
    static long bytesFor(Graph graph, int k) {
        long cells = (long) graph.order() * k;
        return cells > Integer.MAX_VALUE / 2 ? Long.MAX_VALUE : 4 * cells + 32L * (graph.order() + k);
    }

    /** Does about this much more work, and says whether all partitions have been seen. */
    boolean run(long work) {
        while (depth >= 0 && work > 0) {
            int v = path[depth];
            work -= 2L * graph.degree(v) + k + COMPARED;
            if (colors[v] != NONE) {
                paint(v, colors[v], -1);
            }
            int color = nextColor(v);
            if (color == NONE) {
                link(v);
                depth--;
            } else {
                paint(v, color, 1);
                descend();
            }
        }
        return depth < 0;
    }

    private void descend() {
        if (depth + 1 == path.length) {
            partitions[used]++;
        } else {
            depth++;
            choose();
        }
    }

    private void choose() {
        int head = path.length + used;
        while (next[head] == head) {
            head--;
        }
        int best = next[head];
        for (int v = next[best], i = 1; v != head && i < COMPARED; v = next[v], i++) {
            best = graph.degree(v) > graph.degree(best) ? v : best;
        }
        unlink(best);
        path[depth] = best;
        considered[depth] = 0;
        opened[depth] = false;
    }

    private int nextColor(int v) {
        while (considered[depth] < k) {
            int color = (known[v] - 1 + considered[depth]++) % k;
            if (classSizes[color] == 0 ? !opened[depth] : clashes[v * k + color] == 0) {
                opened[depth] |= classSizes[color] == 0;
                return color;
            }
        }
        return NONE;
    }

    /** Gives the color with a change of 1, and takes it back with -1. */
    private void paint(int v, int color, int change) {
        int first = change > 0 ? 1 : 0;
        colors[v] = change > 0 ? color : NONE;
        classSizes[color] += change;
        used += classSizes[color] == first ? change : 0;
        for (int rank = 0, degree = graph.degree(v); rank < degree; rank++) {
            int u = graph.neighbor(v, rank);
            if (colors[u] == NONE && (clashes[u * k + color] += change) == first) {
                unlink(u);
                saturation[u] += change;
                link(u);
            }
        }
    }

    private void link(int v) {
        int head = path.length + saturation[v];
        next[v] = next[head];
        previous[v] = head;
        previous[next[head]] = v;
        next[head] = v;
    }

    private void unlink(int v) {
        next[previous[v]] = next[v];
        previous[next[v]] = previous[v];
    }

    /** The colorings found so far: j classes take their colors in k (k - 1) ... (k - j + 1) ways. */
    BigInteger colorings() {
        BigInteger sum = BigInteger.ZERO;
        for (int classes = k; classes >= 0; classes--) {
            sum = sum.multiply(BigInteger.valueOf(k - classes)).add(BigInteger.valueOf(partitions[classes]));
        }
        return sum;
    }
}
