package dev.chi.cli.draw;

import dev.chi.Explanation;
import dev.chi.Result;
import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solved graph, and what a picture calls it and its vertices. */
final class ColoredGraph {
    final String title;
    final Graph graph;
    final int lower;
    final int upper;
    final boolean edgesColored;
    private final @Nullable List<String> names;
    private final int[] colors;
    /** Why the highlighted vertices need the colors; null if none are to be highlighted. */
    final @Nullable String reason;

    private final BitSet highlighted = new BitSet();

    /** If edges are colored, their ends in the order of their colors, which is ascending. */
    private final long[] edges;

    /** Without names, the vertices are numbered from 1. */
    ColoredGraph(String title, Graph graph, @Nullable List<String> names, Result result, boolean edgesColored) {
        this.title = title;
        this.graph = graph;
        this.names = names;
        this.lower = result.lower();
        this.upper = result.upper();
        this.colors = result.coloring();
        this.reason = result.explanation().map(Explanation::reason).orElse(null);
        result.explanation().ifPresent(why -> why.vertices().forEach(highlighted::set));
        this.edgesColored = edgesColored;
        this.edges = edgesColored
                ? Paths.edges(graph).stream()
                        .mapToLong(edge -> key(edge[0], edge[1]))
                        .toArray()
                : new long[0];
    }

    String name(int vertex) {
        return names == null ? Integer.toString(vertex + 1) : names.get(vertex);
    }

    boolean highlighted(int vertex) {
        return highlighted.get(vertex);
    }

    /** From 1, or {@link Inks#NONE} if the edges are colored. */
    int color(int vertex) {
        return edgesColored ? Inks.NONE : colors[vertex];
    }

    /** From 1, or {@link Inks#NONE} if the vertices are colored. The lower end comes first. */
    int color(int u, int v) {
        return edgesColored ? colors[Arrays.binarySearch(edges, key(u, v))] : Inks.NONE;
    }

    /** How many vertices or edges have each color, by color number. */
    int[] classSizes() {
        int[] sizes = new int[upper + 1];
        Arrays.stream(colors).forEach(color -> sizes[color]++);
        return sizes;
    }

    private static long key(int u, int v) {
        return (long) u << 32 | v;
    }

    String verdict() {
        String chi = edgesColored ? "χ′" : "χ";
        return lower == upper ? chi + " = " + upper : lower + " ≤ " + chi + " ≤ " + upper + ", not proven optimal";
    }
}
