package dev.chi.internal.small;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.Step;
import dev.chi.internal.corneilgraham.WideFrame;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Question;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * As {@link WordSolver}, for graphs of 65 to 256 vertices that need few colors and little search. One thread owns it,
 * and it serves one number of words.
 *
 * <p>A vertex with fewer neighbors than there are colors can be colored last, whatever the others take. So each limit
 * is tried on the core that is left when such vertices are peeled off.
 */
final class WideSolver implements FrameAnswer {
    static final int MAX_ORDER = 256;

    /** Coalescences for one limit: a few milliseconds with few colors, where the tree is the best method that there is. */
    private static final int MAX_STEPS = 100_000;

    private static final int FEW_COLORS = 4;
    private static final int MAX_STEPS_WITH_MANY_COLORS = 4_000;

    private final Question question;
    private final boolean withColoring;
    private final int words;
    private final long[] rows;
    private final WideFrame tree;
    private final long[] core;
    private final long[] pending;
    private final long[] inClique;
    private final long[] classes;
    private final int[] clique = new int[MAX_ORDER];
    private final int[] peeled = new int[MAX_ORDER];
    private final int[] colors = new int[MAX_ORDER];

    private int order;
    private int members;
    private int peeledCount;
    private int lower;
    private int upper;
    private long nodes;
    private int maxDepth;

    WideSolver(Question question, boolean withColoring, int words) {
        this.question = question;
        this.withColoring = withColoring;
        this.words = words;
        rows = new long[64 * words * words];
        tree = new WideFrame(rows, words);
        core = new long[words];
        pending = new long[words];
        inClique = new long[words];
        classes = new long[WideFrame.MAX_LIMIT * words];
    }

    /** Whether a graph is sparse enough to be worth a try. A denser one seldom takes as few colors as the frame has. */
    static boolean suits(int order, long size) {
        return order <= MAX_ORDER && size <= NautyRecord.MAX_EDGES && 4 * size <= (long) order * order;
    }

    /** Says whether the question is settled for a graph that {@link #suits}. */
    boolean solve(NautyRecord record) {
        clear(record.order());
        long[] edges = record.edges();
        for (int i = 0, size = record.entries(); i < size; i++) {
            int low = NautyRecord.low(edges[i]);
            int high = NautyRecord.high(edges[i]);
            Bits.set(rows, low * words, high);
            Bits.set(rows, high * words, low);
        }
        return solve();
    }

    boolean solve(Graph graph) {
        clear(graph.order());
        for (int v = 0; v < order; v++) {
            for (int i = 0, degree = graph.degree(v); i < degree; i++) {
                Bits.set(rows, v * words, graph.neighbor(v, i));
            }
        }
        return solve();
    }

    private void clear(int vertices) {
        order = vertices;
        Arrays.fill(rows, 0, order * words, 0);
    }

    private boolean solve() {
        findClique();
        lower = members;
        upper = order;
        nodes = 0;
        maxDepth = 1;
        while (!question.settledBy(lower, upper)) {
            int limit = question.exact() ? lower : question.target(upper);
            Step step = limit > WideFrame.MAX_LIMIT ? Step.PAUSED : search(limit);
            if (step == Step.EXHAUSTED) {
                lower = limit + 1;
            } else if (step == Step.COLORED && (!withColoring || takeColoring(limit))) {
                upper = withColoring ? colorsUsed() : limit;
            } else {
                return false;
            }
        }
        return true;
    }

    /** Takes the candidate with the most neighbors among the candidates until none is left. */
    private void findClique() {
        setAll(pending);
        Arrays.fill(inClique, 0);
        members = 0;
        for (int v = busiest(pending); v >= 0; v = busiest(pending)) {
            clique[members++] = v;
            Bits.set(inClique, 0, v);
            for (int w = 0; w < words; w++) {
                pending[w] &= rows[v * words + w];
            }
        }
    }

    private int busiest(long[] candidates) {
        int top = -1;
        for (int w = 0; w < words; w++) {
            for (long left = candidates[w]; left != 0; left &= left - 1) {
                int v = 64 * w + Long.numberOfTrailingZeros(left);
                top = Math.max(top, degreeIn(candidates, v) << 8 | v);
            }
        }
        return top < 0 ? -1 : top & 0xFF;
    }

    /** Without a loop, which would cost more than the counting. */
    private int degreeIn(long[] set, int v) {
        int at = v * words;
        int degree = Long.bitCount(rows[at] & set[0]) + Long.bitCount(rows[at + 1] & set[1]);
        if (words > 2) {
            degree += Long.bitCount(rows[at + 2] & set[2]) + (words > 3 ? Long.bitCount(rows[at + 3] & set[3]) : 0);
        }
        return degree;
    }

    private void setAll(long[] set) {
        Arrays.fill(set, -1L);
        set[words - 1] >>>= -order;
    }

    private Step search(int limit) {
        peel(limit);
        tree.start(core, clique, members, limit);
        Step step = tree.run(limit <= FEW_COLORS ? MAX_STEPS : MAX_STEPS_WITH_MANY_COLORS);
        nodes += tree.takeNodes();
        maxDepth = Math.max(maxDepth, tree.maxDepth());
        return step;
    }

    /** The clique stays, as the root of the tree. A vertex is looked at again when it loses a neighbor. */
    private void peel(int limit) {
        setAll(core);
        setAll(pending);
        peeledCount = 0;
        for (int before = -1; before < peeledCount; ) {
            before = peeledCount;
            for (int w = 0; w < words; w++) {
                long left = pending[w] & core[w] & ~inClique[w];
                for (pending[w] = 0; left != 0; left &= left - 1) {
                    int v = 64 * w + Long.numberOfTrailingZeros(left);
                    peeled[peeledCount] = v;
                    peeledCount += (degreeIn(core, v) - limit) >>> 31;
                }
            }
            for (int i = before; i < peeledCount; i++) {
                Bits.clear(core, 0, peeled[i]);
                for (int w = 0; w < words; w++) {
                    pending[w] |= rows[peeled[i] * words + w];
                }
            }
        }
    }

    /** Takes the colors of the core and adds the peeled vertices, and says whether all pass the check against the rows. */
    private boolean takeColoring(int limit) {
        Arrays.fill(classes, 0, limit * words, 0);
        int placed = 0;
        for (int v = Bits.next(core, 0, words, 0); v >= 0; v = Bits.next(core, 0, words, v + 1)) {
            placed += tree.colorOf(v) < limit && place(v, tree.colorOf(v)) ? 1 : 0;
        }
        for (int i = peeledCount - 1; i >= 0; i--) {
            int color = 0;
            while (color < limit && !place(peeled[i], color)) {
                color++;
            }
            placed += color < limit ? 1 : 0;
        }
        return placed == order;
    }

    private boolean place(int v, int color) {
        if (Bits.countCommon(rows, v * words, classes, color * words, words) > 0) {
            return false;
        }
        Bits.set(classes, color * words, v);
        colors[v] = color;
        return true;
    }

    private int colorsUsed() {
        int used = 0;
        for (int v = 0; v < order; v++) {
            used |= 1 << colors[v];
        }
        return Integer.bitCount(used);
    }

    @Override
    public int lower() {
        return lower;
    }

    @Override
    public int upper() {
        return upper;
    }

    @Override
    public long nodes() {
        return nodes;
    }

    @Override
    public int maxDepth() {
        return maxDepth;
    }

    @Override
    public String lowerBy() {
        return lower == members ? "clique" : CorneilGraham.NAME;
    }

    @Override
    public String upperBy() {
        return upper == order ? "trivial" : CorneilGraham.NAME;
    }

    @Override
    public int[] coloring() {
        int[] numbered = new int[order];
        int[] numbers = new int[upper == order ? order : WideFrame.MAX_LIMIT];
        for (int v = 0, used = 0; v < order; v++) {
            int color = upper == order ? v : colors[v];
            if (numbers[color] == 0) {
                numbers[color] = ++used;
            }
            numbered[v] = numbers[color];
        }
        return numbered;
    }

    @Override
    public int @Nullable [] clique() {
        if (lower != members) {
            return null;
        }
        int[] sorted = Arrays.copyOf(clique, members);
        Arrays.sort(sorted);
        return sorted;
    }
}
