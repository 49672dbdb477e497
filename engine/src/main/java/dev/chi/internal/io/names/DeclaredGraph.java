package dev.chi.internal.io.names;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A graph from a format that declares its nodes by id, perhaps after the edges that end at them, and may label them. */
public final class DeclaredGraph {
    private final LineInput input;
    private final ParallelEdges parallel;
    private final GraphBuilder builder = Graph.builder(0);
    private final Map<String, Integer> vertices = new HashMap<>();
    private final List<String> ids = new ArrayList<>();

    /** The nodes that edges have named before their declaration, with the line of the first such edge. */
    private final Map<String, Long> undeclared = new LinkedHashMap<>();

    private final Map<Integer, String> names = new HashMap<>();
    private long edges;

    public DeclaredGraph(LineInput input) {
        this.input = input;
        this.parallel = new ParallelEdges(input.limits);
    }

    /** The vertex of a node's one declaration. */
    public int declare(String id, long line) {
        if (vertices.containsKey(id) && undeclared.remove(id) == null) {
            throw new BadInput(line, "two nodes have the id " + BadInput.quote(id));
        }
        return vertex(id);
    }

    /** The vertex at one end of an edge, which has to be declared before {@link #build}. */
    public int end(String id, long line) {
        if (!vertices.containsKey(id)) {
            undeclared.put(id, line);
        }
        return vertex(id);
    }

    /** The vertex of an id that needs no declaration. */
    public int vertex(String id) {
        return vertices.computeIfAbsent(id, unused -> {
            input.limits.checkVertices(ids.size() + 1L);
            ids.add(id);
            return builder.addVertex();
        });
    }

    /** Names a vertex, unless it has a name. */
    public void label(int vertex, String name) {
        if (!name.isEmpty()) {
            names.putIfAbsent(vertex, name);
        }
    }

    /** As {@link #join(int, int, long)}, for an edge to which another may be parallel. Opposite arcs are one edge. */
    public void join(int u, int v, long line, boolean directed) {
        parallel.edge(u, v, directed);
        join(u, v, line);
    }

    /** Adds an edge, or warns of a loop. */
    public void join(int u, int v, long line) {
        if (u == v) {
            input.warnings.loop(line);
        } else {
            input.limits.checkEdges(++edges);
            builder.addEdge(u, v);
        }
    }

    /** The graph, without text. Its labels are the nodes' names if each has its own, and else their ids. */
    public Entry.Parsed build(long line) {
        if (!undeclared.isEmpty()) {
            Map.Entry<String, Long> first = undeclared.entrySet().iterator().next();
            throw new BadInput(
                    first.getValue(),
                    "an edge ends at " + BadInput.quote(first.getKey()) + ", but no node has that id");
        }
        String[] labels = ids.toArray(String[]::new);
        if (new HashSet<>(names.values()).size() == labels.length) {
            names.forEach((vertex, name) -> labels[vertex] = name);
        }
        parallel.check(line, vertex -> labels[vertex]);
        return new Entry.Parsed(line, builder.build(), List.of(labels), null);
    }
}
