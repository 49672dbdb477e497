package dev.chi.internal.clique;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.SplitRoot;
import java.util.function.BooleanSupplier;

/** A {@link MaxClique} search that threads share. Branches prune against the largest clique that any of them has reported. */
public final class SplitCliqueSearch extends SplitRoot<MaxClique> {
    private static final int NODES_PER_POLL = 64;

    private final MaxClique root;

    public SplitCliqueSearch(BitGraph graph) {
        root = new MaxClique(graph);
    }

    /** Takes a clique found elsewhere if it is larger. */
    public synchronized void offer(int[] clique) {
        root.offer(clique);
    }

    /** A maximum clique, once the search has ended. */
    public synchronized int[] best() {
        return root.best();
    }

    @Override
    protected boolean canSplit() {
        return root.canSplit();
    }

    @Override
    protected MaxClique splitOff() {
        return root.splitOff();
    }

    @Override
    protected void exchange(MaxClique branch) {
        root.offer(branch.best());
        branch.offer(root.best());
    }

    @Override
    protected boolean search(MaxClique branch, BooleanSupplier pause) {
        boolean done;
        do {
            done = branch.run(NODES_PER_POLL);
        } while (!done && !pause.getAsBoolean());
        return done;
    }
}
