package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.Arrays;

/** A reusable copy of a subgraph of at most 256 vertices, in rows of four words. */
final class NarrowRows {
    static final int WORDS = 4;
    static final int MAX_ORDER = 64 * WORDS;

    final long[] rows = new long[MAX_ORDER * WORDS];
    /** For each vertex of the copy, its number in the graph. */
    final int[] names = new int[MAX_ORDER];
    /** For each copied vertex of the graph, its number in the copy. */
    private final int[] positions;

    /** The weights of the copy's vertices. */
    final int[] weights = new int[MAX_ORDER];

    private final BitGraph graph;
    private final int[] graphWeights;
    private final long[] keys = new long[MAX_ORDER];
    private final long[] block = new long[64];

    NarrowRows(BitGraph graph, int[] weights) {
        this.graph = graph;
        this.graphWeights = weights;
        this.positions = new int[graph.order()];
    }

    /**
     * Copies the subgraph on {@code vertices}, the heaviest first, and writes the set of its vertices to {@code all}.
     *
     * @param byDegree whether those of equal weight go by rising degree in the subgraph, or keep their order
     */
    void load(long[] vertices, boolean byDegree, long[] all) {
        int words = graph.words();
        int order = 0;
        for (int v = Bits.next(vertices, 0, words, 0); v >= 0; v = Bits.next(vertices, 0, words, v + 1)) {
            long degree = byDegree ? Bits.countCommon(graph.rows(), v * words, vertices, 0, words) : 0;
            keys[order++] = ((long) -graphWeights[v] << 32) | (degree << 16) | v;
        }
        Arrays.sort(keys, 0, order);
        for (int i = 0; i < order; i++) {
            names[i] = (int) keys[i] & 0xFFFF;
            positions[names[i]] = i;
            weights[i] = graphWeights[names[i]];
        }
        Arrays.fill(rows, 0);
        for (int first = 0; first < order; first += 64) {
            for (int w = 0; w < words; w++) {
                if (vertices[w] != 0) {
                    copyBlock(first, Math.min(64, order - first), w, vertices[w]);
                }
            }
        }
        Arrays.fill(all, 0);
        for (int first = 0; first < order; first += 64) {
            all[first >>> 6] = Bits.firstBits(Math.min(64, order - first));
        }
    }

    /** The matrix is symmetric, so picking rows, transposing them, and picking rows again picks the columns too. */
    private void copyBlock(int first, int count, int word, long wanted) {
        long[] source = graph.rows();
        for (int i = 0; i < count; i++) {
            block[i] = source[names[first + i] * graph.words() + word];
        }
        Arrays.fill(block, count, 64, 0);
        swapQuarters(32, 0x00000000FFFFFFFFL);
        swapQuarters(16, 0x0000FFFF0000FFFFL);
        swapQuarters(8, 0x00FF00FF00FF00FFL);
        swapQuarters(4, 0x0F0F0F0F0F0F0F0FL);
        swapQuarters(2, 0x3333333333333333L);
        swapQuarters(1, 0x5555555555555555L);
        for (long rest = wanted; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            rows[positions[(word << 6) + bit] * WORDS + (first >>> 6)] = block[bit];
        }
    }

    /** One stage of the transposition: in every square of twice this side, two opposite quarters change places. */
    private void swapQuarters(int side, long lowColumns) {
        for (int i = 0; i < 32; i++) {
            int row = i + (i & -side);
            long difference = ((block[row] >>> side) ^ block[row + side]) & lowColumns;
            block[row] ^= difference << side;
            block[row + side] ^= difference;
        }
    }
}
