package dev.chi.internal.io.dot;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.names.DeclaredGraph;
import dev.chi.internal.io.words.Tokens;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Graphviz's DOT, one graph for each {@code graph} or {@code digraph}.
 *
 * <p>JGraphT's importer (1.5.3) is not used because it loses edges without a word: it finds none in
 * {@code a; b; x -- {a b}}.
 */
public final class DotParser implements EntryParser {
    private final LineInput input;
    private final Tokens tokens;
    private DeclaredGraph graph;

    /** Whether the graph says that a repeated edge is the same edge. */
    private boolean strict;

    /** The subgraphs that enclose the current statement, the innermost first. */
    private final Deque<Subgraph> open = new ArrayDeque<>();

    /** A subgraph that is opened again under its name goes on with the vertices that it has. */
    private record Subgraph(Set<Integer> vertices, Map<String, Subgraph> named) {
        Subgraph() {
            this(new LinkedHashSet<>(), new HashMap<>());
        }
    }

    public DotParser(LineInput input) {
        this.input = input;
        this.tokens = new Tokens(input, Tokens.Syntax.DOT);
        this.graph = new DeclaredGraph(input);
    }

    /** Whether the first tokens open a graph, whatever comments stand before and between them. */
    public static boolean recognises(LineInput sample) {
        Tokens tokens = new Tokens(sample, Tokens.Syntax.DOT);
        try {
            tokens.accept("strict");
            if (!tokens.accept("graph") && !tokens.accept("digraph")) {
                return false;
            }
            if (tokens.isValue()) {
                tokens.value("a name");
            }
            // Python prints an edge from a vertex named "graph" with attributes in single quotes.
            return tokens.accept("{") && !tokens.is("'");
        } catch (BadInput e) {
            // Only DOT opens with such a comment, which may be longer than the sample.
            return String.valueOf(e.getMessage()).contains("comment");
        }
    }

    @Override
    public @Nullable Entry next() {
        tokens.startRecord();
        if (tokens.atEnd()) {
            return null;
        }
        long line = input.line;
        graph = new DeclaredGraph(input);
        strict = tokens.accept("strict");
        if (!tokens.accept("digraph")) {
            tokens.expect("graph");
        }
        if (tokens.isValue()) {
            id();
        }
        statements(new Subgraph());
        if (!tokens.atLineEnd()) {
            tokens.accept(";");
        }
        return tokens.withText(graph.build(line), true);
    }

    private void statements(Subgraph parent) {
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.accept("graph") || tokens.accept("node") || tokens.accept("edge")) {
                attributes(List.of());
            } else if (!tokens.accept(";")) {
                statement(parent);
            }
        }
    }

    private void statement(Subgraph parent) {
        boolean nodes = !startsSubgraph();
        String first = nodes ? id() : "";
        if (nodes && tokens.accept("=")) {
            id();
            return;
        }
        Collection<Integer> tails = nodes ? nodes(first) : subgraph(parent);
        while (tokens.is("--") || tokens.is("->")) {
            boolean directed = !tokens.accept("--") && tokens.accept("->");
            if (directed) {
                input.warnings.direction(input.line);
            }
            Collection<Integer> heads = startsSubgraph() ? subgraph(parent) : nodes(id());
            for (int head : tails.isEmpty() ? tails : heads) {
                for (int tail : tails) {
                    if (strict) {
                        graph.join(tail, head, input.line);
                    } else {
                        graph.join(tail, head, input.line, directed);
                    }
                }
            }
            tails = heads;
            nodes = false;
        }
        attributes(nodes ? tails : List.of());
    }

    private boolean startsSubgraph() {
        return tokens.is("{") || tokens.is("subgraph");
    }

    private Set<Integer> subgraph(Subgraph parent) {
        Subgraph subgraph = tokens.accept("subgraph") && tokens.isValue()
                ? parent.named().computeIfAbsent(id(), unused -> new Subgraph())
                : new Subgraph();
        open.push(subgraph);
        Limits.checkDepth(open.size());
        if (tokens.is("{")) {
            statements(subgraph);
        }
        return open.pop().vertices();
    }

    /** Nodes with commas between them, each perhaps with a port. */
    private Set<Integer> nodes(String first) {
        Set<Integer> nodes = new LinkedHashSet<>();
        for (String id = first; id != null; id = tokens.accept(",") ? id() : null) {
            nodes.add(graph.vertex(id));
            while (tokens.accept(":")) {
                id();
            }
        }
        open.forEach(subgraph -> subgraph.vertices().addAll(nodes));
        return nodes;
    }

    private void attributes(Collection<Integer> nodes) {
        while (tokens.accept("[")) {
            while (!tokens.accept("]")) {
                String key = id();
                String value = tokens.accept("=") ? id() : "";
                if (key.equals("weight")) {
                    input.warnings.weight(input.line);
                } else if ((key.equals("label") || key.equals("name")) && nodes.size() == 1 && !value.contains("\\N")) {
                    graph.label(nodes.iterator().next(), value);
                }
                if (!tokens.accept(",")) {
                    tokens.accept(";");
                }
            }
        }
    }

    private String id() {
        boolean quoted = tokens.isString();
        StringBuilder id = new StringBuilder(tokens.value("a name"));
        if (!quoted && id.charAt(0) == '-' && id.charAt(1) > '9') {
            throw new BadInput("expected -- or -> before " + BadInput.quote(id.substring(1))
                    + "; a name with a hyphen needs quotes");
        }
        while (quoted && tokens.accept("+")) {
            id.append(tokens.value("a string"));
        }
        return id.toString();
    }
}
