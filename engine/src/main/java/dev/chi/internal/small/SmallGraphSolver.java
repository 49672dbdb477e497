package dev.chi.internal.small;

import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * Solves one graph6 or sparse6 record after another in the same frames, and gives up on whatever is large, hard or unusual. One
 * thread owns it.
 *
 * <p>Witnesses and statistics always come from the reduction tree, which is run when they are asked for if a table
 * gave the answer. So they never depend on the records before, or on how the input was cut.
 */
public final class SmallGraphSolver implements RecordSolver {
    private final Question question;
    private final boolean withColoring;
    private final NautyRecord record = new NautyRecord();
    private final @Nullable SparseRules rules;
    private final WordSolver tree;
    private final RecordFrame frame;
    private final @Nullable Siblings siblings;

    private @Nullable WideSolver wide;
    private FrameAnswer answer;
    private int order;
    private int size;
    private int lower;
    private int upper;
    private byte[] lastBytes = {};
    /** The offset of the last record if a table answered it, or else -1. */
    private int unexplained = -1;

    /**
     * @param withColoring checks a coloring of each graph, and keeps it
     * @param treeOnly keeps to the Corneil-Graham tree
     */
    public SmallGraphSolver(Question question, boolean withColoring, boolean treeOnly) {
        this.withColoring = withColoring;
        this.tree = new WordSolver(question, withColoring, treeOnly);
        this.question = question;
        this.frame = tree.frame();
        this.answer = tree;
        this.rules = treeOnly || withColoring ? null : new SparseRules();
        this.siblings = treeOnly || (withColoring && !question.exact()) ? null : new Siblings();
    }

    @Override
    public int solve(byte[] bytes, int from) {
        int neighbors = siblings == null ? -1 : siblings.neighbors(bytes, from);
        return siblings != null && neighbors >= 0 ? lookUp(siblings, neighbors, bytes, from) : decode(bytes, from);
    }

    private int decode(byte[] bytes, int from) {
        int next = record.open(bytes, from);
        order = record.order();
        if (next < 0 || order > RecordFrame.MAX_ORDER) {
            return next < 0 ? -1 : solveWide(next);
        }
        long[] rows = tree.rows();
        if (!record.triangle(rows)) {
            return -1;
        }
        size = record.size();
        boolean sparse = (order > Siblings.MAX_ORDER || record.isSparse6()) && SparseRules.suit(order, size);
        if (rules != null && sparse && size < order && WordRules.isPlainForest(rows, order) && rules.accept(2)) {
            return accept(rules, next);
        }
        frame.complete(order, size);
        if (rules != null && sparse && rules.accept(WordRules.chi(rows, order))) {
            return accept(rules, next);
        }
        if (siblings != null && siblings.observe(bytes, from, next, record)) {
            siblings.build(frame, rows);
            return lookUp(siblings, siblings.neighbors(bytes, from), bytes, from);
        }
        return tree.solve() ? accept(tree, next) : -1;
    }

    private int solveWide(int next) {
        if (!record.listEdges()) {
            return -1;
        } else if (rules != null && rules.solve(record)) {
            return accept(rules, next);
        } else if (!WideSolver.suits(order, record.entries())) {
            return -1;
        }
        if (wide == null) {
            wide = new WideSolver(question, withColoring);
        }
        return wide.solve(record) ? accept(wide, next) : -1;
    }

    private int accept(FrameAnswer found, int next) {
        answer = found;
        unexplained = -1;
        lower = found.lower();
        upper = found.upper();
        return next;
    }

    @SuppressWarnings("ReferenceEquality") // Storing the same buffer again would dirty a card for every graph.
    private int lookUp(Siblings run, int neighbors, byte[] bytes, int from) {
        if (lastBytes != bytes) {
            lastBytes = bytes;
        }
        unexplained = from;
        order = run.order();
        size = run.size(neighbors);
        lower = run.table().chi(neighbors);
        upper = lower;
        return !withColoring || run.table().checkColoring(neighbors) ? from + run.length() : -1;
    }

    @Override
    public int tally(byte[] bytes, int from, int to, long[] byChi) {
        if (group == null) group = new CountGroup(tree);
        siblings.worth = Integer.getInteger("worth", 4);
        int lonely = 0;
        while (from < to) {
            int after = siblings.tally(bytes, from, to, byChi);
            if (after > from) { lonely = 0; from = after; continue; }
            int next = record.open(bytes, from);
            int n = record.order();
            if (next >= 0 && n >= 2 && n <= CountGroup.MAX_ORDER) {
              if (record.isSparse6()) {
                if (!record.triangle(tree.rows())) break;
                if (record.size() > 0 && record.size() < n && WordRules.isPlainForest(tree.rows(), n)) byChi[2]++;
                else group.add(record, tree.rows(), byChi);
                from = next;
              } else if (siblings.observe(bytes, from, next, record)) {
                frame.load(record);
                siblings.build(frame, tree.rows());
              } else {
                group.add(record, tree.rows(), byChi);
                if (++lonely > 64) { lonely = 0; from = group.addRun(bytes, next, to, next - from, byChi); } else from = next;
              }
              continue;
            }
            next = decode(bytes, from);
            if (next < 0) break;
            byChi[upper]++;
            from = next;
        }
        group.flush(byChi);
        return from;
    }
    private @Nullable CountGroup group;

    private FrameAnswer explained() {
        if (unexplained >= 0) {
            if (record.open(lastBytes, unexplained) < 0
                    || !frame.load(record)
                    || !tree.solve()
                    || tree.lower() > upper
                    || tree.upper() < lower) {
                throw new IllegalStateException("the extension table and the reduction tree disagree");
            }
            answer = tree;
            unexplained = -1;
        }
        return answer;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public int size() {
        return order > RecordFrame.MAX_ORDER ? record.size() : size;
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
        return explained().nodes();
    }

    @Override
    public int maxDepth() {
        return explained().maxDepth();
    }

    @Override
    public long storageWords() {
        return Counters.frameStorage(maxDepth(), order);
    }

    @Override
    public String lowerBy() {
        return explained().lowerBy();
    }

    @Override
    public String upperBy() {
        return explained().upperBy();
    }

    /** A color from 1 to {@link #upper()} for each vertex, numbered by first appearance. Needs {@code withColoring}. */
    @Override
    public int[] coloring() {
        return explained().coloring();
    }

    /** The clique, if it is the proof of the lower bound. */
    @Override
    public int @Nullable [] clique() {
        return explained().clique();
    }
}
