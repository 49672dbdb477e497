package dev.chi.internal.small;

import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * Solves one graph6 or sparse6 record after another in the same frames, each by the cheapest method that applies, and
 * gives up on whatever is large, hard or unusual. One thread owns it.
 *
 * <p>A table or a group answers for many records at once. Witnesses and statistics are nevertheless those of the
 * record's own frame, which is solved when they are asked for. So they never depend on the records around, or on how
 * the input was cut.
 */
public final class SmallGraphSolver implements RecordSolver {
    /** Groups begin when small records that needed the tree outnumber the others by this many. */
    private static final int LEAD = 8;

    /** After this many groups, single records show again whether a cheaper method has come to apply. */
    private static final int GROUPS_BETWEEN_LOOKS = 32;

    private final Question question;
    private final boolean withColoring;
    private final boolean treeOnly;
    private final NautyRecord record = new NautyRecord();
    private final WordSolver tree;
    private final RecordFrame frame;
    private final @Nullable SparseRules rules;
    private @Nullable Siblings siblings;
    private @Nullable RecordGroup group;
    private @Nullable WideSolver wide;
    private int lead;
    private int groups;

    private FrameAnswer answer;
    private int order;
    private int size;
    private int lower;
    private int upper;
    private byte[] lastBytes = {};
    /** The offset of the last record if a table or the group answered it, or else -1. */
    private int unexplained = -1;

    private boolean fromGroup;

    /**
     * @param withColoring checks a coloring of each graph, and keeps it
     * @param treeOnly keeps to the Corneil-Graham tree
     */
    public SmallGraphSolver(Question question, boolean withColoring, boolean treeOnly) {
        this.question = question;
        this.withColoring = withColoring;
        this.treeOnly = treeOnly;
        this.tree = new WordSolver(question, withColoring, treeOnly);
        this.frame = tree.frame();
        this.answer = tree;
        this.rules = treeOnly || withColoring ? null : new SparseRules();
        this.siblings = alone() ? null : new Siblings();
    }

    /** Whether each record needs its own frame: a coloring that only answers a range need not be the group's. */
    private boolean alone() {
        return treeOnly || (withColoring && !question.exact());
    }

    @Override
    public int lookAhead(byte[] bytes, int from, int to) {
        if (lead < LEAD || alone()) {
            return from;
        } else if (group == null) {
            group = new RecordGroup(record, tree.rows(), withColoring);
        }
        int end = group.color(bytes, from, to);
        lead = end == from || ++groups % GROUPS_BETWEEN_LOOKS == 0 ? 0 : lead;
        return end;
    }

    @Override
    public boolean hasAnswer(byte[] bytes, int from) {
        return group != null && group.seek(bytes, from) && group.settled();
    }

    @Override
    public int solve(byte[] bytes, int from) {
        if (group != null && group.seek(bytes, from)) {
            return takeFrom(group, bytes, from);
        }
        int neighbors = siblings == null ? -1 : siblings.neighbors(bytes, from);
        return siblings != null && neighbors >= 0 ? lookUp(siblings, neighbors, bytes, from) : decode(bytes, from);
    }

    @Override
    public int tally(byte[] bytes, int from, int to, long[] byChi) {
        if (group != null && to == group.end() && group.seek(bytes, from)) {
            return group.tally(tree, byChi);
        }
        while (true) {
            from = siblings == null ? from : siblings.tally(bytes, from, to, byChi);
            int next = from < to ? decode(bytes, from) : -1;
            if (next < 0) {
                return from;
            }
            byChi[upper]++;
            from = next;
        }
    }

    private int takeFrom(RecordGroup colored, byte[] bytes, int from) {
        lower = colored.lower();
        upper = colored.upper();
        if (!question.settledBy(lower, upper)) {
            if (withColoring) {
                return record.open(bytes, from) >= 0 && frame.load(record) ? search(colored.next()) : -1;
            } else if (!colored.finish(tree)) {
                return -1;
            }
            lower = tree.lower();
            upper = tree.upper();
        }
        order = colored.order();
        size = colored.size();
        upper = Math.min(upper, order);
        explainLater(bytes, from, true);
        return colored.next();
    }

    private int lookUp(Siblings run, int neighbors, byte[] bytes, int from) {
        order = run.order();
        size = run.size(neighbors);
        lower = run.table().chi(neighbors);
        upper = lower;
        explainLater(bytes, from, false);
        return !withColoring || run.table().checkColoring(neighbors) ? from + run.length() : -1;
    }

    @SuppressWarnings("ReferenceEquality") // Storing the same buffer again would dirty a card for every graph.
    private void explainLater(byte[] bytes, int from, boolean inGroup) {
        if (lastBytes != bytes) {
            lastBytes = bytes;
        }
        unexplained = from;
        fromGroup = inGroup;
    }

    private int decode(byte[] bytes, int from) {
        int next = record.open(bytes, from);
        order = record.order();
        if (next < 0 || order > RecordFrame.MAX_ORDER) {
            return next < 0 || !record.listEdges() ? -1 : solveWide(next);
        } else if (!record.triangle(tree.rows())) {
            return -1;
        }
        size = record.size();
        if (rules != null && SparseRules.suit(order, size) && (order > Siblings.MAX_ORDER || record.isSparse6())) {
            if (rules.solve(frame, tree.rows(), order, size)) {
                lead = Math.max(0, lead - 1);
                return accept(rules, next);
            }
        } else {
            frame.complete(order, size);
        }
        if (siblings != null && siblings.observe(bytes, from, next, record)) {
            lead = 0;
            siblings.build(frame, tree.rows());
            return lookUp(siblings, siblings.neighbors(bytes, from), bytes, from);
        }
        lead = order <= RecordGroup.MAX_ORDER ? Math.min(LEAD, lead + 1) : 0;
        return search(next);
    }

    private int search(int next) {
        order = frame.order();
        size = frame.size();
        return tree.solve() ? accept(tree, next) : -1;
    }

    private int solveWide(int next) {
        if (rules != null && rules.solve(record)) {
            return accept(rules, next);
        } else if (!WideSolver.suits(order, record.entries())) {
            return -1;
        } else if (wide == null) {
            wide = new WideSolver(question, withColoring);
        }
        return wide.solve(record) ? accept(wide, next) : -1;
    }

    @SuppressWarnings("ReferenceEquality") // As in explainLater.
    private int accept(FrameAnswer found, int next) {
        if (answer != found) {
            answer = found;
        }
        unexplained = -1;
        lower = found.lower();
        upper = found.upper();
        return next;
    }

    private FrameAnswer explained() {
        if (unexplained >= 0) {
            if (record.open(lastBytes, unexplained) < 0 || !frame.load(record)) {
                throw new IllegalStateException("a record that was answered cannot be read");
            }
            tree.solveWithoutLimit();
            if (tree.lower() > upper || tree.upper() < lower) {
                throw new IllegalStateException("a record's own frame disagrees with its table or group");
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

    /** Needs {@code withColoring}. A table cannot give the frame's coloring, so it is of no use once they are wanted. */
    @Override
    public int[] coloring() {
        if (unexplained >= 0 && fromGroup && group != null) {
            return group.coloring();
        }
        siblings = null;
        return explained().coloring();
    }

    @Override
    public int @Nullable [] clique() {
        return explained().clique();
    }
}
