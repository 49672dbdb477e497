package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MaxClique} search on any number of threads, each in a branch of its root.
 *
 * <p>A branch is with the root, with one thread, or paused here for any thread to resume. The search ends only when there is
 * none in any of these places. Branches prune against the largest clique that any of them has reported.
 */
public final class SplitCliqueSearch {
    private static final int NODES_PER_POLL = 64;

    private final MaxClique root;
    private final Deque<MaxClique> paused = new ArrayDeque<>();
    private int atWork;
    private boolean ended;

    public SplitCliqueSearch(BitGraph graph) {
        root = new MaxClique(graph);
    }

    /** Takes a clique found elsewhere if it is larger. */
    public synchronized void offer(int[] clique) {
        root.offer(clique);
    }

    public synchronized int[] best() {
        return root.best();
    }

    /** Whether {@link #best()} is proven to be a maximum. */
    public synchronized boolean ended() {
        return ended;
    }

    /** Works until {@code pause}, and returns true then. Returns false when no branch is left for this thread. */
    public boolean run(BooleanSupplier pause) {
        for (MaxClique branch = take(); branch != null; branch = take()) {
            boolean done;
            do {
                done = branch.run(NODES_PER_POLL);
            } while (!done && !pause.getAsBoolean());
            giveBack(branch, done);
            if (pause.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }

    private synchronized @Nullable MaxClique take() {
        MaxClique branch = paused.isEmpty() ? root.split() : paused.pop();
        if (branch == null) {
            ended = atWork == 0;
        } else {
            branch.offer(root.best());
            atWork++;
        }
        return branch;
    }

    private synchronized void giveBack(MaxClique branch, boolean done) {
        atWork--;
        root.offer(branch.best());
        if (!done) {
            paused.push(branch);
        }
    }
}
