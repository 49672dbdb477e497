package dev.chi.cli.verify;

import dev.chi.cli.text.EdgeEnds;
import dev.chi.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link ClaimCheck} for a chromatic index. It too must use no solver code. */
final class EdgeClaimCheck {
    private EdgeClaimCheck() {}

    /** What is wrong with a claim whose bounds are possible, or null if nothing is found. */
    static @Nullable String fault(Claim claim, Graph graph) {
        if (!Long.valueOf(graph.maxDegree()).equals(claim.maxDegree())) {
            return "max_degree is " + claim.maxDegree() + ", but the graph's is " + graph.maxDegree();
        } else if (claim.lower() > graph.maxDegree() + 1) {
            return "lower is " + claim.lower() + ", but by Vizing's theorem one color over max_degree is enough";
        }
        EdgeEnds edges = new EdgeEnds(graph);
        if (claim.edgeEnds() != null && !lists(claim.edgeEnds(), edges)) {
            return "the edges are not the graph's edges in their order";
        }
        return claim.coloring() == null ? null : coloringFault(claim.coloring(), claim.upper(), edges);
    }

    /** Whether the lower bound is proven by a vertex's degree, or by a component with too many edges for fewer colors. */
    static boolean provesLower(Claim claim, Graph graph) {
        boolean proven = claim.lower() <= graph.maxDegree();
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int root = 0; root < graph.order() && !proven; root = seen.nextClearBit(root)) {
            long order = 0;
            long degrees = 0;
            seen.set(root);
            for (open.push(root); !open.isEmpty(); order++) {
                for (int neighbor : graph.neighbors(open.pop())) {
                    degrees++;
                    if (!seen.get(neighbor)) {
                        seen.set(neighbor);
                        open.push(neighbor);
                    }
                }
            }
            proven = degrees / 2 > (claim.lower() - 1) * (order / 2);
        }
        return proven;
    }

    private static boolean lists(List<Long> ends, EdgeEnds edges) {
        boolean same = ends.size() == 2L * edges.count();
        for (int edge = 0; same && edge < edges.count(); edge++) {
            same = ends.get(2 * edge) == edges.low(edge) + 1L && ends.get(2 * edge + 1) == edges.high(edge) + 1L;
        }
        return same;
    }

    private static @Nullable String coloringFault(List<Long> coloring, long upper, EdgeEnds edges) {
        if (coloring.size() != edges.count()) {
            return "the coloring has " + coloring.size() + " entries for " + edges.count() + " edges";
        }
        BitSet used = new BitSet();
        long[] meetings = new long[2 * edges.count()];
        for (int edge = 0; edge < edges.count(); edge++) {
            long color = coloring.get(edge);
            if (color < 1 || color > upper) {
                return "edge " + (edge + 1) + " has color " + color + ", which is not from 1 to " + upper;
            }
            used.set((int) color);
            meetings[2 * edge] = (edges.low(edge) + 1L) << 32 | color;
            meetings[2 * edge + 1] = (edges.high(edge) + 1L) << 32 | color;
        }
        Arrays.sort(meetings);
        for (int i = 1; i < meetings.length; i++) {
            if (meetings[i] == meetings[i - 1]) {
                return "two edges at vertex " + (meetings[i] >>> 32) + " both have color " + (int) meetings[i];
            }
        }
        return used.cardinality() == upper
                ? null
                : "upper is " + upper + ", but the coloring uses " + used.cardinality();
    }
}
