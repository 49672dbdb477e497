package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import org.jspecify.annotations.Nullable;

/**
 * The frames of one walk. The wide kernel walks the top, and hands each node with at most 64 vertices left to the one-word
 * kernel. One thread at a time owns them.
 */
final class Kernels {
    /** Work between two looks at the shared α, the clock and the idle workers: some tens of microseconds. */
    private static final int SLICE = 512;
    /** A hand-over costs about as much as this many nodes save. */
    private static final int HAND_OVER_COST = 8;

    private static final int MAX_CREDIT = 64 * HAND_OVER_COST;

    final WideKernel wide;

    private final BitGraph graph;
    private final SolveContext search;
    private final WordKernel word;
    private final OneWordView view;

    /** The vertices that were handed to the one-word kernel, or 0 while the wide one walks. */
    private long handedOver;
    /** Nodes saved by hand-overs, less their cost. They stop while it is negative, and it creeps back up. */
    private long credit;

    /** No node with more than {@code wordShare} of the tree below it is handed over. */
    Kernels(BitGraph graph, int maxLimit, double wordShare, SolveContext search) {
        this.graph = graph;
        this.search = search;
        wide = new WideKernel(graph, maxLimit, wordShare);
        word = new WordKernel(Math.min(maxLimit, WordKernel.MAX_LIMIT));
        view = new OneWordView(graph.words());
    }

    static long bytesFor(int order, int maxLimit) {
        return WideKernel.bytesFor(order, maxLimit) + 600L * (20 + Math.min(maxLimit, WordKernel.MAX_LIMIT));
    }

    void logBranches(@Nullable BranchLog log) {
        wide.logBranches(log);
        word.logBranches(log == null ? null : bit -> log.branch(view.vertices()[bit]));
    }

    /** Starts the subtree below a partial coloring, which is the part {@code share} of its tree. */
    void start(int[] root, int limit, double share) {
        handedOver = 0;
        credit = 0;
        wide.start(root, limit, share);
    }

    /** Walks on for one slice, offers any coloring to the tree's bounds, and says whether the subtree is exhausted. */
    boolean advance(int limit, SplitTree tree) {
        int budget = search.alwaysSplit() ? 1 : SLICE;
        long wideBefore = wide.nodes();
        long wordBefore = word.nodes();
        boolean exhausted = handedOver == 0 && advanceWide(limit, budget, tree.bounds());
        if (handedOver != 0) {
            advanceWord(limit, budget, tree.bounds());
        }
        long wideNodes = wide.nodes() - wideBefore;
        long wordNodes = word.nodes() - wordBefore;
        Cost.WIDE_TREE.spend(wide.takeSteps());
        Cost.WORD_NODE.spend(wordNodes);
        tree.visited(wideNodes + wordNodes);
        return exhausted;
    }

    private boolean advanceWide(int limit, int budget, SharedBounds bounds) {
        boolean mayHandOver = limit <= WordKernel.MAX_LIMIT && (credit >= 0 || graph.words() == 1);
        credit = Math.min(credit + 1, MAX_CREDIT);
        Step step = wide.run(limit, Math.max(1, 2 * budget / graph.words()), mayHandOver ? 64 : 0);
        if (step == Step.COLORED) {
            offer(bounds);
        } else if (step == Step.FITS_ONE_WORD) {
            handedOver = wide.handOver(word, view);
            credit -= HAND_OVER_COST;
            Cost.WORD_NODE.spend(HAND_OVER_COST);
        }
        return step == Step.EXHAUSTED;
    }

    private void advanceWord(int limit, int budget, SharedBounds bounds) {
        long before = word.nodes();
        Step step = word.run(limit, budget);
        credit += word.nodes() - before;
        if (step == Step.COLORED) {
            offer(bounds);
        } else if (step == Step.EXHAUSTED) {
            handedOver = 0;
        }
    }

    private void offer(SharedBounds bounds) {
        int[] colors = new int[graph.order()];
        wide.writeColors(colors);
        word.writeColors(handedOver, view.vertices(), colors);
        bounds.offer(new Coloring(colors, CorneilGraham.NAME));
    }

    boolean canGiveAway() {
        return wide.openFrame() >= 0 || (handedOver != 0 && word.canGiveAway());
    }

    /** Takes the shallowest untried child, likely the largest, out of this walk. Writes its coloring, and returns its share. */
    double giveAway(int[] partial) {
        int level = wide.openFrame();
        if (level >= 0) {
            return wide.giveAway(level, partial);
        }
        wide.writeColors(partial);
        return word.giveAway(handedOver, view.vertices(), partial);
    }

    /** Moves what both kernels have counted to the search's counters. */
    void report() {
        int depth = Math.min(graph.order(), Math.max(1, wide.maxDepth() + word.maxDepth()));
        search.counters().addNodes(wide.takeNodes() + word.nodes());
        search.counters().reached(depth, Counters.frameStorage(depth, graph.order()));
        word.resetCounts();
    }

    /** The part of the whole tree that is yet to be walked, if all siblings are of one size. */
    double remainingShare() {
        return wide.remainingShare() + (handedOver == 0 ? 0 : word.remainingShare());
    }
}
