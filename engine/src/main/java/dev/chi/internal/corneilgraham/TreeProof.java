package dev.chi.internal.corneilgraham;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.FramePool;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The reduction tree as a proof. It is walked again with the limit fixed at one color below the bound, on all idle
 * workers, and the vertex of each branching is written down.
 *
 * <p>The text must be in the order of one walk. A walk therefore gives away all the untried children of its shallowest
 * open frame at once: they come after everything that it keeps, and before anything that it gave away earlier.
 */
final class TreeProof implements Proof {
    private static final int SLICE = 512;
    /** The one-word kernel gives nothing away, so it gets no more of the tree than one thread's part over this. */
    private static final int PARTS_PER_THREAD = 256;

    private final BitGraph graph;
    private final int[] clique;
    private final int bound;

    TreeProof(BitGraph graph, int[] clique, int bound) {
        this.graph = graph;
        this.clique = clique;
        this.bound = bound;
    }

    @Override
    public int[] vertices() {
        return IntStream.range(0, graph.order()).toArray();
    }

    @Override
    public String reason() {
        return Proof.exhausted(bound);
    }

    @Override
    public boolean ready() {
        return false;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        if (clique.length >= bound) {
            out.line("clique").vertices(Arrays.copyOf(clique, bound), names);
            return;
        }
        out.subgraph(vertices(), names, bound)
                .line("tree")
                .vertices(clique, v -> v)
                .line();
        int[] root = new int[graph.order()];
        Arrays.fill(root, WideKernel.UNCOLORED);
        for (int member = 0; member < clique.length; member++) {
            root[clique[member]] = member;
        }
        SolveContext open = search.on(new SharedBounds(graph.order()));
        long bytes = TreeWalk.bytesFor(graph.order(), bound - 1);
        try (FramePool<Kernels> pool = new FramePool<>(
                () -> new Kernels(open),
                search.budget(),
                bytes,
                search.workers().threads() + 1)) {
            Section first = new Section(root, 1, out, pool);
            first.kernels = pool.lease();
            if (first.kernels == null || !new SplitTree(open, first).run(Budget.UNLIMITED)) {
                throw new Halt();
            }
            for (Section section = first.next; section != null; section = section.next) {
                out.append(section.text);
            }
        }
    }

    /** The frames of one walk. */
    private final class Kernels {
        final WideKernel wide = new WideKernel(graph, bound - 1);
        final WordKernel word = new WordKernel(Math.min(bound - 1, WordKernel.MAX_LIMIT));
        final OneWordView view = new OneWordView(graph.words());
        final double wordShare;

        Kernels(SolveContext search) {
            int threads = search.workers().threads();
            wordShare = bound - 1 > WordKernel.MAX_LIMIT ? -1 : threads == 1 ? 1 : 1.0 / PARTS_PER_THREAD / threads;
        }
    }

    /** Sibling subtrees that one task walks, and their place in the text. */
    private final class Section implements Subtree, BranchLog {
        final Deque<int[]> roots = new ArrayDeque<>();
        final double share;
        final ProofText text;
        final FramePool<Kernels> pool;

        @Nullable
        Kernels kernels;

        @Nullable
        Section next;

        Section(int[] root, double share, ProofText text, FramePool<Kernels> pool) {
            this.roots.add(root);
            this.share = share;
            this.text = text;
            this.pool = pool;
        }

        /** Nothing resumes a proof, so a walk that pauses does not keep its place. */
        @Override
        public boolean walk(SplitTree tree) {
            Kernels frames = Objects.requireNonNull(kernels);
            frames.wide.logBranches(this);
            frames.word.logBranches(bit -> branch(frames.view.vertices()[bit]));
            while (!roots.isEmpty()) {
                frames.wide.start(roots.remove(), bound - 1, share);
                while (advance(frames, tree) != Step.EXHAUSTED) {
                    if (tree.wantsSplit()) {
                        split(frames.wide, tree);
                    }
                }
            }
            text.park();
            pool.giveBack(frames);
            return true;
        }

        private Step advance(Kernels frames, SplitTree tree) {
            Step step = Step.PAUSED;
            for (int i = 0; i < SLICE / 8 && step == Step.PAUSED; i++) {
                step = frames.wide.run(bound - 1, 1, frames.wide.share() <= frames.wordShare ? 64 : 0);
            }
            proceed(step, tree);
            if (step == Step.FITS_ONE_WORD) {
                frames.wide.handOver(frames.word, frames.view);
                for (Step inner = Step.PAUSED; inner != Step.EXHAUSTED; proceed(inner, tree)) {
                    inner = frames.word.run(bound - 1, SLICE);
                }
            }
            return step;
        }

        private void proceed(Step step, SplitTree tree) {
            if (step == Step.COLORED) {
                throw new IllegalStateException("the tree finds a coloring below its own lower bound of " + bound);
            }
            if (tree.shouldPause()) {
                throw new Halt();
            }
        }

        private void split(WideKernel wide, SplitTree tree) {
            int level = wide.openFrame();
            Kernels frames = level < 0 && roots.isEmpty() ? null : pool.lease();
            if (frames == null) {
                return;
            }
            Section later;
            if (roots.isEmpty()) {
                int[] root = new int[graph.order()];
                later = new Section(root, wide.giveAway(level, root), text.fork(), pool);
                while (wide.openFrame() == level) {
                    later.roots.add(new int[graph.order()]);
                    wide.giveAway(level, later.roots.getLast());
                }
            } else {
                later = new Section(roots.removeLast(), share, text.fork(), pool);
            }
            later.kernels = frames;
            later.next = next;
            next = later;
            tree.split(later);
        }

        @Override
        public void branch(int vertex) {
            text.number(vertex + 1L);
        }

        @Override
        public void only(int vertex, int member) {
            text.word("only").number(vertex + 1L).number(member + 1L);
        }
    }
}
