package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.FramePool;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import org.jspecify.annotations.Nullable;

/**
 * The tuned reduction tree of one graph, which can be walked a little at a time. One thread at a time calls it, and
 * closes it to release its frames.
 *
 * <p>Every subtree is pruned against a limit that is at least the final target, since the target never rises. So when
 * all are exhausted, no coloring meets the final target, and the lower bound is one more.
 */
public final class ReductionTree implements AutoCloseable {
    private final BitGraph graph;
    private final int[] clique;
    private final SolveContext search;
    private final int maxLimit;
    private final FramePool<TreeWalk> pool;
    private final @Nullable SplitTree tree;

    /** Roots the tree at a {@code clique} of the graph. A good first α saves memory as well as time. */
    public ReductionTree(BitGraph graph, int[] clique, SolveContext search) {
        this.graph = graph;
        this.clique = clique;
        this.search = search;
        maxLimit = Math.max(0, search.bounds().target());
        long bytes = Kernels.bytesFor(graph.order(), maxLimit);
        pool = new FramePool<>(
                this::newWalk,
                search.budget(),
                bytes,
                SplitTree.mostSubtrees(search.workers().threads()));
        TreeWalk root = graph.order() == 0 ? null : pool.lease();
        if (root != null) {
            System.arraycopy(WideKernel.root(graph.order(), clique), 0, root.root(), 0, graph.order());
            root.assign(1);
        }
        tree = root == null ? null : SplitTree.of(search, root);
    }

    /** False if the memory limit left no room even for the root. */
    public boolean hasFrames() {
        return tree != null;
    }

    private TreeWalk newWalk() {
        return new TreeWalk(graph, search, pool, maxLimit);
    }

    /**
     * Walks on for about {@code ticks}, with the help of idle workers.
     *
     * @return whether the tree has no more to give: it is exhausted, or the memory limit leaves no room for its frames
     */
    public boolean run(long ticks) {
        if (tree == null) {
            return true;
        }
        if (!tree.run(ticks)) {
            return false;
        }
        int bound = search.bounds().target() + 1;
        search.bounds().raise(LowerBound.of(bound, CorneilGraham.NAME, new TreeProof(graph, clique, bound)));
        return true;
    }

    /** A rough estimate, from 0 to 1, of how much is walked. It takes all siblings to be of one size. */
    public double progress() {
        // The order of the frames is chance, and must not show in the rounding.
        double[] shares = pool.all().stream()
                .mapToDouble(TreeWalk::remainingShare)
                .sorted()
                .toArray();
        double remaining = 0;
        for (double share : shares) {
            remaining += share;
        }
        return tree == null ? 0 : Math.max(0, 1 - remaining);
    }

    @Override
    public void close() {
        pool.close();
    }
}
