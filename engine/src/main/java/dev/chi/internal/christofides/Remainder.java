package dev.chi.internal.christofides;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Pace;
import java.util.Arrays;

/** The uncolored vertices of one state, and the cheap tests of whether some colors can cover them. One thread owns it. */
final class Remainder {
    private final int words;
    private final long[] rows;
    private final Pace pace;
    private final long[] vertices;
    private final long[] unvisited;
    private final long[] frontier;
    private final long[] reached;
    private final int[] degree;
    private final int[] peeled;
    private final int[] clique;
    private int peeledCount;
    private int densest;
    private long crowding;

    Remainder(BitGraph graph, Pace pace) {
        this.words = graph.words();
        this.rows = graph.rows();
        this.pace = pace;
        this.vertices = new long[words];
        this.unvisited = new long[words];
        this.frontier = new long[words];
        this.reached = new long[words];
        this.degree = new int[graph.order()];
        this.peeled = new int[graph.order()];
        this.clique = new int[graph.order()];
    }

    /** The vertices, until the next change. */
    long[] vertices() {
        return vertices;
    }

    /** Starts again from the vertex set at the start of {@code from}. */
    void reset(long[] from) {
        System.arraycopy(from, 0, vertices, 0, words);
        peeledCount = 0;
    }

    void remove(long[] sets, int at) {
        for (int w = 0; w < words; w++) {
            vertices[w] &= ~sets[at + w];
        }
    }

    /**
     * Removes vertices with fewer than {@code colors} neighbors until none is left. Each finds one of these colors free
     * when it is put back. Returns whether any vertex remains.
     */
    boolean peel(int colors) {
        int before;
        do {
            before = peeledCount;
            crowding = 0;
            int best = -1;
            for (int w = 0; w < words; w++) {
                for (long rest = vertices[w]; rest != 0; rest &= rest - 1) {
                    int v = (w << 6) + Long.numberOfTrailingZeros(rest);
                    degree[v] = Bits.countCommon(vertices, 0, rows, v * words, words);
                    if (degree[v] < colors) {
                        vertices[w] &= ~(1L << v);
                        peeled[peeledCount++] = v;
                    } else {
                        crowding += degree[v];
                        best = Math.max(best, (degree[v] << 15) | v);
                    }
                }
                pace.charge(32L * words);
            }
            densest = best < 0 ? -1 : best & 0x7FFF;
        } while (peeledCount > before && densest >= 0);
        return densest >= 0;
    }

    /** The number of edges, after {@link #peel}. */
    int edges() {
        return (int) (crowding / 2);
    }

    /** The vertices peeled since the last reset, in order. */
    int[] peeled() {
        return Arrays.copyOf(peeled, peeledCount);
    }

    /** The size of a greedy clique around the vertex of highest degree, after {@link #peel}. */
    int cliqueSize() {
        return growClique(densest);
    }

    /** The largest of the greedy cliques around each vertex, or the first with {@code enough} members, after {@link #peel}. */
    int[] bestClique(int enough) {
        int[] best = {};
        for (int v = Bits.next(vertices, 0, words, 0);
                v >= 0 && best.length < enough;
                v = Bits.next(vertices, 0, words, v + 1)) {
            int size = growClique(v);
            best = size > best.length ? Arrays.copyOf(clique, size) : best;
        }
        return best;
    }

    private int growClique(int start) {
        long[] candidates = unvisited;
        System.arraycopy(vertices, 0, candidates, 0, words);
        int size = 0;
        for (int best = start; best >= 0; ) {
            int member = best & 0x7FFF;
            clique[size++] = member;
            best = -1;
            for (int w = 0; w < words; w++) {
                candidates[w] &= rows[member * words + w];
                for (long rest = candidates[w]; rest != 0; rest &= rest - 1) {
                    int v = (w << 6) + Long.numberOfTrailingZeros(rest);
                    best = Math.max(best, (degree[v] << 15) | v);
                }
            }
            pace.charge(16L * words);
        }
        return size;
    }

    /**
     * Whether two colors cover the vertices: no breadth-first layer has an edge inside it. If so, {@code side} receives
     * one of the two classes.
     */
    boolean bipartite(long[] side) {
        System.arraycopy(vertices, 0, unvisited, 0, words);
        Arrays.fill(side, 0);
        Arrays.fill(frontier, 0);
        for (int root = Bits.next(unvisited, 0, words, 0); root >= 0; root = Bits.next(unvisited, 0, words, root)) {
            Bits.set(frontier, 0, root);
            long more = 1;
            for (long inSide = -1; more != 0; inSide = ~inSide) {
                reachFromFrontier();
                more = 0;
                for (int w = 0; w < words; w++) {
                    if ((reached[w] & frontier[w]) != 0) {
                        return false;
                    }
                    side[w] |= frontier[w] & inSide;
                    unvisited[w] &= ~frontier[w];
                    frontier[w] = reached[w] & unvisited[w];
                    more |= frontier[w];
                }
            }
        }
        return true;
    }

    private void reachFromFrontier() {
        Arrays.fill(reached, 0);
        for (int v = Bits.next(frontier, 0, words, 0); v >= 0; v = Bits.next(frontier, 0, words, v + 1)) {
            for (int w = 0; w < words; w++) {
                reached[w] |= rows[v * words + w];
            }
            pace.charge(words);
        }
    }
}
