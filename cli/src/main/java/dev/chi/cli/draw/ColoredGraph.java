package dev.chi.cli.draw;

import dev.chi.Result;
import dev.chi.graph.Graph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solved graph, and what a picture calls it and its vertices. */
public final class ColoredGraph {
    final String title;
    final Graph graph;
    final int lower;
    final int upper;
    private final @Nullable List<String> names;
    private final int[] colors;

    /** Without names, the vertices are numbered from 1. */
    public ColoredGraph(String title, Graph graph, @Nullable List<String> names, Result result) {
        this.title = title;
        this.graph = graph;
        this.names = names;
        this.lower = result.lower();
        this.upper = result.upper();
        this.colors = result.coloring();
    }

    String name(int vertex) {
        return names == null ? Integer.toString(vertex + 1) : names.get(vertex);
    }

    /** From 1. */
    int color(int vertex) {
        return colors[vertex];
    }

    String verdict() {
        return lower == upper ? "χ = " + upper : lower + " ≤ χ ≤ " + upper + ", not proven optimal";
    }
}
