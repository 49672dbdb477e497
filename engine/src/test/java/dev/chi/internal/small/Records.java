package dev.chi.internal.small;

import dev.chi.format.Graph6;
import dev.chi.graph.Graph;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/** Graphs as a block of graph6 or sparse6 lines, with the slack that the reader leaves after one. */
final class Records {
    static final int SLACK = 16;

    private Records() {}

    static byte[] of(List<Graph> graphs) {
        return of(graphs, Graph6::encode);
    }

    static byte[] of(List<Graph> graphs, Function<Graph, String> code) {
        StringBuilder lines = new StringBuilder();
        graphs.forEach(graph -> lines.append(code.apply(graph)).append('\n'));
        return lines.append("\0".repeat(SLACK)).toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
