package dev.chi.internal.edges;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds an overfull subgraph if there is one. A color class has at most (s - 1) / 2 edges among an odd number s of
 * vertices, so more than Δ (s - 1) / 2 edges there need Δ + 1 colors.
 *
 * <p>Join each vertex to a new root by as many edges as it lacks of degree Δ. An odd set is then overfull exactly when
 * fewer than Δ edges leave it. Padberg and Rao showed that a smallest odd cut is among those of a cut tree, which is
 * built here by Gusfield's method. Only the final count of a set's edges is trusted.
 */
final class OverfullSubgraph {
    private final Edges edges;
    private final Graph graph;
    private final int limit;
    private final int root;
    private final Pace pace;

    /** Edge e of the graph is arc e, and vertex v's link to the root is arc m + v. Flows go from the low end. */
    private final int[] flows;

    private final int[] queue;
    private final int[] reachedBy;
    private final boolean[] reached;
    private final int[] parents;
    private final int[] cutSizes;
    private int queued;
    private int @Nullable [] found;

    private OverfullSubgraph(Edges edges, int limit, Pace pace) {
        this.pace = pace;
        this.edges = edges;
        this.graph = edges.graph();
        this.limit = limit;
        this.root = graph.order();
        flows = new int[edges.count() + root];
        queue = new int[root + 1];
        reachedBy = new int[root + 1];
        reached = new boolean[root + 1];
        parents = new int[root + 1];
        cutSizes = new int[root + 1];
        Arrays.fill(parents, root);
    }

    static boolean isOverfull(int order, long size, int maxDegree) {
        return size > (long) maxDegree * (order / 2);
    }

    /** The vertices of one. Throws {@link Halt} if the pace says to stop. */
    static int @Nullable [] find(Edges edges, int maxDegree, Pace pace) {
        OverfullSubgraph subgraph = new OverfullSubgraph(edges, maxDegree, pace);
        return subgraph.search() ? subgraph.found : null;
    }

    private boolean search() {
        for (int source = 0; source < root; source++) {
            int flow = 0;
            pace.charge(flows.length);
            Arrays.fill(flows, 0);
            while (flow < limit && augment(source, parents[source])) {
                flow++;
            }
            cutSizes[source] = flow;
            // A flow of Δ fills the source's own edges, and that cut leaves the tree as it is.
            if (flow < limit) {
                if (overfull(reached, !reached[root])) {
                    return true;
                }
                splitTree(source);
            }
        }
        for (int top = 0; top < root; top++) {
            if (cutSizes[top] < limit && overfull(subtree(top), true)) {
                return true;
            }
        }
        return false;
    }

    private void splitTree(int source) {
        int sink = parents[source];
        for (int v = 0; v < root; v++) {
            if (v != source && reached[v] && parents[v] == sink) {
                parents[v] = source;
            }
        }
        if (reached[parents[sink]]) {
            parents[source] = parents[sink];
            parents[sink] = source;
            int size = cutSizes[source];
            cutSizes[source] = cutSizes[sink];
            cutSizes[sink] = size;
        }
    }

    private boolean[] subtree(int top) {
        boolean[] inside = new boolean[root + 1];
        boolean[] known = new boolean[root + 1];
        inside[top] = true;
        known[top] = true;
        known[root] = true;
        pace.charge(root);
        for (int v = 0; v < root; v++) {
            int ancestor = v;
            while (!known[ancestor]) {
                ancestor = parents[ancestor];
            }
            for (int below = v; below != ancestor; below = parents[below]) {
                known[below] = true;
                inside[below] = inside[ancestor];
            }
        }
        return inside;
    }

    private boolean overfull(boolean[] sides, boolean side) {
        int order = 0;
        for (int v = 0; v < root; v++) {
            order += sides[v] == side ? 1 : 0;
        }
        pace.charge(edges.count());
        int size = 0;
        for (int edge = 0; edge < edges.count(); edge++) {
            size += sides[edges.low(edge)] == side && sides[edges.high(edge)] == side ? 1 : 0;
        }
        if (isOverfull(order, size, limit)) {
            found = IntStream.range(0, root).filter(v -> sides[v] == side).toArray();
        }
        return found != null;
    }

    /** Sends one more unit. If it cannot, {@link #reached} is the source's side of a smallest cut. */
    private boolean augment(int source, int sink) {
        while (queued > 0) {
            reached[queue[--queued]] = false;
        }
        reached[source] = true;
        queue[queued++] = source;
        for (int at = 0; at < queued && !reached[sink]; at++) {
            expand(queue[at]);
        }
        for (int v = sink; reached[sink] && v != source; ) {
            int from = otherEnd(reachedBy[v], v);
            flows[reachedBy[v]] += from < v ? 1 : -1;
            v = from;
        }
        return reached[sink];
    }

    private void expand(int vertex) {
        pace.charge(vertex == root ? root : graph.degree(vertex));
        if (vertex == root) {
            for (int v = 0; v < root; v++) {
                follow(edges.count() + v, root, v, limit - graph.degree(v));
            }
            return;
        }
        follow(edges.count() + vertex, vertex, root, limit - graph.degree(vertex));
        for (int rank = 0; rank < graph.degree(vertex); rank++) {
            follow(edges.at(vertex, rank), vertex, graph.neighbor(vertex, rank), 1);
        }
    }

    private void follow(int arc, int from, int to, int capacity) {
        if (!reached[to] && (from < to ? flows[arc] : -flows[arc]) < capacity) {
            reached[to] = true;
            reachedBy[to] = arc;
            queue[queued++] = to;
        }
    }

    private int otherEnd(int arc, int end) {
        return arc < edges.count() ? edges.other(arc, end) : (arc - edges.count()) ^ root ^ end;
    }
}
