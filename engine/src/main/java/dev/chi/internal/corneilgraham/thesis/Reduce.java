package dev.chi.internal.corneilgraham.thesis;

import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Pair;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/**
 * Procedure REDUCE of II.3, with its recursion on a stack of frames.
 *
 * <p>A frame gets its new edge before its coalesced child is searched. Every frame on the stack is therefore a graph
 * that is still to be searched, independent of the others, and the shallowest can go to another thread as it is.
 *
 * <p>A frame is dropped only when it holds a clique of α vertices. α never rises, so that stays a reason to drop it.
 */
final class Reduce implements Subtree {
    private static final int STEPS_PER_POLL = 8;

    private final SolveContext search;
    private final Pair rule;
    private final Workspace workspace;
    private final Deque<Frame> stack = new ArrayDeque<>();
    private final Deque<Frame> spare = new ArrayDeque<>();
    private SharedBounds bounds;
    private long nodes;
    private int maxDepth;

    Reduce(Frame root, SolveContext search, Pair rule, Workspace workspace) {
        this.search = search;
        this.rule = rule;
        this.workspace = workspace;
        this.bounds = search.bounds();
        stack.add(root);
    }

    @Override
    public boolean walk(SplitTree tree) {
        ClusterFinder cluster = workspace.takeCluster();
        if (cluster == null) {
            return outOfMemory();
        }
        bounds = tree.bounds();
        int order = stack.getLast().cluster.length;
        try {
            return walk(tree, cluster, order > Long.SIZE || search.alwaysSplit() ? 1 : STEPS_PER_POLL);
        } finally {
            workspace.giveBack(cluster);
            spare.forEach(workspace::giveBack);
            spare.clear();
            search.counters().addNodes(nodes);
            search.counters().reached(maxDepth, Counters.frameStorage(maxDepth, order));
            nodes = 0;
        }
    }

    private boolean walk(SplitTree tree, ClusterFinder cluster, int stepsPerPoll) {
        BooleanSupplier stop = tree::shouldPause;
        for (long steps = 0; !stack.isEmpty(); steps++) {
            if (steps > 0 && steps % stepsPerPoll == 0) {
                long order = stack.getLast().order;
                Cost.SCAN.spend(stepsPerPoll * order * order);
                if (tree.shouldPause()) {
                    return false;
                }
                if (stack.size() > 1 && tree.wantsSplit()) {
                    tree.split(new Reduce(stack.removeFirst(), search, rule, workspace));
                }
            }
            if (!step(stack.getLast(), cluster, stop)) {
                return false;
            }
        }
        return true;
    }

    /** One pass through the thesis's label A. Returns false if the walk must end with the frame still open. */
    private boolean step(Frame graph, ClusterFinder cluster, BooleanSupplier stop) {
        if (graph.clusterSize == 0 || graph.clusterSize != alpha()) {
            nodes++;
            maxDepth = Math.max(maxDepth, graph.depth);
            if (!needsReduction(graph, stop)) {
                spare.add(stack.removeLast());
                return true;
            }
            if (!findCluster(graph, cluster, stop)) {
                return false;
            }
        }
        int pair = MissingEdge.choose(graph, rule);
        if (pair == MissingEdge.NONE) {
            spare.add(stack.removeLast());
            return true;
        }
        Frame coalesced = spare.isEmpty() ? workspace.takeFrame() : spare.removeLast();
        if (coalesced == null) {
            return outOfMemory();
        }
        coalesced.formB(graph, MissingEdge.x(pair), MissingEdge.y(pair));
        graph.addEdge(MissingEdge.x(pair), MissingEdge.y(pair));
        graph.lefts++;
        stack.add(coalesced);
        return true;
    }

    /**
     * CHECK. A complete graph has N colors, and any other N - 1; either may lower α. With at most one edge missing, that
     * is also the size of a clique. Afterwards α is at most N.
     */
    private boolean needsReduction(Frame graph, BooleanSupplier stop) {
        if (graph.lefts < MissingEdge.LEFTS_SWITCH && graph.missingEdges() > 1) {
            FrameDomination.remove(graph, stop);
        }
        if (graph.missingEdges() == 0) {
            if (graph.order < alpha()) {
                int any = graph.nextPresent(0);
                bounds.offer(graph.coloring(any, any));
            }
        } else if (graph.order - 1 < alpha()) {
            int pair = MissingEdge.any(graph);
            bounds.offer(graph.coloring(MissingEdge.x(pair), MissingEdge.y(pair)));
        }
        return graph.missingEdges() > 1;
    }

    private boolean findCluster(Frame graph, ClusterFinder cluster, BooleanSupplier stop) {
        int alpha = alpha();
        graph.clusterSize = 0;
        if (!cluster.find(graph, alpha, stop)) {
            return false;
        }
        graph.clusterSize = alpha;
        Arrays.fill(graph.inCluster, 0);
        for (int i = 0; i < alpha; i++) {
            Bits.set(graph.inCluster, 0, graph.cluster[i]);
        }
        return true;
    }

    /** The fewest colors that would no longer help: the upper bound, unless only a range is asked for. */
    private int alpha() {
        return Math.max(1, bounds.target() + 1);
    }

    private boolean outOfMemory() {
        search.budget().cancel();
        return false;
    }
}
