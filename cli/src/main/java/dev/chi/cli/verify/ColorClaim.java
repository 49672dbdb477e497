package dev.chi.cli.verify;

import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Terms;
import dev.chi.cli.text.Quoting;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A saved record of {@code chi color}, and its check against the user's own lists. Nothing in it is trusted yet.
 *
 * @param clash vertices numbered from 1
 * @param constrained those of them whose lists the record blames
 */
record ColorClaim(
        String source,
        long index,
        String status,
        long order,
        long size,
        long colors,
        @Nullable List<String> coloring,
        @Nullable List<String> labels,
        List<Long> clash,
        List<Long> constrained)
        implements SavedRecord {

    /** What is wrong with the record, short of its certificate, or null. */
    @Nullable
    String fault(Graph graph, Terms terms) {
        Names names = terms.colors();
        if (order != graph.order() || size != graph.size()) {
            return "the record has n = " + order + " and m = " + size + ", but the graph has n = " + graph.order()
                    + " and m = " + graph.size();
        } else if (labels != null && !labels.equals(terms.vertices().given())) {
            return "the labels are not the graph's vertex names";
        } else if (colors < 0 || colors > Integer.MAX_VALUE / 2 || (names != null && names.count() != colors)) {
            return "the record has " + colors + " colors, which is not what --colors or the lists give";
        } else if (coloring != null) {
            return status.equals("impossible")
                    ? "it is impossible, but has a coloring"
                    : coloringFault(coloring, graph, terms);
        } else if (status.equals("colored") && order > 0) {
            return "it is colored, but has no coloring";
        } else if (Set.copyOf(clash).size() < clash.size() || clash.stream().anyMatch(v -> v < 1 || v > order)) {
            return "the clash is not a set of the graph's vertices";
        }
        return null;
    }

    private @Nullable String coloringFault(List<String> given, Graph graph, Terms terms) {
        if (given.size() != graph.order()) {
            return "the coloring has " + given.size() + " colors for " + graph.order() + " vertices";
        }
        Names names = terms.colors();
        Map<String, Integer> numbers = new HashMap<>();
        int[] classes = new int[graph.order()];
        for (int v = 0; v < classes.length; v++) {
            classes[v] =
                    numbers.computeIfAbsent(given.get(v), name -> names == null ? numbers.size() : names.find(name));
            if (classes[v] < 0 || classes[v] >= colors || !terms.permits(v, classes[v] + 1)) {
                return Quoting.plain("vertex " + terms.vertices().of(v) + " may not take the color " + given.get(v));
            }
            for (int u : graph.neighbors(v)) {
                if (u < v && classes[u] == classes[v]) {
                    return Quoting.plain(
                            "the adjacent vertices " + terms.vertices().of(u) + " and "
                                    + terms.vertices().of(v) + " have the same color");
                }
            }
        }
        return null;
    }

    /**
     * The graph that a certificate of a faultless record is about: the clash, then a clique of the colors that it may take,
     * each joined to the blamed vertices that may not. A coloring within the lists would color it with the clique's colors.
     */
    Graph clashGraph(Graph graph, Terms terms) {
        Graph part = graph.induced(clash.stream().mapToInt(v -> (int) (v - 1)).toArray());
        List<Integer> vertices = clash.stream().map(v -> (int) (v - 1)).toList();
        Set<Integer> blamed = constrained.stream().map(v -> (int) (v - 1)).collect(Collectors.toSet());
        int[] usable = terms.usable((int) colors, vertices, blamed);
        GraphBuilder builder = Graph.builder(part.order() + usable.length);
        for (int v = 0; v < part.order(); v++) {
            for (int u : part.neighbors(v)) {
                builder.addEdge(u, v);
            }
            for (int member = 0; member < usable.length && blamed.contains(vertices.get(v)); member++) {
                if (!terms.permits(vertices.get(v), usable[member])) {
                    builder.addEdge(v, part.order() + member);
                }
            }
        }
        for (int v = part.order(); v < builder.order(); v++) {
            for (int u = part.order(); u < v; u++) {
                builder.addEdge(u, v);
            }
        }
        return builder.build();
    }
}
