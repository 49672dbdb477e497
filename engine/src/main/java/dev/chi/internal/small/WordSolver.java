package dev.chi.internal.small;

import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.christofides.WordLevels;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.Step;
import dev.chi.internal.corneilgraham.WordKernel;
import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Question;
import dev.chi.internal.sliced.SlicedDsatur;
import org.jspecify.annotations.Nullable;

/**
 * Solves the graph in a frame: a greedy clique and coloring, then the one-word reduction tree or Christofides' levels. For an
 * exact answer the limit rises from the clique, so the first coloring found is optimal and a tight limit guides the search to it.
 * One thread owns it.
 */
final class WordSolver implements FrameAnswer {
    /** A graph that outlasts this many nodes is worth a better clique. */
    private static final int FIRST_NODES = 1_000;
    /** About 25 milliseconds. A harder graph needs the clock, idle workers and other methods. */
    private static final int MAX_NODES = 300_000;
    /** Above this density, covering with independent sets soon beats the tree. */
    private static final double DENSE = 0.65;

    private static final int MAX_DENSE_NODES = 5_000;

    private final boolean withColoring;
    private final boolean treeOnly;
    private final WordKernel kernel = new WordKernel(WordKernel.MAX_LIMIT);
    private final long[] rows = kernel.rows();
    private final RecordFrame frame = new RecordFrame(rows);
    private final WordClique cliques = new WordClique(rows);
    private final long[] classes = new long[64];
    private final WordDsatur dsatur = new WordDsatur(rows, classes);
    private @Nullable WordLevels levels;
    private long clique;
    private Question question;
    private int lower;
    private int upper;
    private @Nullable String coloredBy;
    private String provenBy = WordDsatur.NAME;

    WordSolver(Question question, boolean withColoring, boolean treeOnly) {
        this.question = question;
        this.withColoring = withColoring;
        this.treeOnly = treeOnly;
    }

    void ask(Question another) {
        question = another;
    }

    /** Has Christofides' search take the place of the tree, or with null the tree take it back. */
    void searchBy(@Nullable WordLevels search) {
        levels = search;
    }

    boolean usesTree() {
        return levels == null;
    }

    RecordFrame frame() {
        return frame;
    }

    long[] rows() {
        return rows;
    }

    /** Says whether the question is settled for the frame's graph, which is known to need {@code least} colors. */
    boolean solve(int least) {
        boolean checked = findFirstBounds();
        lower = Math.max(lower, least);
        return checked && (question.settledBy(lower, upper) || searchWithin(maxNodes()));
    }

    /** As {@link #solve}, for a graph that is known to be easy, though perhaps not from these first bounds. */
    void solveWithoutLimit() {
        if (!findFirstBounds() || !searchWithin(Integer.MAX_VALUE)) {
            throw new IllegalStateException("a coloring failed its check");
        }
    }

    /** As {@link #solve}, from bounds that were proven elsewhere. It gives no witnesses. */
    boolean finish(int least, int most) {
        if (levels != null) {
            levels.resetCounts();
        }
        clique = cliques.greedy(frame.vertices());
        lower = Math.max(least, Long.bitCount(clique));
        upper = Math.min(most, frame.order());
        return searchWithin(maxNodes());
    }

    /** Says whether the first coloring, if there is one, passed its check. */
    private boolean findFirstBounds() {
        kernel.resetCounts();
        if (levels != null) {
            levels.resetCounts();
        }
        if (frame.order() > SlicedDsatur.MAX_ORDER) {
            // Such graphs are too seldom colored optimally without a search.
            clique = cliques.greedy(frame.vertices());
            lower = Long.bitCount(clique);
            upper = frame.order();
            coloredBy = null;
            return true;
        }
        upper = dsatur.color(frame.order());
        lower = dsatur.proven();
        coloredBy = WordDsatur.NAME;
        provenBy = WordDsatur.NAME;
        clique = lower < upper ? cliques.greedy(frame.vertices()) : dsatur.clique();
        lower = Math.max(lower, Long.bitCount(clique));
        return !withColoring || classesAreProper(upper);
    }

    private int maxNodes() {
        boolean dense = 2.0 * frame.size() > DENSE * frame.order() * frame.order();
        return dense && !treeOnly ? MAX_DENSE_NODES : MAX_NODES;
    }

    private boolean searchWithin(int nodes) {
        if (search(FIRST_NODES)) {
            return true;
        }
        clique = cliques.improve(clique, frame.vertices());
        lower = Math.max(lower, Long.bitCount(clique));
        return search(nodes);
    }

    private boolean search(int nodes) {
        while (!question.settledBy(lower, upper)) {
            int limit = question.exact() ? lower : question.target(upper);
            Step step = levels == null ? searchTree(limit, nodes) : searchLevels(levels, limit, nodes);
            if (step == Step.EXHAUSTED) {
                lower = limit + 1;
                provenBy = searchName();
            } else if (step == Step.COLORED && (!withColoring || takeColoring(limit))) {
                upper = withColoring ? colorsUsed(limit) : limit;
                coloredBy = searchName();
            } else {
                return false;
            }
        }
        return true;
    }

    private Step searchTree(int limit, int nodes) {
        int members = 0;
        for (long left = clique; left != 0; left &= left - 1) {
            kernel.setFree(members++, ~rows[Long.numberOfTrailingZeros(left)]);
        }
        kernel.start(frame.vertices() & ~clique, members, limit, 1);
        return kernel.run(limit, nodes);
    }

    private Step searchLevels(WordLevels search, int limit, int nodes) {
        try {
            return search.color(rows, frame.order(), clique, limit, nodes) ? Step.COLORED : Step.EXHAUSTED;
        } catch (Halt halt) {
            return Step.PAUSED;
        }
    }

    private String searchName() {
        return levels == null ? CorneilGraham.NAME : Christofides.NAME;
    }

    /** Collects the search's color classes, and says whether they pass the check against the rows. */
    private boolean takeColoring(int limit) {
        if (levels != null) {
            levels.readClasses(classes);
            return classesAreProper(limit);
        }
        long left = clique;
        for (int color = 0; color < limit; color++, left &= left - 1) {
            classes[color] = Long.lowestOneBit(left);
        }
        for (left = frame.vertices() & ~clique; left != 0; left &= left - 1) {
            classes[kernel.colorOf(Long.numberOfTrailingZeros(left))] |= Long.lowestOneBit(left);
        }
        return classesAreProper(limit);
    }

    private boolean classesAreProper(int limit) {
        long covered = 0;
        long clashes = 0;
        for (int color = 0; color < limit; color++) {
            covered |= classes[color];
            for (long left = classes[color]; left != 0; left &= left - 1) {
                clashes |= rows[Long.numberOfTrailingZeros(left)] & classes[color];
            }
        }
        return clashes == 0 && covered == frame.vertices();
    }

    private int colorsUsed(int limit) {
        while (classes[limit - 1] == 0) {
            limit--;
        }
        return limit;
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
        return levels == null ? kernel.nodes() : levels.nodes();
    }

    @Override
    public int maxDepth() {
        return levels == null ? kernel.maxDepth() : levels.maxDepth();
    }

    @Override
    public long storageWords(int order) {
        return levels == null ? FrameAnswer.super.storageWords(order) : levels.storageWords();
    }

    @Override
    public String lowerBy() {
        return lower == Long.bitCount(clique) ? "clique" : provenBy;
    }

    @Override
    public String upperBy() {
        return coloredBy == null ? "trivial" : coloredBy;
    }

    @Override
    public int[] coloring() {
        int[] colors = new int[frame.order()];
        boolean colored = coloredBy != null;
        for (int bit = 0; bit < colors.length; bit++) {
            int color = colored ? 0 : bit;
            while (colored && (classes[color] >>> bit & 1) == 0) {
                color++;
            }
            colors[frame.vertexOf(bit)] = color;
        }
        return ColorClasses.numberFromOne(colors, upper);
    }

    @Override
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
