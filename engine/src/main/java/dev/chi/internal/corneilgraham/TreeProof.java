package dev.chi.internal.corneilgraham;

import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The reduction tree as a proof: a {@link FixedTree} at one color below the bound, with its branchings written down. */
public final class TreeProof implements Proof {
    private final int order;
    private final int[] clique;
    private final int bound;
    private final Branchings branchings;

    /** Writes all the branchings of a tree, or throws a {@link Halt}. */
    public interface Branchings {
        void write(ProofText out, SolveContext search);
    }

    /** The proof by a tree that is rooted at the {@code clique} of a graph of this order. */
    public TreeProof(int order, int[] clique, int bound, Branchings branchings) {
        this.order = order;
        this.clique = clique;
        this.bound = bound;
        this.branchings = branchings;
    }

    /** The proof that walks the whole tree again. */
    TreeProof(BitGraph graph, int[] clique, int bound) {
        this(graph.order(), clique, bound, (out, search) -> {
            try (FixedTree tree = new FixedTree(graph, bound - 1, search)) {
                if (!tree.exhaust(WideKernel.root(graph.order(), clique), out)) {
                    throw tree.failedProof();
                }
            }
        });
    }

    @Override
    public int[] vertices() {
        return IntStream.range(0, order).toArray();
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
        branchings.write(out, search);
    }
}
