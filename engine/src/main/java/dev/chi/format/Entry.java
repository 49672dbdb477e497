package dev.chi.format;

import dev.chi.graph.Graph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One record of a source: a graph, or the reason why it could not be read. */
public sealed interface Entry {
    /** The line on which the record starts or its fault lies, from 1; 0 if no line applies. */
    long line();

    /**
     * A graph that was read.
     *
     * @param labels the vertex names in vertex order, where the input names its vertices
     * @param text the record as it stood in the input, ending in a line feed, if the reader was asked to keep it
     */
    record Parsed(
            long line,
            Graph graph,
            @Nullable List<String> labels,
            @Nullable String text) implements Entry {}

    /**
     * A record, or the rest of a source, that could not be read.
     *
     * @param message names the file, the line and the cause
     */
    record Malformed(long line, String message) implements Entry {}
}
