package dev.chi.internal.io.literal;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.literal.Literal.Link;
import dev.chi.internal.io.names.Mutuality;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.table.TableParser;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects one graph from lists and dictionaries, whose meaning it takes from their shape unless the options give it. */
final class PastedGraph {
    private static final Pattern GAP = Pattern.compile("(?i)none|null|(np\\.)?(nan|inf(inity)?)");

    private final LineInput input;
    private final InputFormat requested;
    private final NamedGraph graph;
    private final long line;
    private final Predicate<Literal> isVariable;

    /** The vertices that were listed apart from the edges. */
    private final Set<String> declared = new HashSet<>();

    private long statedOrder = -1;
    private boolean unnamed;
    private boolean pairs;

    /** Whether the code says that an edge which is listed again, from either end, is another. */
    boolean multigraph;

    PastedGraph(LineInput input, long line, Predicate<Literal> isVariable) {
        this.isVariable = isVariable;
        this.input = input;
        this.requested = input.options.format();
        this.graph = new NamedGraph(input);
        this.line = line;
    }

    void stateOrder(long order) {
        statedOrder = order;
    }

    /** A vertex may come with its attributes, as {@code (1, {'size': 2})}. */
    void addVertices(List<Literal> vertices) {
        for (Literal vertex : vertices) {
            boolean attributed = vertex.items().size() == 2
                    && vertex.items().get(1) instanceof Literal.Group group
                    && group.bracket() == '{'
                    && !vertex.isDictionary();
            declared.add(
                    graph.names.labels().get(vertex(attributed ? vertex.items().get(0) : vertex)));
        }
    }

    void addEdges(List<Literal> edges) {
        for (Literal edge : edges) {
            List<Literal> ends = NodeLinks.ends(edge, input);
            graph.join(vertex(ends.get(0)), vertex(ends.get(1)));
            if (multigraph) {
                graph.join(vertex(ends.get(1)), vertex(ends.get(0)));
            }
            pairs = true;
        }
    }

    /** Adds a dictionary of neighbors, or a list of edges, matrix rows or neighbors. */
    void add(Literal data) {
        if (data.isDictionary() || isRules(data)) {
            addDictionary(data);
        } else if (!data.isList()) {
            throw data.unexpected("a list of edges or a dictionary of neighbors (nothing is evaluated)");
        } else if (requested == InputFormat.GROUPS) {
            data.items().forEach(this::addGroup);
        } else if (requested == InputFormat.ADJACENCY_MATRIX
                || (requested != InputFormat.EDGE_LIST && isMatrix(data.items()))) {
            addMatrix(data.items());
        } else if (requested == InputFormat.EDGE_LIST || !addedByPosition(data.items())) {
            data.items().forEach(this::refuseIfNoEdge);
            doubtTriples(data.items());
            addEdges(data.items());
        }
    }

    /** Mathematica's {@code {1 -> {2, 3}, ...}}. */
    private static boolean isRules(Literal data) {
        return !data.items().isEmpty()
                && data.items().stream()
                        .allMatch(item -> item instanceof Link link
                                && link.operator().equals("->")
                                && !link.left().isList()
                                && link.right().isList());
    }

    /** Three ascending whole numbers in every row are likelier three vertices than an edge and its weight. */
    private void doubtTriples(List<Literal> rows) {
        boolean triples = rows.stream().allMatch(row -> {
            long[] numbers = row.items().stream()
                    .mapToLong(item -> CellValue.wholeNumber(item.text()))
                    .toArray();
            return numbers.length == 3
                    && numbers[0] >= 0
                    && numbers[0] < numbers[1]
                    && numbers[1] < numbers[2]
                    && numbers[2] <= 3L * rows.size();
        });
        if (triples && !rows.isEmpty() && requested != InputFormat.EDGE_LIST) {
            throw layoutDoubt(
                    "the third number may be a weight, or a vertex", InputFormat.EDGE_LIST, InputFormat.GROUPS);
        }
    }

    private Doubt layoutDoubt(String question, InputFormat... layouts) {
        return new Doubt(
                line,
                question,
                Stream.of(layouts)
                        .map(layout -> new Answer(
                                layout == InputFormat.GROUPS
                                        ? "each list holds items that all conflict"
                                        : layout == InputFormat.EDGE_LIST
                                                ? "each list is an edge"
                                                : "each list holds the neighbors of a vertex",
                                options -> options.withFormat(layout)))
                        .toList());
    }

    private void refuseIfNoEdge(Literal row) {
        List<Literal> items = row.isList() ? row.items() : List.of();
        boolean third = items.size() == 3
                && items.get(2) instanceof Literal.Atom atom
                && !atom.text().equals("None")
                && !atom.isNumber()
                && !items.get(1).isNumber();
        if (requested != InputFormat.EDGE_LIST && (third || items.size() == 1 || items.size() > 3)) {
            throw row.unexpected("an edge (--input-format groups reads each list as items that all conflict)");
        }
        if (row instanceof Literal.Group group
                && group.bracket() == '['
                && items.stream().anyMatch(Literal::isList)) {
            throw row.unexpected("an edge (write each graph's list on a line of its own)");
        }
        if (items.size() == 3
                && items.get(2).isNumber()
                && CellValue.of(items.get(2).text()) == CellValue.ZERO
                && requested != InputFormat.EDGE_LIST) {
            throw new Doubt(
                    input.line,
                    "a weight of 0 may say that there is no edge",
                    new Answer(
                            "without those pairs",
                            options -> options.withFormat(InputFormat.EDGE_LIST)
                                    .withColumns("1", "2")
                                    .withRows(List.of("3!=" + items.get(2).text()))),
                    new Answer("all pairs are edges", options -> options.withFormat(InputFormat.EDGE_LIST)));
        }
    }

    private void addDictionary(Literal dictionary) {
        Literal edges = dictionary.get("edges", "links");
        if (edges == null && dictionary.get("nodes", "vertices") != null) {
            throw dictionary.unexpected("\"links\" or \"edges\" beside the nodes");
        }
        if (edges != null && edges.items().stream().allMatch(edge -> !(edge instanceof Literal.Atom))) {
            addMembers(dictionary, edges);
            return;
        }
        List<Link> rows = new ArrayList<>();
        for (Literal item : dictionary.items()) {
            if (!(item instanceof Link row)
                    || !(row.right().isList() || row.right().isDictionary())) {
                throw item.unexpected("a vertex with a list of its neighbors");
            }
            rows.add(row);
        }
        if (requested == InputFormat.GROUPS) {
            rows.forEach(row -> addGroup(row.right()));
        } else {
            addNeighbors(rows);
        }
    }

    /** An object of edges and no nodes, which may state their number. */
    private void addMembers(Literal object, Literal edges) {
        SizeKeys size = new SizeKeys(object);
        if (size.vertices < 0 && size.unknown != null) {
            throw size.unknown.unexpected("\"n\" as the key of the number of vertices, or no such number");
        }
        statedOrder = size.vertices < 0 ? statedOrder : size.vertices;
        size.checkEdges(edges.items().size(), input, line);
        if (!edges.isList()) {
            throw edges.unexpected("a list of edges");
        }
        addEdges(edges.items());
    }

    private void addNeighbors(List<Link> rows) {
        refuseIfMatrix(rows.stream().map(Link::right).toList());
        Set<String> keys = new HashSet<>();
        for (Link row : rows) {
            keys.add(row.left().name());
            vertex(row.left());
        }
        boolean linked = false;
        Set<String> shapes = keys.stream().map(NameShape::of).collect(Collectors.toSet());
        for (Link row : rows) {
            int vertex = vertex(row.left());
            for (Literal item : row.right().items()) {
                Literal neighbor = neighbor(item, row.left());
                if (neighbor != null) {
                    linked |= keys.contains(neighbor.name());
                    shapes.add(NameShape.of(neighbor.name()));
                    graph.join(vertex, vertex(neighbor));
                }
            }
        }
        boolean alike = shapes.size() == 1 && !shapes.contains(NameShape.WORDS);
        if (!linked && !alike && graph.order() > keys.size() && requested != InputFormat.ADJACENCY_LIST) {
            throw layoutDoubt("no key is also a neighbor", InputFormat.GROUPS, InputFormat.ADJACENCY_LIST);
        }
    }

    /** Lists of neighbors are not all as long as they are many, and weights have no gaps among them. */
    static void refuseIfMatrix(List<Literal> lists) {
        if (lists.size() > 2 && isMatrix(lists)) {
            throw lists.get(0).unexpected("the neighbors of a vertex (give a matrix as a plain list of rows)");
        }
        List<Literal> values = lists.stream()
                .flatMap(list -> list.items().stream())
                .flatMap(item -> item instanceof Link link ? Stream.of(link.right()) : Stream.empty())
                .toList();
        for (Literal value : values.stream().anyMatch(Literal::isNumber) ? values : List.<Literal>of()) {
            if (GAP.matcher(value.text()).matches()) {
                throw value.unexpected("a weight, or 0 for no edge");
            }
        }
    }

    /** The vertex in {@code v}, {@code v: attributes} or {@code (v, weight)}; null if a matrix's 0 says that it is none. */
    private @Nullable Literal neighbor(Literal item, Literal key) {
        if (item instanceof Link link && link.operator().equals(":")) {
            Literal value = link.right();
            if (value.isList()
                    && value.items().stream().anyMatch(other -> !other.text().equals("None"))) {
                throw item.unexpected("a neighbor with its weight or attributes");
            }
            boolean none = (value.isNumber() && CellValue.of(value.text()) == CellValue.ZERO)
                    || value.text().equalsIgnoreCase("false");
            if (none) {
                input.warnings.warn(Warnings.Kind.READING, input.line, "an entry with the value 0 is not an edge");
            }
            return none ? null : link.left();
        }
        if (!item.isList() || key.isList()) {
            return item;
        }
        if (item.items().size() != 2 || !item.items().get(1).isNumber()) {
            throw item.unexpected("a neighbor, or a neighbor and a weight");
        }
        input.warnings.weight(input.line);
        return item.items().get(0);
    }

    private void addGroup(Literal group) {
        if (!group.isList()) {
            throw group.unexpected("a list of items");
        }
        graph.joinAll(group.items().stream().mapToInt(this::vertex).toArray());
    }

    /** A square of numbers is a matrix if they are all 0 or 1, or if it is symmetric and no triangle with weights. */
    private static boolean isMatrix(List<Literal> rows) {
        int order = rows.size();
        if (order == 0
                || !rows.stream().allMatch(row -> row.isList() && row.items().size() == order)) {
            return false;
        }
        boolean binary = true;
        boolean symmetric = order > 2;
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                CellValue value = entry(rows, i, j);
                binary &= value == CellValue.ZERO || value == CellValue.ONE;
                symmetric &= value.isNumber()
                        && rows.get(i).items().get(j).equals(rows.get(j).items().get(i));
            }
        }
        return order == 2 ? binary && entry(rows, 0, 1) == entry(rows, 1, 0) : binary || symmetric;
    }

    private static CellValue entry(List<Literal> rows, int row, int column) {
        Literal entry = rows.get(row).items().get(column);
        return entry instanceof Literal.Atom atom
                        && !atom.quoted()
                        && !atom.text().matches("[A-Za-z]")
                ? CellValue.ofEntry(atom.text())
                : CellValue.TEXT;
    }

    /** Whether a square of entries is the same when it is transposed. */
    static boolean isSymmetric(List<Literal> rows) {
        return rows.stream().allMatch(row -> row.items().size() == rows.size())
                && IntStream.range(0, rows.size())
                        .allMatch(i -> IntStream.range(0, i).allMatch(j -> entry(rows, i, j) == entry(rows, j, i)));
    }

    /** A matrix is judged as that of any table is. */
    void addMatrix(List<Literal> rows) {
        for (Literal row : rows) {
            if (row.items().size() != rows.size() || !row.items().stream().allMatch(Literal.Atom.class::isInstance)) {
                throw row.unexpected("a matrix row of " + rows.size() + " numbers");
            }
        }
        unnamed = graph.order() == 0;
        addNumbered(0, rows.size());
        Graph matrix = rows.isEmpty()
                ? Graph.of(0)
                : TableParser.readMatrix(Records.ofRows(rows, line), input).graph();
        for (int u = 0; u < matrix.order(); u++) {
            for (int v : matrix.neighbors(u)) {
                graph.join(graph.names.vertex(Integer.toString(u)), graph.names.vertex(Integer.toString(v)));
            }
        }
    }

    /** Adds rows that each list the neighbors of the vertex at their position, if every edge shows from both ends. */
    private boolean addedByPosition(List<Literal> rows) {
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row -> row.isList() && row.items().stream().allMatch(Literal::isNumber))) {
            return false;
        }
        List<List<String>> lists = rows.stream()
                .map(row -> row.items().stream().map(Literal::text).toList())
                .toList();
        int base = Mutuality.baseByPosition(lists);
        if (base < 0) {
            return false;
        }
        if (requested != InputFormat.ADJACENCY_LIST && lists.stream().allMatch(list -> list.size() == 2)) {
            if (rows.size() <= 3 || (rows.get(0) instanceof Literal.Group group && group.bracket() == '(')) {
                return false;
            }
            throw layoutDoubt(
                    "the pairs may be edges, or neighbors", InputFormat.EDGE_LIST, InputFormat.ADJACENCY_LIST);
        }
        addNumbered(base, (long) base + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            for (Literal neighbor : rows.get(i).items()) {
                graph.join(graph.names.vertex(Integer.toString(base + i)), vertex(neighbor));
            }
        }
        return true;
    }

    void addNumbered(long from, long end) {
        graph.expectVertices(end - from);
        for (long v = from; v < end; v++) {
            graph.names.vertex(Long.toString(v));
        }
    }

    private int vertex(Literal name) {
        if (isVariable.test(name)) {
            throw name.unexpected("a vertex, not a variable (nothing is evaluated)");
        }
        return graph.names.vertex(name.name());
    }

    /** Whether all listed vertices are words, and the edges bring in only numbers that could be their places. */
    private boolean refersByPlace() {
        return graph.order() > declared.size()
                && !declared.isEmpty()
                && graph.names.labels().stream().allMatch(name -> {
                    long number = CellValue.wholeNumber(name);
                    return declared.contains(name) ? number < 0 : number >= 0 && number <= declared.size();
                });
    }

    Entry.Parsed build() {
        if (refersByPlace()) {
            throw new BadInput(line, "the vertices have names, but the edges have numbers; use one or the other");
        }
        if (statedOrder >= 0) {
            graph.completeTo(statedOrder, line);
        }
        graph.checkParallel(line, pairs);
        Entry.Parsed parsed = graph.build(line);
        return new Entry.Parsed(line, parsed.graph(), unnamed ? null : parsed.labels(), null);
    }
}
