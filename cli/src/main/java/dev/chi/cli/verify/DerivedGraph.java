package dev.chi.cli.verify;

import dev.chi.cli.options.Converter;
import dev.chi.cli.text.EdgeEnds;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.record.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The graphs of {@code --of}, built from their definitions and not by the solver's code. */
enum DerivedGraph {
    COMPLEMENT,
    SQUARE,
    TOTAL,
    STRONG;

    private static final long MAX_EDGES =
            Math.min(1_000_000_000, Runtime.getRuntime().maxMemory() / 32);

    /** The derived graph would not fit in memory. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static final class Names extends Converter<DerivedGraph> {
        Names() {
            super(text -> Spelling.parse(values(), text));
        }
    }

    /** The total graph is the square of the subdivision, whose new vertices come last. */
    Entry.Parsed of(Entry.Parsed input) {
        Graph graph = input.graph();
        Graph derived =
                switch (this) {
                    case COMPLEMENT -> complement(graph);
                    case SQUARE -> square(graph, 0);
                    case TOTAL -> square(subdivision(graph), 0);
                    case STRONG -> square(square(subdivision(graph), graph.order()), 0);
                };
        return new Entry.Parsed(
                input.line(), derived, this == TOTAL || this == STRONG ? names(input) : input.labels(), null);
    }

    private static Graph complement(Graph graph) {
        checkSize(graph.order() * (graph.order() - 1L) / 2 - graph.size());
        GraphBuilder builder = Graph.builder(graph.order());
        for (int v = 0; v < graph.order(); v++) {
            for (int u = 0; u < v; u++) {
                if (!graph.adjacent(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    private static Graph subdivision(Graph graph) {
        EdgeEnds edges = new EdgeEnds(graph);
        GraphBuilder builder = Graph.builder(graph.order() + edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            builder.addEdge(edges.low(edge), graph.order() + edge).addEdge(edges.high(edge), graph.order() + edge);
        }
        return builder.build();
    }

    /** The square without the vertices before {@code first}. Of a subdivision's, that leaves the line graph. */
    private static Graph square(Graph graph, int first) {
        GraphBuilder builder = Graph.builder(graph.order() - first);
        int[] joinedTo = new int[graph.order()];
        long size = 0;
        for (int v = first; v < graph.order(); v++) {
            for (int between : graph.neighbors(v)) {
                for (int rank = -1; rank < graph.degree(between); rank++) {
                    int u = rank < 0 ? between : graph.neighbor(between, rank);
                    if (u >= first && u < v && joinedTo[u] != v) {
                        joinedTo[u] = v;
                        checkSize(++size);
                        builder.addEdge(u - first, v - first);
                    }
                }
            }
        }
        return builder.build();
    }

    private static void checkSize(long edges) {
        if (edges > MAX_EDGES) {
            throw new TooLarge();
        }
    }

    private List<String> names(Entry.Parsed input) {
        List<String> labels = input.labels();
        List<String> own = labels != null
                ? labels
                : IntStream.rangeClosed(1, input.graph().order())
                        .mapToObj(Integer::toString)
                        .toList();
        int dashes = 1;
        for (String name : own) {
            while (name.contains("-".repeat(dashes))) {
                dashes++;
            }
        }
        String joint = dashes == 1 ? "-" : " " + "-".repeat(dashes) + " ";
        List<String> names = new ArrayList<>(this == TOTAL ? own : List.of());
        EdgeEnds edges = new EdgeEnds(input.graph());
        for (int edge = 0; edge < edges.count(); edge++) {
            names.add(own.get(edges.low(edge)) + joint + own.get(edges.high(edge)));
        }
        return names;
    }
}
