package dev.chi.internal.io.literal;

import dev.chi.format.Entry;
import dev.chi.format.Graph6;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.literal.Literal.Atom;
import dev.chi.internal.io.literal.Literal.Group;
import dev.chi.internal.io.literal.Literal.Link;
import dev.chi.internal.io.nauty.NautyParser;
import dev.chi.internal.io.nauty.NautySniffer;
import dev.chi.internal.io.table.TableParser;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The graphs that some statements spell out. A variable stands for the literal that was assigned to it, and a few calls
 * are known to make, extend or only show a graph. Any other call is refused, since it might change the graph.
 */
final class Script {
    static final String CONSTRUCTORS =
            "(Multi)?(Di)?Graph|AdjacencyGraph|from_(edgelist|dict_of_(lists|dicts)|graph6_bytes|sparse6_bytes|numpy_array)";
    static final String WRAPPERS =
            "(Out)?(Edge(Data)?|Adjacency)View|array|[Mm]atrix|list|set|dict|defaultdict|InputForm";

    private static final Pattern CONSTRUCTOR = Pattern.compile(CONSTRUCTORS);
    private static final Pattern WRAPPER = Pattern.compile(WRAPPERS);
    private static final Pattern ORDER = Pattern.compile("(?i)(n|num|number_of)?_?(n|v|nodes|vertices)|order");
    private static final Pattern VERTICES = Pattern.compile("(?i)v|vs|(node|vertex)_?(list|set)|nodes|vertices");
    private static final Pattern SIZE = Pattern.compile("(?i)[km]|(n|num|number_of)?_?(edges|colou?rs)");
    private static final Pattern QUERY = Pattern.compile(
            "print|pprint|show|plot|draw\\w*+|figure|title|savefig|edges|nodes|vertices|adj|to_dictionary|to_dict_of_\\w++"
                    + "|graph6_string|sparse6_string|chromatic_\\w++|coloring|greedy_color|order|size|number_of_\\w++"
                    + "|Print|GraphPlot|EdgeList|VertexChromaticNumber|FindVertexColoring");

    /** Keyword arguments that hold the graph, and those that change neither its vertices nor its edges. */
    private static final Pattern DATA = Pattern.compile("edges|edgelist|data|incoming_graph_data|d|A|bytes_in|string");

    private static final Pattern HARMLESS = Pattern.compile(
            "name|pos|loops|multiedges|multigraph_input|weighted|directed|sparse|immutable|data_structure|vertex_labels"
                    + "|create_using|dtype|format|(vertex|edge|graph)_attrs|DirectedEdges|ImageSize|Plot\\w++"
                    + "|(Vertex|Edge|Graph)(Labels?|LabelStyle|Style|Size|Shape\\w*+|Coordinates|Weight|Layout|Highlight\\w*+)");
    private static final Pattern FORMATS = Pattern.compile(
            "list_of_edges|vertices_and_edges|dict_of_(lists|dicts)|graph6|sparse6|(weighted_)?adjacency_matrix");

    private final LineInput input;
    private final Map<String, Literal> variables = new HashMap<>();

    /** The variables that no call has used, with their lines. */
    private final Map<String, Long> unused = new LinkedHashMap<>();

    private final Map<String, PastedGraph> named = new HashMap<>();
    private final Set<String> matrices = new HashSet<>();
    private final Set<PastedGraph> open = new HashSet<>();
    private final List<Supplier<Entry.Parsed>> graphs = new ArrayList<>();

    /** The lines of JSON Lines, which make one table. */
    private final List<Literal> records = new ArrayList<>();

    private long recordsLine;
    private boolean asked;

    Script(LineInput input) {
        this.input = input;
    }

    /** Whether the statement is a graph by itself, to which no later one can add. */
    static boolean standsAlone(Literal statement) {
        return !isAssignment(statement) && !statement.function().startsWith("add_") && !Records.isRecord(statement);
    }

    /** {@code edges = [...]}, with or without a type, or the printed {@code Edges: [...]}. */
    private static boolean isAssignment(Literal statement) {
        return statement instanceof Link link
                && (link.operator().equals("=")
                        || (link.operator().equals(":") && link.left().text().matches("(?i)nodes|vertices|edges")));
    }

    /** Whether the statement of a pasted session only shows a graph or asks about it, or is a number in answer. */
    boolean onlyLooks(Literal statement) {
        boolean answer = asked && statement.isNumber();
        asked = isQuery(statement);
        return asked || answer;
    }

    private boolean isQuery(Literal statement) {
        if (statement instanceof Atom atom) {
            String member = atom.text().substring(atom.text().lastIndexOf('.') + 1);
            return !atom.quoted()
                    && (named.containsKey(atom.text())
                            || (atom.text().contains(".")
                                    && QUERY.matcher(member).matches()));
        }
        boolean makesGraph = statement.items().stream()
                .anyMatch(item -> CONSTRUCTOR.matcher(item.function()).matches());
        return (QUERY.matcher(statement.function()).matches() && !makesGraph)
                || (WRAPPER.matcher(statement.function()).matches()
                        && statement.items().size() == 1
                        && isQuery(statement.items().get(0)));
    }

    void read(Literal statement, long line) {
        if (isAssignment(statement) && statement instanceof Link link) {
            boolean typed = link.operator().equals(":") && isAssignment(link.right());
            assign(link.left().name(), typed ? ((Link) link.right()).right() : link.right(), line);
        } else if (Records.isRecord(statement)) {
            recordsLine = records.isEmpty() ? line : recordsLine;
            records.add(statement);
        } else if (statement.function().startsWith("add_")) {
            extend((Group) statement, line);
        } else {
            create(statement, false, line);
        }
    }

    private void assign(String name, Literal value, long line) {
        if (CONSTRUCTOR.matcher(value.function()).matches()) {
            named.put(name, create(value, true, line));
            return;
        }
        if (unused.put(name, line) != null) {
            throw new BadInput(line, BadInput.quote(name) + " is assigned twice, and its first value is not used");
        }
        if (isSageMatrix(value)) {
            matrices.add(name);
        }
        variables.put(name, resolve(value));
    }

    /** The value of a variable, or of a call that only wraps a list. */
    private Literal resolve(Literal value) {
        if (value instanceof Atom atom && !atom.quoted() && variables.containsKey(atom.text())) {
            unused.remove(atom.text());
            return variables.get(atom.text());
        }
        List<Literal> inner = WRAPPER.matcher(value.function()).matches() ? positional(value) : List.of();
        return inner.isEmpty() ? value : resolve(inner.get(inner.size() - 1));
    }

    /** The arguments without a keyword, and the one whose keyword says that it is the data. Any unknown one is refused. */
    private static List<Literal> positional(Literal call) {
        List<Literal> arguments = new ArrayList<>();
        for (Literal item : call.items()) {
            if (!(item instanceof Link option)) {
                arguments.add(item);
            } else if (option.left().text().equals("n")
                    || DATA.matcher(option.left().text()).matches()) {
                arguments.add(option.left().text().equals("n") ? 0 : arguments.size(), option.right());
            } else if (!HARMLESS.matcher(option.left().text()).matches()
                    || (option.left().text().equals("format")
                            && !FORMATS.matcher(option.right().text()).matches())) {
                throw option.unexpected("an argument of the call that Chi knows, since another may change the graph");
            }
        }
        return arguments;
    }

    private void extend(Group call, long line) {
        String object = call.head().substring(0, Math.max(0, call.head().lastIndexOf('.')));
        PastedGraph graph = named.computeIfAbsent(object, unknown -> start(line));
        if (!open.contains(graph)) {
            throw new BadInput("a graph from a string or from node-link data cannot be extended; nothing is evaluated");
        }
        List<Literal> arguments = call.items().stream()
                .filter(item -> !(item instanceof Link))
                .map(this::resolve)
                .toList();
        Literal first = arguments.isEmpty() ? call : arguments.get(0);
        String function = call.function();
        if (function.equals("add_edge")) {
            graph.addEdges(List.of(arguments.size() == 1 ? first : new Group("", '(', arguments)));
        } else if (function.matches("add_(node|vertex)") && arguments.size() == 1) {
            graph.addVertices(List.of(first));
        } else if (function.matches("add_(weighted_)?edges(_from)?") && first.isList() && arguments.size() == 1) {
            graph.addEdges(first.items());
        } else if (function.matches("add_(nodes_from|vertices)")
                && (first.isList() || isRange(first))
                && arguments.size() == 1) {
            addVertices(graph, first);
        } else {
            throw call.unexpected("a call that adds literal vertices or edges (nothing is evaluated)");
        }
    }

    private PastedGraph start(long line) {
        PastedGraph graph = new PastedGraph(input, line, this::isScalar);
        graphs.add(graph::build);
        open.add(graph);
        return graph;
    }

    /**
     * Adds the graphs of a value, and returns the one that later calls extend.
     *
     * @param edges whether the code says that a list holds edges
     */
    private PastedGraph create(Literal written, boolean edges, long line) {
        Literal value = resolve(written);
        List<Literal> arguments = CONSTRUCTOR.matcher(value.function()).matches() ? arguments(value) : List.of(value);
        Literal last = arguments.isEmpty() ? new Group("", '[', List.of()) : arguments.get(arguments.size() - 1);
        if (arguments.size() == 1 && addedWhole(last, line)) {
            return new PastedGraph(input, line, this::isScalar);
        }
        boolean chosen =
                !input.options.columns().isEmpty() || !input.options.rows().isEmpty();
        Grid table = (edges || !value.function().isEmpty()) && !chosen && !last.isDictionary()
                ? null
                : Records.of(last, chosen, line);
        if (table != null && arguments.size() == 1) {
            graphs.add(() -> TableParser.read(table, input));
            return new PastedGraph(input, line, this::isScalar);
        }
        PastedGraph graph = start(line);
        graph.multigraph = value.function().equals("MultiGraph")
                || (value.function().equals("Graph") && value.get("multiedges") != null);
        Literal format = value.function().isEmpty() ? null : value.get("format");
        boolean matrix = value.function().matches("AdjacencyGraph|from_numpy_array")
                || (format != null && format.text().endsWith("matrix"));
        // Sage takes any other matrix for an incidence matrix.
        if (!matrix
                && value.function().equals("Graph")
                && value.items().stream().anyMatch(this::isSageMatrix)
                && !PastedGraph.isSymmetric(last.items())) {
            throw last.unexpected("a symmetric matrix, since another may be an incidence matrix");
        }
        for (Literal argument : arguments.subList(0, Math.max(0, arguments.size() - 1))) {
            addVertices(graph, argument);
        }
        if (last.isNumber() && !value.function().isEmpty()) {
            addVertices(graph, last);
        } else if (matrix && arguments.size() == 1) {
            graph.addMatrix(last.items());
        } else if (matrix) {
            throw value.unexpected("a matrix as the call's only argument");
        } else if (arguments.size() > 1 && last.isList()) {
            graph.addEdges(last.items());
        } else {
            graph.add(last);
        }
        return graph;
    }

    /** Whether it names a variable that holds one value. The E of {@code E = {(D, E)}} is a vertex all the same. */
    private boolean isScalar(Literal name) {
        return name instanceof Atom atom && !atom.quoted() && variables.get(atom.text()) instanceof Atom;
    }

    private boolean isSageMatrix(Literal argument) {
        return argument.function().matches("[Mm]atrix") || matrices.contains(argument.text());
    }

    /** The vertices or their number, if they are given, and then the data. */
    private List<Literal> arguments(Literal call) {
        List<Literal> arguments = positional(call).stream().map(this::resolve).toList();
        // Sage takes [vertices, edges] as one list.
        List<Literal> parts = arguments.size() == 1 && arguments.get(0).isList()
                ? arguments.get(0).items().stream().limit(3).map(this::resolve).toList()
                : List.of();
        boolean both = parts.size() == 2
                && (parts.get(0).isList() || isRange(parts.get(0)))
                && parts.get(1).isList()
                && parts.get(0).items().stream().noneMatch(Literal::isList)
                && parts.get(1).items().stream().allMatch(Literal::isList);
        return both ? parts : arguments;
    }

    private static boolean isRange(Literal value) {
        return value.function().matches("[Rr]ange");
    }

    private void addVertices(PastedGraph graph, Literal value) {
        if (value.isList()) {
            graph.addVertices(value.items());
        } else if (isRange(value)) {
            long[] ends = value.items().stream()
                    .mapToLong(end -> CellValue.wholeNumber(resolve(end).text()))
                    .toArray();
            if (ends.length == 0 || ends.length > 2 || Math.min(ends[0], ends[ends.length - 1]) < 0) {
                throw value.unexpected("a range of whole numbers without a step");
            }
            // Mathematica counts from 1 and includes the end.
            int shift = value.function().equals("Range") ? 1 : 0;
            graph.addNumbered(ends.length == 2 ? ends[0] : shift, ends[ends.length - 1] + shift);
        } else if (value.isNumber() && CellValue.wholeNumber(value.text()) >= 0) {
            graph.stateOrder(CellValue.wholeNumber(value.text()));
        } else {
            throw value.unexpected("the vertices or their number");
        }
    }

    /** Adds node-link data, or strings of graph6 and sparse6. */
    private boolean addedWhole(Literal value, long line) {
        Entry.Parsed linked = NodeLinks.read(value, input, line);
        List<Literal> strings = value.isList() ? value.items() : List.of(value);
        if (linked != null) {
            graphs.add(() -> linked);
        } else if (!strings.isEmpty()
                && strings.stream().allMatch(item -> item instanceof Atom atom && atom.quoted())) {
            strings.forEach(string -> graphs.add(() -> new Entry.Parsed(line, decode(string), null, null)));
        } else {
            return false;
        }
        return true;
    }

    private Graph decode(Literal string) {
        String text = string.text().strip().replaceFirst("^>>(graph|sparse)6<<", "");
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length == 0 || !NautySniffer.isRecord(bytes, 0, bytes.length)) {
            throw string.unexpected("an edge or a graph6 string");
        }
        Block block = new NautyParser(input.replay((text + "\n").getBytes(StandardCharsets.UTF_8))).nextBlock();
        if (block == null || !(block.entry(0, 0, block.endOfRecord(0)) instanceof Entry.Parsed parsed)) {
            throw string.unexpected("a graph6 or sparse6 string");
        }
        // 'AB' is a pair of letters: graph6 would pad it with zeros.
        if (text.length() == 2 && !Graph6.encode(parsed.graph()).equals(text) && text.charAt(0) != ':') {
            throw string.unexpected("an edge or a graph6 string");
        }
        return parsed.graph();
    }

    /** The graphs. Variables that no call has used are a graph of their own, with its vertices or their number. */
    List<Supplier<Entry.Parsed>> finish() {
        if (!records.isEmpty()) {
            graphs.add(() -> TableParser.read(Records.ofRecords(records, recordsLine), input));
        }
        unused.keySet()
                .removeIf(name -> SIZE.matcher(name).matches() && value(name).isNumber());
        List<String> about =
                unused.keySet().stream().filter(this::holdsVertices).toList();
        List<String> data =
                unused.keySet().stream().filter(name -> !holdsVertices(name)).toList();
        if (!unused.isEmpty() && graphs.size() + data.size() != 1) {
            Map.Entry<String, Long> first = unused.entrySet().iterator().next();
            throw new BadInput(
                    first.getValue(),
                    "it is not clear what " + BadInput.quote(first.getKey())
                            + " is for; keep only the vertices and edges of one graph");
        }
        for (String name : data) {
            named.put(name, create(value(name), name.matches("(?i)e|.*edge.*"), unused.getOrDefault(name, input.line)));
        }
        for (String name : about) {
            if (!open.containsAll(named.values()) || named.isEmpty()) {
                throw new BadInput("it is not clear what " + BadInput.quote(name) + " is for; remove it");
            }
            named.values().forEach(graph -> addVertices(graph, value(name)));
        }
        return graphs;
    }

    private boolean holdsVertices(String name) {
        return value(name).isNumber()
                ? ORDER.matcher(name).matches()
                : VERTICES.matcher(name).matches();
    }

    private Literal value(String name) {
        return Objects.requireNonNull(variables.get(name));
    }
}
