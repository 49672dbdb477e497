package dev.chi.internal.transform;

import dev.chi.graph.Graph;
import dev.chi.internal.edges.Edges;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A derived graph. Its vertices are the input's vertices, if it has those, and then the input's edges, if it has those,
 * in the order of {@link Edges}.
 */
public enum Transform {
    /** Joins the vertices that are not joined. */
    COMPLEMENT(true, false),
    /** Joins the vertices that are at most two steps apart. */
    SQUARE(true, false),
    /** Joins the vertices and edges that are adjacent or incident. */
    TOTAL(true, true),
    /** The square of the line graph. */
    STRONG(false, true);

    /** What an edge takes while its graph is built, and in the copies that a solve makes. */
    private static final int BYTES_PER_EDGE = 40;

    private final boolean hasVertices;
    private final boolean hasEdges;

    Transform(boolean hasVertices, boolean hasEdges) {
        this.hasVertices = hasVertices;
        this.hasEdges = hasEdges;
    }

    public static Transform named(String name) {
        for (Transform transform : values()) {
            if (transform.name().equalsIgnoreCase(name)) {
                return transform;
            }
        }
        throw new IllegalArgumentException(
                "a derived graph is complement, square, total or strong, not '" + name + "'");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether edges become vertices, so that parallel edges would matter. */
    public boolean colorsEdges() {
        return hasEdges;
    }

    /** The vertices of the graph that is derived from one of this order and size. */
    public long order(int order, long size) {
        return (hasVertices ? order : 0) + (hasEdges ? size : 0);
    }

    /**
     * Takes no memory for a graph that it refuses.
     *
     * @throws BadInput if the derived graph and a solve of it would not fit the Java heap
     */
    public Graph apply(Graph graph) {
        return apply(
                graph, Math.min(Limits.STANDARD.edges(), Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE));
    }

    Graph apply(Graph graph, long maxEdges) {
        Graph derived = order(graph.order(), graph.size()) > Limits.STANDARD.vertices() ? null : build(graph, maxEdges);
        if (derived == null) {
            throw new BadInput("the " + this + (hasEdges ? " graph" : "") + " is too large: the Java heap has room for "
                    + maxEdges + " edges; raise it with -Xmx");
        }
        return derived;
    }

    private @Nullable Graph build(Graph graph, long maxEdges) {
        return switch (this) {
            case COMPLEMENT -> Complement.of(graph, maxEdges);
            case SQUARE -> Squares.ofGraph(graph, maxEdges);
            case TOTAL -> Total.of(graph, maxEdges);
            case STRONG -> Squares.ofLineGraph(graph, maxEdges);
        };
    }

    /**
     * The names of the derived graph's vertices. An edge is called {@code u-v}. If a name has a dash itself, the ends
     * are parted by spaces and more dashes than any name has, so that different vertices never look the same.
     */
    public List<String> names(Graph graph, List<String> names) {
        if (!hasEdges) {
            return names;
        }
        String dashes = "-";
        for (String name : names) {
            while (name.contains(dashes)) {
                dashes += "-";
            }
        }
        String joint = dashes.length() == 1 ? dashes : " " + dashes + " ";
        Edges edges = new Edges(graph);
        int first = hasVertices ? graph.order() : 0;
        return new AbstractList<>() {
            @Override
            public String get(int v) {
                int edge = v - first;
                return edge < 0 ? names.get(v) : names.get(edges.low(edge)) + joint + names.get(edges.high(edge));
            }

            @Override
            public int size() {
                return first + edges.count();
            }
        };
    }
}
