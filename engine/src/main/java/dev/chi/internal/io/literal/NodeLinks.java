package dev.chi.internal.io.literal;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.names.DeclaredGraph;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of networkx, D3, Cytoscape, graphology and the JSON Graph Format: records of nodes, and of their links. */
final class NodeLinks {
    private final LineInput input;
    private final DeclaredGraph graph;
    private int order;
    private boolean numberedIds;
    private boolean undirected;

    private NodeLinks(LineInput input) {
        this.input = input;
        this.graph = new DeclaredGraph(input);
    }

    /** The graph, or null if the value does not have both nodes and links. */
    static Entry.@Nullable Parsed read(Literal value, LineInput input, long line) {
        Literal nodes = value.isDictionary() ? value.get("nodes", "vertices") : null;
        Literal links = value.isDictionary() ? value.get("links", "edges", "adjacency") : null;
        if (nodes == null || nodes.isNumber() || links == null) {
            Literal inner = value.isDictionary() ? value.get("elements", "graph") : null;
            return inner == null ? null : read(inner, input, line);
        }
        if (!(nodes instanceof Literal.Group) || !links.isList()) {
            throw (links.isList() ? nodes : links).unexpected("a list of nodes and a list of links");
        }
        Literal directed = value.get("directed");
        if (directed != null && directed.text().equalsIgnoreCase("true")) {
            input.warnings.direction(line);
        }
        NodeLinks reader = new NodeLinks(input);
        // Without a word on direction, the links may give each edge from both ends.
        reader.undirected = directed != null && directed.text().equalsIgnoreCase("false");
        SizeKeys size = new SizeKeys(value);
        if (size.vertices >= 0 && size.vertices != nodes.items().size()) {
            throw new BadInput(
                    line,
                    "the file states " + size.vertices + " vertices, but lists "
                            + nodes.items().size());
        }
        boolean adjacency = value.get("links", "edges") == null;
        size.checkEdges(adjacency ? size.edges : links.items().size(), input, line);
        return reader.read(nodes.items(), links.items(), adjacency, line);
    }

    private Entry.Parsed read(List<Literal> nodes, List<Literal> links, boolean adjacency, long line) {
        for (int i = 0; i < nodes.size(); i++) {
            declare(nodes.get(i), i, line);
        }
        if (adjacency && links.size() != nodes.size()) {
            throw new BadInput(line, nodes.size() + " nodes have " + links.size() + " lists of neighbors");
        }
        PastedGraph.refuseIfMatrix(adjacency ? links : List.of());
        for (int i = 0; i < links.size(); i++) {
            if (adjacency) {
                for (Literal neighbor : links.get(i).items()) {
                    Literal id = neighbor.isDictionary() ? neighbor.get("id") : null;
                    graph.join(i, graph.end((id == null ? neighbor : id).name(), line), line, true);
                }
            } else {
                List<Literal> ends = ends(links.get(i), input);
                graph.join(end(ends.get(0), line), end(ends.get(1), line), line, !undirected);
            }
        }
        return graph.build(line);
    }

    private void declare(Literal node, int index, long line) {
        Literal record = unwrap(node instanceof Literal.Link link ? link.right() : node);
        Literal id = node instanceof Literal.Link link
                ? link.left()
                : record.isDictionary() ? record.get("id", "key", "name") : node;
        String name = id == null ? Integer.toString(index) : id.name();
        order++;
        numberedIds |= CellValue.wholeNumber(name) >= 0;
        Literal label = record.isDictionary() ? record.get("label", "name") : null;
        graph.label(graph.declare(name, line), label == null ? "" : label.text());
    }

    /** D3 and early networkx refer to a node by its place in the list, which shows where no id is a number. */
    private int end(Literal end, long line) {
        long place = numberedIds || !end.isNumber() ? -1 : CellValue.wholeNumber(end.text());
        return place >= 0 && place < order ? (int) place : graph.end(end.name(), line);
    }

    static Literal unwrap(Literal record) {
        Literal data = record.isDictionary() && record.get("id", "source") == null ? record.get("data") : null;
        return data == null ? record : data;
    }

    /** The two ends of an edge in any notation: a record, a tuple with a weight or label, an arrow or a call. */
    static List<Literal> ends(Literal edge, LineInput input) {
        if (edge instanceof Literal.Link link && link.operator().endsWith("->")) {
            if (link.operator().equals("->")) {
                input.warnings.direction(input.line);
            }
            return List.of(link.left(), link.right());
        }
        if (edge.isDictionary()) {
            Literal record = unwrap(edge);
            Literal source = record.get("source", "from", "src");
            Literal target = record.get("target", "to", "dst");
            if (source == null || target == null) {
                throw edge.unexpected("an edge with a source and a target");
            }
            if (record.get("weight") != null) {
                input.warnings.weight(input.line);
            }
            return List.of(source, target);
        }
        boolean call =
                edge.function().equals("UndirectedEdge") || edge.function().equals("DirectedEdge");
        if (!(call || edge.isList()) || edge.items().size() < 2 || edge.items().size() > 3) {
            throw edge.unexpected("an edge");
        }
        if (edge.function().equals("DirectedEdge")) {
            input.warnings.direction(input.line);
        }
        Literal extra = edge.items().get(edge.items().size() - 1);
        if (edge.items().size() == 3 && (extra.isNumber() || extra.isDictionary())) {
            input.warnings.weight(input.line);
        }
        return edge.items();
    }
}
