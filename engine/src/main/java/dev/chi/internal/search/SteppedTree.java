package dev.chi.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A tree that is walked in {@link Lockstep}, and so visits the same nodes in every run. In a round each open subtree gets a
 * fixed amount of work and a copy of the bounds, and may give away a fixed number of parts. Between rounds the bounds are merged in order.
 *
 * <p>A copy's α is never below the merged one, so it only prunes less. The tree is exhausted when no subtree is open.
 */
final class SteppedTree extends SplitTree {
    /** So many for each thread even out the subtrees that end early in a round. */
    static final int SUBTREES_PER_THREAD = 4;

    /** Waking the workers takes a tenth of this, so a smaller tree is not split. */
    private static final long FIRST_STEP = Effort.MILLISECOND / 2;

    /** A better coloring reaches the other subtrees only after a round. */
    private static final long LAST_STEP = 4 * Effort.MILLISECOND;

    /** Steps grow with the work so far, since the last round of a tree is half idle. */
    private static final int STEPS_PER_AGE = 64;

    private final SolveContext search;
    private List<Subtree> open;
    private long age;

    SteppedTree(SolveContext search, Subtree root) {
        super(search, root);
        this.search = search;
        this.open = List.of(root);
    }

    @Override
    public boolean run(long ticks) {
        Effort effort = new Effort();
        while (!open.isEmpty() && !search.over() && effort.ticks() < ticks) {
            long before = effort.ticks();
            round(Math.min(Math.max(1, ticks / open.size()), Math.min(LAST_STEP, FIRST_STEP + age / STEPS_PER_AGE)));
            age += effort.ticks() - before;
        }
        return open.isEmpty();
    }

    private void round(long step) {
        int room = age < FIRST_STEP ? 0 : SUBTREES_PER_THREAD * search.workers().threads() - open.size();
        List<Lane> lanes = new ArrayList<>();
        for (Subtree subtree : open) {
            int splits = Math.floorDiv(room - 1, open.size() - lanes.size()) + 1;
            room -= splits;
            // Steps shorten along the round, so that the threads end together and the heuristic's first choices get
            // most.
            long own = 1 + 2 * step * (open.size() - lanes.size()) / (open.size() + 1);
            lanes.add(new Lane(search.apart(), subtree, own, splits));
        }
        Lockstep.run(search.workers(), lanes);
        open = new ArrayList<>();
        for (Lane lane : lanes) {
            search.learnFrom(lane.own);
            open.addAll(lane.left);
        }
    }

    /** What one subtree sees of its tree during one round. */
    private static final class Lane extends SplitTree implements Runnable {
        final SolveContext own;
        final List<Subtree> left = new ArrayList<>();
        private final Subtree subtree;
        private final long step;
        private int splits;
        private Effort effort = new Effort();

        Lane(SolveContext own, Subtree subtree, long step, int splits) {
            super(own, subtree);
            this.own = own;
            this.subtree = subtree;
            this.step = step;
            this.splits = splits;
        }

        @Override
        public void run() {
            effort = new Effort();
            if (!subtree.walk(this)) {
                left.add(0, subtree);
            }
        }

        @Override
        public boolean shouldPause() {
            return effort.ticks() >= step || own.over();
        }

        @Override
        public boolean wantsSplit() {
            return splits > 0;
        }

        @Override
        public void split(Subtree part) {
            splits--;
            left.add(part);
            own.counters().addTask();
        }
    }
}
