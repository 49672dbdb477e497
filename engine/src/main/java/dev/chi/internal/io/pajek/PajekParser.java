package dev.chi.internal.io.pajek;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.words.CellValue;
import dev.chi.internal.io.words.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Pajek's networks, one for each {@code *Vertices} line. A project's partitions, vectors and the like are passed over. */
public final class PajekParser implements EntryParser {
    private static final Set<String> NO_NETWORKS =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");
    private static final Set<String> SECTIONS = Set.of("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix");

    private final LineInput input;
    private final Words words;
    private GraphBuilder builder = Graph.builder(0);
    private ParallelEdges parallel;
    private long edges;
    private boolean anyRead;

    public PajekParser(LineInput input) {
        this.input = input;
        this.words = new Words(input);
        this.parallel = new ParallelEdges(input.limits);
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        if (!seekVertices()) {
            return null;
        }
        long line = input.line;
        long order = words.number();
        long firstMode = Math.max(0, words.number());
        if (order < 0 || firstMode > order) {
            throw new BadInput("expected the number of vertices, found " + input.quoteLine());
        }
        input.limits.checkVertices(order);
        builder = Graph.builder((int) order);
        parallel = new ParallelEdges(input.limits);
        edges = 0;
        anyRead = true;
        Map<Integer, String> labels = readLabels();
        boolean more = words.nextLine();
        if (!more && !labels.isEmpty() && labels.size() < order) {
            input.reportCount(line, "the file declares " + order + " vertices", order, labels.size());
        }
        for (; more; more = words.nextLine()) {
            String section = words.word();
            if (!SECTIONS.contains(section)) {
                input.unread();
                break;
            }
            if (section.equals("*matrix")) {
                readMatrix((int) firstMode);
            } else {
                readEdges(section.startsWith("*arcs"), section.endsWith("list"));
            }
        }
        List<String> names = new HashSet<>(labels.values()).size() == order && order > 0
                ? List.copyOf(new TreeMap<>(labels).values())
                : null;
        parallel.check(line, vertex -> labels.getOrDefault(vertex, Integer.toString(vertex + 1)));
        return new Entry.Parsed(line, builder.build(), names, input.recordText());
    }

    private boolean seekVertices() {
        boolean inOtherObject = false;
        boolean titled = false;
        while (words.nextLine()) {
            String word = words.word();
            inOtherObject = NO_NETWORKS.contains(word) || (inOtherObject && !word.equals("*network"));
            if (word.equals("*vertices") && !inOtherObject) {
                return true;
            }
            boolean title =
                    !anyRead && word.charAt(0) != '*' && !CellValue.of(word).isNumber();
            if (SECTIONS.contains(word)
                    || !(title || inOtherObject || word.equals("*network") || isComment(word.charAt(0)))) {
                throw new BadInput(
                        "expected *Vertices, or after it *Edges, *Arcs or *Matrix, found " + input.quoteLine());
            }
            titled |= title && !inOtherObject && !isComment(word.charAt(0));
        }
        if (titled) {
            throw new BadInput(0, "expected a line *Vertices, found none");
        }
        return false;
    }

    private static boolean isComment(int first) {
        return first == '%' || first == '#';
    }

    /** Moves to the next line of the current section. */
    private boolean nextInSection() {
        while (words.nextLine()) {
            if (words.peek() == '*') {
                input.unread();
                return false;
            }
            if (!isComment(words.peek())) {
                return true;
            }
        }
        return false;
    }

    private Map<Integer, String> readLabels() {
        Map<Integer, String> labels = new HashMap<>();
        while (nextInSection()) {
            int vertex = vertex();
            if (labels.put(vertex, label(vertex)) != null) {
                throw new BadInput("vertex " + (vertex + 1) + " is listed twice; is an *Edges line missing?");
            }
        }
        return labels;
    }

    /** The word or the quoted text after the vertex's number. */
    private String label(int vertex) {
        String[] parts =
                Text.decode(input.bytes, input.start, input.end).strip().split("\\s++", 2);
        if (parts.length < 2) {
            return Integer.toString(vertex + 1);
        }
        int closing = parts[1].startsWith("\"") ? parts[1].indexOf('"', 1) : -1;
        while (closing > 0 && parts[1].charAt(closing - 1) == '\\') {
            closing = parts[1].indexOf('"', closing + 1);
        }
        return closing > 0 ? parts[1].substring(1, closing).replace("\\\"", "\"") : parts[1].split("\\s", 2)[0];
    }

    private void readEdges(boolean arcs, boolean lists) {
        while (nextInSection()) {
            int from = vertex();
            if (arcs) {
                input.warnings.direction(input.line);
            }
            while (lists && words.hasNext()) {
                join(from, vertex(), true);
            }
            if (!lists) {
                join(from, vertex(), arcs);
                CellValue weight = words.hasNext() ? words.value() : CellValue.ONE;
                if (weight.isNumber() && weight != CellValue.ONE) {
                    input.warnings.weight(input.line);
                }
            }
        }
    }

    /** In a two-mode network, the rows are the first mode and the columns the second. Rows may wrap. */
    private void readMatrix(int firstMode) {
        long columns = (long) builder.order() - firstMode;
        long size = columns * (firstMode > 0 ? firstMode : columns);
        long entry = 0;
        while (nextInSection()) {
            for (; words.hasNext(); entry++) {
                CellValue value = words.value();
                if (entry == size || !value.isNumber()) {
                    throw new BadInput("expected a matrix of " + size + " numbers, found " + input.quoteLine());
                }
                if (value == CellValue.WEIGHT) {
                    input.warnings.weight(input.line);
                }
                if (value != CellValue.ZERO) {
                    join((int) (entry / columns), firstMode + (int) (entry % columns), true);
                }
            }
        }
        if (entry < size) {
            throw new BadInput("truncated: the matrix ends after " + entry + " of its " + size + " entries");
        }
    }

    private int vertex() {
        long number = words.number();
        if (number < 1 || number > builder.order()) {
            throw new BadInput("expected a vertex from 1 to " + builder.order() + " in " + input.quoteLine());
        }
        return (int) number - 1;
    }

    /** Lists and matrices may give an edge from both ends, as two arcs. */
    private void join(int u, int v, boolean arc) {
        parallel.edge(u, v, arc);
        if (u == v) {
            input.warnings.loop(input.line);
        } else {
            input.limits.checkEdges(++edges);
            builder.addEdge(u, v);
        }
    }
}
