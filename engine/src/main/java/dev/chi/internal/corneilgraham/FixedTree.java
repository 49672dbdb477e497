package dev.chi.internal.corneilgraham;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.FramePool;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reduction tree at a limit that never falls, which is the tree that a checker can replay. Its subtrees are walked
 * on all idle workers, unless the solve is deterministic. One thread at a time calls it, and closes it to release its frames.
 *
 * <p>The text of a proof must be in the order of one walk. A walk therefore gives away all the untried children of its
 * shallowest open frame at once: they come after everything that it keeps, and before anything that it gave away earlier.
 */
public final class FixedTree implements AutoCloseable {
    /** The one-word kernel gives nothing away, so it gets no more of a subtree than one thread's part over this. */
    private static final int PARTS_PER_THREAD = 256;

    private final BitGraph graph;
    private final int limit;
    private final SolveContext search;
    private final FramePool<Kernels> pool;

    /** The bounds of the search are of no use here. */
    public FixedTree(BitGraph graph, int limit, SolveContext search) {
        this.graph = graph;
        this.limit = limit;
        this.search = search.on(SharedBounds.asking(graph.order(), limit + 1));
        int threads = search.workers().threads();
        double wordShare = threads == 1 ? 1 : 1.0 / PARTS_PER_THREAD / threads;
        pool = new FramePool<>(
                () -> new Kernels(graph, limit, wordShare, this.search),
                search.budget(),
                Kernels.bytesFor(graph.order(), limit),
                threads + 1);
    }

    /**
     * Walks the subtree below a partial coloring, and adds its branchings to the text if there is one.
     *
     * @return whether no coloring within the limit lies there. If not, the budget is spent or there is a {@link
     *     #coloring}, and this tree can walk no further
     */
    public boolean exhaust(int[] root, @Nullable ProofText text) {
        Section first = new Section(root, 1, text);
        first.kernels = pool.lease();
        try {
            if (first.kernels == null || !new SplitTree(search, first).run(Budget.UNLIMITED) || coloring() != null) {
                return false;
            }
        } catch (Halt stopped) {
            return false;
        }
        for (Section section = first.next; section != null && text != null; section = section.next) {
            text.append(Objects.requireNonNull(section.text));
        }
        return true;
    }

    /** A coloring within the limit, if a walk has met one. */
    public @Nullable Coloring coloring() {
        return search.bounds().upper() <= limit ? search.bounds().coloring() : null;
    }

    /** What to throw when a subtree that is known to hold no coloring was not exhausted. */
    public RuntimeException failedProof() {
        return coloring() == null
                ? new Halt()
                : new IllegalStateException("the tree finds a coloring below its own lower bound of " + (limit + 1));
    }

    @Override
    public void close() {
        pool.close();
    }

    /** Sibling subtrees that one task walks, and their place in the text. */
    private final class Section implements Subtree {
        final Deque<int[]> roots = new ArrayDeque<>();
        final double share;
        final @Nullable ProofText text;

        @Nullable
        Kernels kernels;

        @Nullable
        Section next;

        Section(int[] root, double share, @Nullable ProofText text) {
            this.roots.add(root);
            this.share = share;
            this.text = text;
        }

        /** Nothing resumes this tree, so a walk that pauses does not keep its place. */
        @Override
        public boolean walk(SplitTree tree) {
            Kernels frames = Objects.requireNonNull(kernels);
            frames.logBranches(text == null ? null : new BranchLog(text));
            try {
                while (!roots.isEmpty()) {
                    frames.start(roots.remove(), limit, share);
                    walkRoot(frames, tree);
                }
            } finally {
                frames.report();
            }
            if (text != null) {
                text.park();
            }
            pool.giveBack(frames);
            return true;
        }

        /** A coloring settles the bounds of this tree, and so pauses every walk. */
        private void walkRoot(Kernels frames, SplitTree tree) {
            while (!frames.advance(limit, tree)) {
                if (tree.shouldPause()) {
                    throw new Halt();
                }
                if (!search.deterministic() && tree.wantsSplit()) {
                    split(frames.wide, tree);
                }
            }
        }

        private void split(WideKernel wide, SplitTree tree) {
            int level = wide.openFrame();
            Kernels frames = level < 0 && roots.isEmpty() ? null : pool.lease();
            if (frames == null) {
                return;
            }
            ProofText fork = text == null ? null : text.fork();
            Section later;
            if (roots.isEmpty()) {
                int[] root = new int[graph.order()];
                later = new Section(root, wide.giveAway(level, root), fork);
                while (wide.openFrame() == level) {
                    later.roots.add(new int[graph.order()]);
                    wide.giveAway(level, later.roots.getLast());
                }
            } else {
                later = new Section(roots.removeLast(), share, fork);
            }
            later.kernels = frames;
            later.next = next;
            next = later;
            tree.split(later);
        }
    }
}
