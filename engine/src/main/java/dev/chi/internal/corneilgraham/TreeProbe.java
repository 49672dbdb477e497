package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks at single nodes of the reduction tree at a fixed limit, without walking it. A node is named by a partial
 * coloring, which may leave out the vertices that are forced. One thread at a time owns a probe.
 */
public final class TreeProbe {
    /** The effort for an estimate of the order of magnitude: under a millisecond. */
    public static final int GLANCE = 1 << 15;

    /** Far beyond any tree that can be walked, and small enough to add up. */
    private static final double MAX_ESTIMATE = 1e100;
    /** A tree with longer paths cannot be walked either. */
    private static final int MAX_PATH_EFFORT = 1 << 16;

    private final WideKernel kernel;
    private final int order;
    private final int limit;

    /**
     * A child for each of the members, in which the vertex is coalesced with it.
     *
     * @param only whether one member stands for all options, since it loses nothing by taking the vertex
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Branching(int vertex, int[] members, boolean only) {}

    public TreeProbe(BitGraph graph, int limit) {
        this.kernel = new WideKernel(graph, limit, 0);
        this.order = graph.order();
        this.limit = limit;
    }

    /** The root of the tree that starts from a clique. */
    public int[] root(int[] clique) {
        return WideKernel.root(order, clique);
    }

    /** How the node branches, or null if it is pruned or colored. */
    public @Nullable Branching branching(int[] node) {
        kernel.start(node, limit, 1);
        return nextBranching();
    }

    /** Whether the node can branch on the vertex: it is not pruned, and the vertex is not forced. */
    public boolean canBranch(int[] node, int vertex) {
        kernel.start(node, limit, 1);
        return kernel.reduce() && kernel.isOutside(vertex);
    }

    /**
     * Knuth's estimate of the nodes in a subtree: the mean over random paths, each taken to be like all others. A path that
     * ends in a coloring shows that a walk would soon end too.
     *
     * @param effort the words of bit sets to read, roughly. There is at least one path
     */
    public double estimate(int[] node, double effort, SplittableRandom random) {
        double nodes = 0;
        int paths = 0;
        for (long spent = 0; paths == 0 || spent < effort; paths++) {
            double width = 1;
            long end = spent + MAX_PATH_EFFORT;
            for (Branching at = branching(node); at != null && spent < end; at = nextBranching()) {
                width = Math.min(MAX_ESTIMATE, width * at.members().length);
                nodes += width;
                spent += (long) limit * BitGraph.wordsFor(order);
                kernel.enter(at.vertex(), at.members()[random.nextInt(at.members().length)]);
            }
            if (kernel.colored()) {
                return 1 + order;
            }
            spent += 1 + order;
        }
        return 1 + nodes / paths;
    }

    private @Nullable Branching nextBranching() {
        if (!kernel.reduce()) {
            return null;
        }
        int vertex = kernel.chooseVertex();
        int[] options = IntStream.iterate(
                        kernel.optionFrom(vertex, 0),
                        member -> member != WideKernel.NONE,
                        member -> kernel.optionFrom(vertex, member + 1))
                .toArray();
        for (int member : options) {
            if (kernel.dominates(member, vertex)) {
                return new Branching(vertex, new int[] {member}, true);
            }
        }
        return new Branching(vertex, options, false);
    }
}
