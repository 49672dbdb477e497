package dev.chi.internal.split;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.corneilgraham.BranchLog;
import dev.chi.internal.corneilgraham.FixedTree;
import dev.chi.internal.corneilgraham.TreeProbe;
import dev.chi.internal.corneilgraham.TreeProbe.Branching;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.reduce.Reduction;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Stored;
import dev.chi.internal.split.TopTree.Node;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A graph's reduction tree, cut into parts of about equal work. Within a release, the cut depends only on the graph, the
 * number of parts and the seed, so every shard makes the same one. Its stored form holds under any tuning of the search.
 * Any number of threads may solve its parts.
 *
 * <p>The top of the tree is grown for one color fewer than the first coloring has. By Theorem II.3 of the thesis, a node
 * with a coloring of that many colors or fewer has a child with one of no more colors. So some leaf of the top has an
 * optimal coloring, unless the first one is optimal, and χ is at least the least of the parts' bounds. That holds whatever
 * α each part ran against.
 *
 * <p>A lower limit only takes options away. A node of the top may then be pruned, or its vertex forced, and the children
 * that this rules out are pruned as soon as they are entered. All its other children are the checker's. So the texts of the
 * parts at any one limit, end to end, are the proof at that limit.
 */
public final class Cut {
    public static final int MAX_PARTS = 1 << 16;

    final Core core;

    /** The largest clique that was found, as vertices of the whole graph. */
    final int[] clique;

    /** The clique of the core at which its tree is rooted. */
    final int[] root;

    private final Coloring coloring;
    private final List<List<Node>> parts;

    /** Takes a few seconds at most, on the calling thread. The graph must pass {@link #checkSize}. */
    public Cut(Graph graph, int parts, long seed) {
        this(graph, parts, seed, null);
    }

    /** Starts from the given coloring in place of its own, so that a test can make α fall. */
    Cut(Graph graph, int parts, long seed, @Nullable Coloring given) {
        SplittableRandom random = new SplittableRandom(seed);
        FirstBounds first = new FirstBounds(graph, random);
        core = first.core;
        clique = first.clique;
        root = first.root;
        coloring = given == null ? first.coloring : given;
        int colors = coloring.count();
        TreeProbe probe = new TreeProbe(core.matrix, colors > clique.length ? colors - 1 : 0);
        this.parts = TopTree.cut(probe, probe.root(root), parts, random);
    }

    /** The cut of this graph that {@link #writeTo} has stored. */
    public Cut(Graph graph, DataInput in) throws IOException {
        core = new Core(Reduction.readFrom(graph, in));
        clique = Stored.readNumbers(in);
        root = Stored.readNumbers(in);
        coloring = Stored.readColoring(in);
        parts = TopTree.read(in);
    }

    /** The layout is part of the resume state. */
    public void writeTo(DataOutput out) throws IOException {
        core.reduction.writeTo(out);
        Stored.write(out, clique);
        Stored.write(out, root);
        Stored.write(out, coloring);
        TopTree.write(parts, out);
    }

    /** Throws an {@link IllegalArgumentException} if the graph is too large to cut. */
    public static void checkSize(Graph graph) {
        if (graph.order() > Core.MAX_ORDER) {
            new Core(graph, GreedyClique.of(graph).length);
        }
    }

    public int parts() {
        return parts.size();
    }

    /** Gives the graph's bounds the clique and the coloring that were found before the cut. */
    public void seed(SharedBounds bounds) {
        bounds.raise(LowerBound.ofClique(clique));
        bounds.offer(coloring);
    }

    /**
     * Solves one part, from 0, until it is exhausted or the budget is spent. It starts over whenever α falls, since a proof
     * has one limit, and the tree at a lower one is much smaller.
     *
     * @param search has counters for this part alone, a scratch file if its proof is wanted, and the graph's bounds. Parts
     *     may share those, and then prune each other
     */
    public PartResult solve(int part, SolveContext search) {
        SharedBounds bounds = search.bounds();
        seed(bounds);
        Scratch scratch = search.scratch();
        while (bounds.upper() > clique.length) {
            int alpha = bounds.upper();
            ProofText proof = scratch == null ? null : new ProofText(scratch);
            Budget untilBetter = search.budget().part(() -> bounds.upper() < alpha);
            try (FixedTree tree = new FixedTree(core.matrix, alpha - 1, search.under(untilBetter))) {
                if (exhaust(part, tree, alpha - 1, proof, search.counters())) {
                    return result(part, alpha, proof, search);
                }
                Coloring better = tree.coloring();
                if (better != null) {
                    bounds.offer(core.lift(better));
                }
            }
            if (bounds.upper() == alpha) {
                return result(part, PartResult.OPEN, null, search);
            }
        }
        return result(part, clique.length, null, search);
    }

    /** Walks the nodes of a part in a tree of this limit, and says whether no coloring within it lies there. */
    boolean exhaust(int part, FixedTree tree, int limit, @Nullable ProofText proof, Counters counters) {
        TreeProbe probe = new TreeProbe(core.matrix, limit);
        int[] top = probe.root(root);
        for (Node node : parts.get(part)) {
            counters.addNodes(1);
            Branching branching = node.branching;
            if (branching == null && !tree.exhaust(node.partial(top), proof)) {
                return false;
            }
            if (branching != null && proof != null && probe.canBranch(node.partial(top), branching.vertex())) {
                if (branching.only()) {
                    new BranchLog(proof).only(branching.vertex(), branching.members()[0]);
                } else {
                    new BranchLog(proof).branch(branching.vertex());
                }
            }
        }
        return true;
    }

    private PartResult result(int part, int lower, @Nullable ProofText proof, SolveContext search) {
        Coloring best = search.bounds().coloring();
        Counters counters = search.counters();
        return new PartResult(
                part,
                lower,
                best.count() < coloring.count() ? best : null,
                counters.nodes(),
                counters.tasks(),
                counters.maxDepth(),
                proof == null ? null : new Written(proof.line()));
    }

    private record Written(ProofText text) implements PartResult.Text {
        @Override
        public long size() {
            return text.size();
        }

        @Override
        public void copyTo(OutputStream out) throws IOException {
            text.copyTo(out);
        }
    }
}
