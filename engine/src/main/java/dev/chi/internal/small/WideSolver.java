package dev.chi.internal.small;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.SparseKernel;
import dev.chi.internal.corneilgraham.Step;
import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Question;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * As {@link WordSolver}, for sparse graphs of 65 to 256 vertices. One thread owns it.
 *
 * <p>A vertex with fewer neighbors than there are colors can be colored last, whatever the others take. So each limit
 * is tried on the core that is left when such vertices are peeled off.
 */
final class WideSolver implements FrameAnswer {
    private static final int MAX_ORDER = SparseKernel.MAX_ORDER;
    private static final int WORDS = SparseKernel.WORDS;

    /** Some milliseconds. With more than a few colors the tuned tree's choices repay their cost much sooner. */
    private static final int MAX_NODES = 30_000;

    private static final int FEW_COLORS = 4;
    private static final int MAX_NODES_WITH_MORE_COLORS = 1_500;

    private final boolean withColoring;
    private final SparseKernel tree = new SparseKernel();
    private final long[] all = new long[WORDS];
    private final long[] core = new long[WORDS];
    private final long[] pending = new long[WORDS];
    private final long[] inClique = new long[WORDS];
    private final long[][] classes = new long[SparseKernel.MAX_LIMIT][WORDS];
    private final int[] clique = new int[MAX_ORDER];
    private final int[] peeled = new int[MAX_ORDER + 1];
    private final int[] colors = new int[MAX_ORDER];

    private long[] rows = {};
    private int order;
    private int members;
    private int peeledCount;
    private Question question;
    private int lower;
    private int upper;

    WideSolver(Question question, boolean withColoring) {
        this.question = question;
        this.withColoring = withColoring;
    }

    void ask(Question another) {
        question = another;
    }

    /** Whether a graph is sparse enough to be worth a try: a denser one seldom takes as few colors as the frame has. */
    static boolean suits(int order, long size) {
        return order <= MAX_ORDER && size <= (long) SparseKernel.MAX_LIMIT * order;
    }

    /** Says whether the question is settled for a record that {@link #suits}, whose edges have been listed. */
    boolean solve(NautyRecord record) {
        clear(record.order());
        long[] edges = record.edges();
        for (int i = 0, size = record.entries(); i < size; i++) {
            int low = NautyRecord.low(edges[i]);
            int high = NautyRecord.high(edges[i]);
            Bits.set(rows, low * WORDS, high);
            Bits.set(rows, high * WORDS, low);
        }
        return solve();
    }

    boolean solve(Graph graph) {
        clear(graph.order());
        for (int v = 0; v < order; v++) {
            for (int i = 0, degree = graph.degree(v); i < degree; i++) {
                Bits.set(rows, v * WORDS, graph.neighbor(v, i));
            }
        }
        return solve();
    }

    private void clear(int vertices) {
        order = vertices;
        rows = tree.clear(order);
        for (int w = 0; w < WORDS; w++) {
            all[w] = Bits.firstBits(Math.max(0, Math.min(64, order - 64 * w)));
        }
    }

    private boolean solve() {
        findClique();
        lower = members;
        upper = order;
        while (!question.settledBy(lower, upper)) {
            int limit = question.exact() ? lower : question.target(upper);
            if (limit > SparseKernel.MAX_LIMIT) {
                return false;
            }
            peel(limit);
            Step step = tree.run(
                    core, clique, members, limit, limit <= FEW_COLORS ? MAX_NODES : MAX_NODES_WITH_MORE_COLORS);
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
        System.arraycopy(all, 0, pending, 0, WORDS);
        Arrays.fill(inClique, 0);
        members = 0;
        for (int v; (v = tree.busiest(pending, pending)) >= 0; ) {
            clique[members++] = v;
            Bits.set(inClique, 0, v);
            for (int w = 0; w < WORDS; w++) {
                pending[w] &= rows[v * WORDS + w];
            }
        }
    }

    /** The clique stays, as the root of the tree. A vertex is looked at again when it loses a neighbor. */
    private void peel(int limit) {
        System.arraycopy(all, 0, core, 0, WORDS);
        System.arraycopy(all, 0, pending, 0, WORDS);
        peeledCount = 0;
        for (int before = -1; before < peeledCount; ) {
            before = peeledCount;
            for (int w = 0; w < WORDS; w++) {
                listLowDegrees(w, pending[w] & core[w] & ~inClique[w], limit);
                pending[w] = 0;
            }
            for (int i = before; i < peeledCount; i++) {
                Bits.clear(core, 0, peeled[i]);
                for (int w = 0; w < WORDS; w++) {
                    pending[w] |= rows[peeled[i] * WORDS + w];
                }
            }
        }
    }

    private void listLowDegrees(int w, long vertices, int limit) {
        int count = peeledCount;
        for (; vertices != 0; vertices &= vertices - 1) {
            peeled[count] = 64 * w + Long.numberOfTrailingZeros(vertices);
            count += (tree.degreeIn(core, peeled[count]) - limit) >>> 31;
        }
        peeledCount = count;
    }

    /** Takes the colors of the core and adds the peeled vertices, and says whether all pass the check against the rows. */
    private boolean takeColoring(int limit) {
        for (long[] colorClass : classes) {
            Arrays.fill(colorClass, 0);
        }
        int placed = 0;
        for (int v = Bits.next(core, 0, WORDS, 0); v >= 0; v = Bits.next(core, 0, WORDS, v + 1)) {
            int color = tree.colorOf(v);
            placed += color < limit && place(v, color) ? 1 : 0;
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
        if (tree.degreeIn(classes[color], v) > 0) {
            return false;
        }
        Bits.set(classes[color], 0, v);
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
        return tree.nodes();
    }

    @Override
    public int maxDepth() {
        return tree.maxDepth();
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
        return upper == order
                ? IntStream.rangeClosed(1, order).toArray()
                : ColorClasses.numberFromOne(Arrays.copyOf(colors, order), SparseKernel.MAX_LIMIT);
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
