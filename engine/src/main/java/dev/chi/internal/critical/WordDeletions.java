package dev.chi.internal.critical;

import dev.chi.internal.corneilgraham.Step;
import dev.chi.internal.corneilgraham.WordKernel;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Bits;
import dev.chi.internal.small.RecordFrame;
import dev.chi.internal.small.WordClique;
import java.util.Arrays;

/**
 * {@link DeletionSearch} and {@link Rotation} for records of at most 64 vertices, in reused frames. It gives up
 * on whatever is hard. One thread owns it.
 */
public final class WordDeletions {
    private static final int MAX_NODES = 20_000;

    private final boolean byEdge;
    private final WordKernel kernel = new WordKernel(WordKernel.MAX_LIMIT);
    private final long[] rows = kernel.rows();
    private final NautyRecord record = new NautyRecord();
    private final RecordFrame frame = new RecordFrame(rows);
    private final WordClique cliques = new WordClique(rows);
    private final long[] classes = new long[64];

    /** The edges, as rows, and the vertices whose deletion is not yet known to save a color. */
    private final long[] openEdges = new long[64];

    private long openVertices;
    private int colors;

    public WordDeletions(boolean byEdge) {
        this.byEdge = byEdge;
    }

    /** Whether the record at {@code from}, whose chromatic number is within these bounds, is critical. */
    public Verdict test(byte[] bytes, int from, int lower, int upper) {
        if (record.open(bytes, from) < 0 || !frame.load(record)) {
            return Verdict.UNKNOWN;
        }
        int order = frame.order();
        if (frame.size() == order * (order - 1) / 2) {
            return Verdict.of(order > 0);
        }
        int minDegree = order;
        for (int v = 0; v < order; v++) {
            minDegree = Math.min(minDegree, Long.bitCount(rows[v]));
        }
        if (minDegree + 1 < lower) {
            return Verdict.NO;
        }
        long all = Bits.firstBits(order);
        int clique = Long.bitCount(cliques.greedy(all));
        int chi = Math.max(lower, clique);
        for (Verdict enough; chi < upper && chi <= minDegree + 1 && (enough = color(all, chi)) != Verdict.YES; chi++) {
            if (enough == Verdict.UNKNOWN) {
                return enough;
            }
        }
        // The graph is not complete, so a clique of χ vertices survives the deletion of some other.
        return chi == clique || chi > minDegree + 1 ? Verdict.NO : deleteEach(all, chi - 1);
    }

    private Verdict deleteEach(long all, int fewer) {
        colors = fewer;
        openVertices = all;
        System.arraycopy(rows, 0, openEdges, 0, frame.order());
        Verdict verdict = Verdict.YES;
        while (openVertices != 0 && verdict == Verdict.YES) {
            int v = Long.numberOfTrailingZeros(openVertices);
            verdict = color(all & ~(1L << v), colors);
            if (verdict == Verdict.YES) {
                rotate(v);
            }
        }
        for (int v = 0; byEdge && v < frame.order(); v++) {
            while (openEdges[v] != 0 && verdict == Verdict.YES) {
                verdict = deleteEdge(all, v, Long.numberOfTrailingZeros(openEdges[v]));
            }
        }
        return verdict;
    }

    private Verdict deleteEdge(long all, int u, int v) {
        toggle(rows, u, v);
        Verdict verdict = color(all, colors);
        toggle(rows, u, v);
        toggle(openEdges, u, v);
        for (int color = 0; color < colors && verdict == Verdict.YES; color++) {
            // The two ends share a color, or the whole graph would be colored.
            if ((classes[color] >>> u & 1) != 0) {
                classes[color] ^= 1L << u;
                rotate(u);
                classes[color] ^= 1L << u | 1L << v;
                rotate(v);
                break;
            }
        }
        return verdict;
    }

    /** The classes color all vertices but {@code hole}, and do so again on return. */
    private void rotate(int hole) {
        openVertices &= ~(1L << hole);
        for (int color = 0; color < colors; color++) {
            long alone = rows[hole] & classes[color];
            if (Long.bitCount(alone) == 1 && (alone & (byEdge ? openEdges[hole] : openVertices)) != 0) {
                int next = Long.numberOfTrailingZeros(alone);
                toggle(openEdges, hole, next);
                classes[color] ^= alone | 1L << hole;
                rotate(next);
                classes[color] ^= alone | 1L << hole;
            }
        }
    }

    private static void toggle(long[] matrix, int u, int v) {
        matrix[u] ^= 1L << v;
        matrix[v] ^= 1L << u;
    }

    /** Whether the vertices take that many colors. If so, the classes hold a checked coloring. */
    private Verdict color(long vertices, int limit) {
        long clique = cliques.greedy(vertices);
        if (Long.bitCount(clique) > limit) {
            return Verdict.NO;
        }
        Arrays.fill(classes, 0, limit, 0);
        int members = 0;
        for (long left = clique; left != 0; left &= left - 1) {
            classes[members] = Long.lowestOneBit(left);
            kernel.setFree(members++, ~rows[Long.numberOfTrailingZeros(left)]);
        }
        kernel.start(vertices & ~clique, members, limit, 1);
        Step step = kernel.run(limit, MAX_NODES);
        if (step != Step.COLORED) {
            return step == Step.EXHAUSTED ? Verdict.NO : Verdict.UNKNOWN;
        }
        for (long left = vertices & ~clique; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            int color = kernel.colorOf(v);
            if (color >= limit || (rows[v] & classes[color]) != 0) {
                return Verdict.UNKNOWN;
            }
            classes[color] |= 1L << v;
        }
        return Verdict.YES;
    }
}
