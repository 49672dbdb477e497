package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.FramePool;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;

/**
 * One task's walk of a subtree, with the frames of both kernels. The wide kernel walks the top, and hands each node
 * with at most 64 vertices left to the one-word kernel. A subtree is named by the partial coloring at its root.
 */
final class TreeWalk implements Subtree {
    /** Work between two looks at the shared α, the clock and the idle workers: some tens of microseconds. */
    private static final int SLICE = 512;
    /** A hand-over costs about as much as this many nodes save. */
    private static final int HAND_OVER_COST = 8;

    private static final int MAX_CREDIT = 64 * HAND_OVER_COST;

    private final BitGraph graph;
    private final SolveContext search;
    private final FramePool<TreeWalk> pool;
    private final int maxLimit;
    private final WideKernel wide;
    private final WordKernel word;
    private final OneWordView view;
    private final int[] partial;

    private double rootShare;
    private boolean started;
    private boolean active;
    /** The vertices that were handed to the one-word kernel, or 0 while the wide one walks. */
    private long handedOver;
    /** Nodes saved by hand-overs, less their cost. They stop while it is negative, and it creeps back up. */
    private long credit;

    TreeWalk(BitGraph graph, SolveContext search, FramePool<TreeWalk> pool, int maxLimit) {
        this.graph = graph;
        this.search = search;
        this.pool = pool;
        this.maxLimit = maxLimit;
        wide = new WideKernel(graph, maxLimit);
        word = new WordKernel(Math.min(maxLimit, WordKernel.MAX_LIMIT));
        view = new OneWordView(graph.words());
        partial = new int[graph.order()];
    }

    static long bytesFor(int order, int maxLimit) {
        return WideKernel.bytesFor(order, maxLimit) + 600L * (20 + Math.min(maxLimit, WordKernel.MAX_LIMIT));
    }

    /** Where the lease holder writes the root's partial coloring before {@link #assign}. */
    int[] root() {
        return partial;
    }

    void assign(double share) {
        rootShare = share;
        started = false;
        active = true;
        handedOver = 0;
    }

    @Override
    public boolean walk(SplitTree tree) {
        if (!started) {
            started = true;
            wide.start(partial, limit(), rootShare);
        }
        boolean exhausted = false;
        while (!exhausted && !tree.shouldPause()) {
            long before = wide.nodes() + word.nodes();
            exhausted = advance(search.alwaysSplit() ? 1 : SLICE);
            tree.visited(wide.nodes() + word.nodes() - before);
            if (!exhausted && tree.wantsSplit()) {
                split(tree);
            }
        }
        report();
        if (exhausted) {
            active = false;
            pool.giveBack(this);
        }
        return exhausted;
    }

    /** The limit is read from the shared α before every slice. A stale one only prunes less. */
    private int limit() {
        return Math.max(0, Math.min(maxLimit, search.bounds().target()));
    }

    private boolean advance(int budget) {
        int limit = limit();
        if (handedOver != 0) {
            advanceWord(limit, budget);
            return false;
        }
        boolean mayHandOver = limit <= WordKernel.MAX_LIMIT && (credit >= 0 || graph.words() == 1);
        credit = Math.min(credit + 1, MAX_CREDIT);
        Step step = wide.run(limit, Math.max(1, 2 * budget / graph.words()), mayHandOver ? 64 : 0);
        if (step == Step.COLORED) {
            offer();
        } else if (step == Step.FITS_ONE_WORD) {
            handedOver = wide.handOver(word, view);
            credit -= HAND_OVER_COST;
            advanceWord(limit, budget);
        }
        return step == Step.EXHAUSTED;
    }

    private void advanceWord(int limit, int budget) {
        long before = word.nodes();
        Step step = word.run(limit, budget);
        credit += word.nodes() - before;
        if (step == Step.COLORED) {
            offer();
        } else if (step == Step.EXHAUSTED) {
            handedOver = 0;
        }
    }

    private void offer() {
        wide.writeColors(partial);
        for (long left = handedOver; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            partial[view.vertices()[bit]] = word.colorOf(bit);
        }
        search.bounds().offer(new Coloring(partial, CorneilGraham.NAME));
    }

    /** Gives away the shallowest untried child, which is likely to be the largest. */
    private void split(SplitTree tree) {
        int level = wide.openFrame();
        if (level < 0 && (handedOver == 0 || !word.canGiveAway())) {
            return;
        }
        TreeWalk taker = pool.lease();
        if (taker == null) {
            return;
        }
        double share;
        if (level >= 0) {
            share = wide.giveAway(level, taker.root());
        } else {
            wide.writeColors(taker.root());
            share = word.giveAway(handedOver, view.vertices(), taker.root());
        }
        taker.assign(share);
        tree.split(taker);
    }

    private void report() {
        int depth = Math.min(graph.order(), Math.max(1, wide.maxDepth() + word.maxDepth()));
        search.counters().addNodes(wide.takeNodes() + word.nodes());
        search.counters().reached(depth, Counters.frameStorage(depth, graph.order()));
        word.resetCounts();
    }

    /** The part of the whole tree that this walk has yet to visit. Only for a walk that is not running. */
    double remainingShare() {
        if (!active) {
            return 0;
        }
        return started ? wide.remainingShare() + (handedOver == 0 ? 0 : word.remainingShare()) : rootShare;
    }
}
