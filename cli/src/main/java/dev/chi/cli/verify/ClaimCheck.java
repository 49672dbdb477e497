package dev.chi.cli.verify;

import dev.chi.checker.Heading;
import dev.chi.graph.Graph;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a claim from the definitions. It must use no solver code, or it would share the faults it is to find. */
final class ClaimCheck {
    private ClaimCheck() {}

    /** What is wrong with the claim, or null if nothing is found. */
    static @Nullable String fault(Claim claim, Graph graph, @Nullable List<String> labels) {
        if (claim.order() != graph.order() || claim.size() != graph.size()) {
            return "the record has n = " + claim.order() + " and m = " + claim.size() + ", but the graph has n = "
                    + graph.order() + " and m = " + graph.size();
        }
        if (claim.labels() != null && !claim.labels().equals(labels)) {
            return "the labels are not the graph's vertex names";
        }
        String fault = boundsFault(claim);
        if (claim.maxDegree() != null) {
            return fault != null ? fault : EdgeClaimCheck.fault(claim, graph);
        }
        if (fault == null && claim.coloring() != null) {
            fault = coloringFault(claim.coloring(), claim.upper(), graph);
        }
        if (fault == null && claim.clique() != null) {
            fault = cliqueFault(claim.clique(), claim.lower(), graph);
        }
        return fault;
    }

    /** How the claim conflicts with what its certificate has proven, or null if it does not. */
    static @Nullable String fault(Claim claim, Heading proven) {
        if (proven.edges() != (claim.maxDegree() != null)) {
            return "its certificate is about coloring " + (proven.edges() ? "edges" : "vertices");
        } else if (proven.bound() > claim.upper()) {
            return "upper is " + claim.upper() + ", but the certificate proves that " + proven.bound() + " are needed";
        } else if (claim.certified() != null && claim.certified() > proven.bound()) {
            return "certified is " + claim.certified() + ", but the certificate proves only " + proven.bound();
        }
        return null;
    }

    /** Whether a faultless claim's lower bound is proven: by its clique, or by a vertex, an edge or an odd cycle. */
    static boolean provesLower(Claim claim, Graph graph) {
        if (claim.maxDegree() != null) {
            return EdgeClaimCheck.provesLower(claim, graph);
        }
        return claim.clique() != null
                || claim.lower() <= Math.min(1, graph.order())
                || (claim.lower() == 2 && graph.size() > 0)
                || (claim.lower() == 3 && hasOddCycle(graph));
    }

    private static @Nullable String boundsFault(Claim claim) {
        long items = claim.maxDegree() == null ? claim.order() : claim.size();
        if (claim.lower() < 0 || claim.lower() > claim.upper() || claim.upper() > items) {
            return "the bounds " + claim.lower() + ".." + claim.upper() + " are impossible";
        }
        Long chi = claim.chi();
        boolean consistent = claim.status().equals("optimal")
                ? chi != null && chi == claim.lower() && chi == claim.upper()
                : chi == null;
        return consistent
                ? null
                : "status " + claim.status() + " does not go with chi = " + chi + " and the bounds " + claim.lower()
                        + ".." + claim.upper();
    }

    private static @Nullable String coloringFault(List<Long> coloring, long upper, Graph graph) {
        if (coloring.size() != graph.order()) {
            return "the coloring has " + coloring.size() + " entries for " + graph.order() + " vertices";
        }
        BitSet used = new BitSet();
        for (int v = 0; v < graph.order(); v++) {
            long color = coloring.get(v);
            if (color < 1 || color > upper) {
                return "vertex " + (v + 1) + " has color " + color + ", which is not from 1 to " + upper;
            }
            used.set((int) color);
            for (int neighbor : graph.neighbors(v)) {
                if (coloring.get(neighbor) == color) {
                    return "adjacent vertices " + (v + 1) + " and " + (neighbor + 1) + " both have color " + color;
                }
            }
        }
        return used.cardinality() == upper
                ? null
                : "upper is " + upper + ", but the coloring uses " + used.cardinality();
    }

    private static @Nullable String cliqueFault(List<Long> clique, long lower, Graph graph) {
        if (clique.size() != lower) {
            return "lower is " + lower + ", but the clique has " + clique.size() + " vertices";
        }
        for (int i = 0; i < clique.size(); i++) {
            long vertex = clique.get(i);
            if (vertex < 1 || vertex > graph.order()) {
                return "the clique has vertex " + vertex + ", which is not from 1 to " + graph.order();
            }
            for (long earlier : clique.subList(0, i)) {
                if (!graph.adjacent((int) earlier - 1, (int) vertex - 1)) {
                    return "vertices " + earlier + " and " + vertex + " of the clique are not adjacent";
                }
            }
        }
        return null;
    }

    private static boolean hasOddCycle(Graph graph) {
        int[] side = new int[graph.order()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int root = 0; root < side.length; root++) {
            if (side[root] == 0) {
                side[root] = 1;
                open.push(root);
            }
            while (!open.isEmpty()) {
                int v = open.pop();
                for (int neighbor : graph.neighbors(v)) {
                    if (side[neighbor] == side[v]) {
                        return true;
                    } else if (side[neighbor] == 0) {
                        side[neighbor] = -side[v];
                        open.push(neighbor);
                    }
                }
            }
        }
        return false;
    }
}
