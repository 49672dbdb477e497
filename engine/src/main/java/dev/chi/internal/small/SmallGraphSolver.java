package dev.chi.internal.small;

import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.Step;
import dev.chi.internal.corneilgraham.WordKernel;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Question;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves one graph6 record after another in the same frames: a greedy clique, then the one-word reduction tree with
 * the limit rising from there. It gives up on whatever is large, hard or unusual. One thread owns it.
 */
public final class SmallGraphSolver {
    private static final int NODE_BUDGET = 20_000;

    private final Question question;
    private final boolean withColoring;
    private final WordKernel kernel = new WordKernel(WordKernel.MAX_LIMIT);
    private final long[] rows = kernel.rows();
    private final Graph6Frame frame = new Graph6Frame(rows);
    private final long[] classes = new long[64];
    private long clique;
    private int lower;
    private int upper;
    private boolean searched;

    /** With {@code withColoring}, each coloring is checked against its graph and kept. */
    public SmallGraphSolver(Question question, boolean withColoring) {
        this.question = question;
        this.withColoring = withColoring;
    }

    /**
     * Solves the record at {@code from} in the buffer of a block of lines.
     *
     * @return the offset of the next record, or -1 if this one needs the full reader and solver
     */
    public int solve(byte[] bytes, int from) {
        int next = frame.decode(bytes, from);
        return next >= 0 && settle() ? next : -1;
    }

    /**
     * Adds one to {@code byChi} for each record that starts from {@code from} and before {@code to}, until one is not
     * solved. The question must be exact.
     *
     * @return the offset of the first record that was not counted
     */
    public int tally(byte[] bytes, int from, int to, long[] byChi) {
        while (from < to) {
            int next = solve(bytes, from);
            if (next < 0) {
                break;
            }
            byChi[upper]++;
            from = next;
        }
        return from;
    }

    private boolean settle() {
        long all = Bits.firstBits(frame.order());
        clique = greedyClique(all);
        lower = Long.bitCount(clique);
        upper = frame.order();
        searched = false;
        kernel.resetCounts();
        while (!question.settledBy(lower, upper)) {
            int limit = question.exact() ? lower : question.target(upper);
            int members = 0;
            for (long left = clique; left != 0; left &= left - 1) {
                kernel.setFree(members++, ~rows[Long.numberOfTrailingZeros(left)]);
            }
            kernel.start(all & ~clique, members, limit, 1);
            Step step = kernel.run(limit, NODE_BUDGET);
            if (step == Step.EXHAUSTED) {
                lower = limit + 1;
            } else if (step != Step.COLORED || !takeColoring(all, limit)) {
                return false;
            }
        }
        return true;
    }

    private long greedyClique(long candidates) {
        long members = 0;
        while (candidates != 0) {
            int best = 0;
            for (long left = candidates; left != 0; left &= left - 1) {
                int v = Long.numberOfTrailingZeros(left);
                best = Math.max(best, Long.bitCount(rows[v] & candidates) << 6 | v);
            }
            members |= 1L << best;
            candidates &= rows[best & 63];
        }
        return members;
    }

    /** Takes the kernel's coloring as the upper bound, and says whether it passed its check. */
    private boolean takeColoring(long all, int limit) {
        upper = limit;
        searched = true;
        if (!withColoring) {
            return true;
        }
        int members = 0;
        for (long left = clique; left != 0; left &= left - 1) {
            classes[members++] = Long.lowestOneBit(left);
        }
        Arrays.fill(classes, members, limit, 0);
        long conflicts = 0;
        for (long left = all & ~clique; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            int color = kernel.colorOf(v);
            conflicts |= rows[v] & classes[color];
            classes[color] |= 1L << v;
            members = Math.max(members, color + 1);
        }
        upper = members;
        return conflicts == 0 && members <= limit;
    }

    public int order() {
        return frame.order();
    }

    public int size() {
        return frame.size();
    }

    public int lower() {
        return lower;
    }

    public int upper() {
        return upper;
    }

    public long nodes() {
        return kernel.nodes();
    }

    public int maxDepth() {
        return kernel.maxDepth();
    }

    public long storageWords() {
        return Counters.frameStorage(maxDepth(), order());
    }

    public String lowerBy() {
        return lower == Long.bitCount(clique) ? "clique" : CorneilGraham.NAME;
    }

    public String upperBy() {
        return searched ? CorneilGraham.NAME : "trivial";
    }

    /** A color from 1 to {@link #upper()} for each vertex, numbered by first appearance. Needs {@code withColoring}. */
    public int[] coloring() {
        int[] colors = new int[order()];
        int[] numbers = new int[upper];
        int used = 0;
        for (int bit = order() - 1; bit >= 0; bit--) {
            int color = searched ? 0 : bit;
            while (searched && (classes[color] >>> bit & 1) == 0) {
                color++;
            }
            if (numbers[color] == 0) {
                numbers[color] = ++used;
            }
            colors[frame.vertexOf(bit)] = numbers[color];
        }
        return colors;
    }

    /** The clique, if it is the proof of the lower bound. */
    public int @Nullable [] clique() {
        if (lower != Long.bitCount(clique)) {
            return null;
        }
        int[] members = new int[lower];
        int at = lower;
        for (long left = clique; left != 0; left &= left - 1) {
            members[--at] = frame.vertexOf(Long.numberOfTrailingZeros(left));
        }
        return members;
    }
}
