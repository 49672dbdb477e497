package dev.chi.internal.split;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.BranchLog;
import dev.chi.internal.corneilgraham.FixedTree;
import dev.chi.internal.corneilgraham.TreeProbe;
import dev.chi.internal.corneilgraham.TreeProbe.Branching;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.split.TopTree.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A graph's reduction tree, cut into parts of about equal work. The cut depends only on the graph, the number of parts and
 * the seed, so every shard makes the same one. Any number of threads may solve its parts.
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

    final FirstBounds first;
    private final Coloring coloring;
    private final List<List<Node>> parts;
    private final String fingerprint;

    /**
     * Takes a few seconds at most, on the calling thread.
     *
     * @param budget only stops it: no limit changes the cut
     * @throws Halt if the budget is spent
     * @throws IllegalArgumentException if the graph is too large
     */
    public Cut(Graph graph, int parts, long seed, Budget budget) {
        this(graph, parts, seed, budget, null);
    }

    /** Starts from the given coloring in place of its own, so that a test can make α fall. */
    Cut(Graph graph, int parts, long seed, Budget budget, @Nullable Coloring given) {
        SplittableRandom random = new SplittableRandom(seed);
        first = new FirstBounds(graph, random, budget);
        coloring = given == null ? first.coloring : given;
        int colors = coloring.count();
        TreeProbe probe = new TreeProbe(first.core.matrix, colors > first.clique.length ? colors - 1 : 0);
        this.parts = TopTree.cut(probe, probe.root(first.root), parts, random, budget);
        fingerprint = digest(graph);
    }

    public int parts() {
        return parts.size();
    }

    /** Tells this cut from any other, of this graph or another. */
    public String fingerprint() {
        return fingerprint;
    }

    /** Gives the graph's bounds the clique and the coloring that were found before the cut. */
    public void seed(SharedBounds bounds) {
        bounds.raise(LowerBound.ofClique(first.clique));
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
        while (bounds.upper() > first.clique.length) {
            int alpha = bounds.upper();
            ProofText proof = scratch == null ? null : new ProofText(scratch);
            Budget untilBetter = search.budget().part(() -> bounds.upper() < alpha);
            try (FixedTree tree = new FixedTree(first.core.matrix, alpha - 1, search.under(untilBetter))) {
                if (exhaust(part, tree, alpha - 1, proof, search.counters())) {
                    return result(part, alpha, proof, search);
                }
                Coloring better = tree.coloring();
                if (better != null) {
                    bounds.offer(first.core.lift(better));
                }
            }
            if (bounds.upper() == alpha) {
                return result(part, PartResult.OPEN, null, search);
            }
        }
        return result(part, first.clique.length, null, search);
    }

    /** Walks the nodes of a part in a tree of this limit, and says whether no coloring within it lies there. */
    boolean exhaust(int part, FixedTree tree, int limit, @Nullable ProofText proof, Counters counters) {
        TreeProbe probe = new TreeProbe(first.core.matrix, limit);
        int[] root = probe.root(first.root);
        for (Node node : parts.get(part)) {
            counters.addNodes(1);
            Branching branching = node.branching;
            if (branching == null && !tree.exhaust(node.partial(root), proof)) {
                return false;
            }
            if (branching != null && proof != null && probe.canBranch(node.partial(root), branching.vertex())) {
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
                fingerprint,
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

    private String digest(Graph graph) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
        add(digest, graph.order(), parts.size(), coloring.count(), first.clique.length);
        for (int v = 0; v < graph.order(); v++) {
            add(digest, graph.neighbors(v));
        }
        add(digest, first.core.vertices);
        add(digest, first.root);
        for (List<Node> part : parts) {
            add(digest, part.size());
            for (Node node : part) {
                Branching branching = node.branching;
                add(digest, node.member, branching == null ? -1 : branching.vertex());
                add(digest, branching == null ? new int[0] : branching.members());
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    private static void add(MessageDigest digest, int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (1 + numbers.length));
        bytes.asIntBuffer().put(numbers.length).put(numbers);
        digest.update(bytes);
    }
}
