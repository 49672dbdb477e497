package dev.chi.internal.io.dimacs;

import dev.chi.format.ColorList;
import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** DIMACS text: a {@code p} line, then edges between vertices numbered from 1. Each further {@code p} starts a graph. */
public final class DimacsParser implements EntryParser {
    private static final Set<String> OTHER_PROBLEMS = Set.of("cnf", "wcnf", "sat", "hs");

    private final LineInput input;
    private final Words words;
    private final List<ColorList> colorLists = new ArrayList<>();

    /** What a {@code p} line declares; {@code edges} is -1 if it gives no count. */
    record Problem(long line, int order, long edges) {}

    public DimacsParser(LineInput input) {
        this.input = input;
        this.words = new Words(input);
    }

    @Override
    public @Nullable Block nextBlock() {
        Entry entry = next();
        return entry == null ? null : new EntryBlock(entry, colorLists);
    }

    @Override
    public @Nullable Entry next() {
        colorLists.clear();
        input.startRecord();
        Problem problem = readProblem();
        if (problem == null) {
            return null;
        }
        GraphBuilder builder = Graph.builder(problem.order());
        ParallelEdges parallel = new ParallelEdges(input.limits);
        long listed = 0;
        long loops = 0;
        while (words.nextLine()) {
            int kind = words.peek();
            if (kind == 'e' || kind == 'a' || (kind >= '0' && kind <= '9')) {
                input.limits.checkEdges(++listed);
                loops += readEdge(kind, builder, parallel) ? 0 : 1;
            } else if (kind != 'p') {
                readOtherLine(kind, problem.order());
            } else if (listed > 0 || problem.edges() <= 0 || !repeats(problem)) {
                input.unread();
                break;
            }
        }
        Graph graph = builder.build();
        checkCount(problem, listed, loops, graph);
        parallel.checkPairs(problem.line(), Integer::toString);
        return new Entry.Parsed(problem.line(), graph, null, input.recordText());
    }

    @Override
    public boolean recover() {
        while (words.nextLine()) {
            if (words.word().equals("p")) {
                input.unread();
                return true;
            }
        }
        return false;
    }

    /** Reads up to and including the {@code p} line. Null if the source has no more lines. */
    @Nullable
    Problem readProblem() {
        boolean commented = false;
        while (words.nextLine()) {
            int kind = words.peek();
            String word = isComment(kind) ? "c" : words.word();
            if (word.equals("p")) {
                return parseProblem();
            }
            if (word.equals("e") || word.equals("a")) {
                throw new BadInput("an edge comes before the line \"p edge VERTICES EDGES\"");
            }
            if (word.equals("f") && input.options.colorLists() != null) {
                throw new BadInput("a list of colors comes before the line \"p edge VERTICES EDGES\"");
            }
            if (!isComment(kind)) {
                input.warnings.title(input.line, input.quoteLine());
            }
            commented = true;
        }
        if (commented) {
            throw new BadInput("the file ends without a line \"p edge VERTICES EDGES\"; is it truncated?");
        }
        return null;
    }

    private Problem parseProblem() {
        if (words.hasNext() && words.peek() > '9' && OTHER_PROBLEMS.contains(words.word())) {
            throw BadInput.fatal(input.quoteLine() + " starts a DIMACS problem that is not a graph");
        }
        long order = words.number();
        boolean counted = words.hasNext();
        long edges = words.number();
        if (order < 0 || (counted && edges < 0)) {
            throw new BadInput("expected \"p edge VERTICES EDGES\", found " + input.quoteLine());
        }
        input.limits.checkVertices(order);
        input.limits.checkEdges(edges);
        return new Problem(input.line, (int) order, edges);
    }

    private boolean repeats(Problem problem) {
        if (!words.word().equals("p")) {
            throw unexpectedLine();
        }
        Problem again = parseProblem();
        return again.order() == problem.order() && again.edges() == problem.edges();
    }

    /** Reads {@code e U V}, an arc {@code a U V}, or PACE's bare {@code U V}. False for a loop. */
    private boolean readEdge(int kind, GraphBuilder builder, ParallelEdges parallel) {
        if (kind > '9') {
            words.skipByte();
        }
        long u = words.number();
        long v = words.number();
        if (u < 0 || v < 0) {
            throw new BadInput("expected an edge \"e U V\" with two vertex numbers, found " + input.quoteLine());
        }
        if (u == 0 || v == 0 || u > builder.order() || v > builder.order()) {
            throw new BadInput(input.quoteLine() + " names a vertex outside 1 to " + builder.order()
                    + (u == 0 || v == 0 ? "; DIMACS numbers vertices from 1" : ", the range that the p line declares"));
        }
        if (words.hasNext() && !isComment(words.peek())) {
            skipWeight();
        }
        if (u == v) {
            input.warnings.loop(input.line);
            return false;
        }
        builder.addEdge((int) u - 1, (int) v - 1);
        parallel.arc((int) u, (int) v);
        return true;
    }

    /** Anything but numbers after an edge may be a second edge that lost its line end. */
    private void skipWeight() {
        while (words.hasNext() && !isComment(words.peek())) {
            if (words.number() < 0 && (words.peek() > '9' || words.word().isEmpty())) {
                throw new BadInput("expected an edge \"e U V\" and at most a weight, found " + input.quoteLine());
            }
        }
        input.warnings.weight(input.line);
    }

    private void readOtherLine(int kind, int order) {
        if (isComment(kind)) {
            return;
        }
        switch (words.word()) {
            case "n" -> input.warnings.weight(input.line);
            case "f" -> readColorList(order);
            case "d", "v", "x" -> {
                // The geometry and parameters from which the graph was generated.
            }
            default -> throw unexpectedLine();
        }
    }

    private void readColorList(int order) {
        Consumer<ColorList> listener = input.options.colorLists();
        if (listener == null) {
            input.warnings.warn(
                    Warnings.Kind.READING, input.line, "color lists (f lines) are ignored; 'chi color' obeys them");
            return;
        }
        long vertex = words.number();
        if (vertex < 1 || vertex > order) {
            throw new BadInput(
                    "expected \"f VERTEX COLOR...\" with a vertex from 1 to " + order + ", found " + input.quoteLine());
        }
        List<Integer> colors = new ArrayList<>();
        while (words.hasNext() && !isComment(words.peek())) {
            long color = words.number();
            if (color < 0 || color > Integer.MAX_VALUE) {
                throw new BadInput(
                        "expected \"f VERTEX COLOR...\" with numbers for colors, found " + input.quoteLine());
            }
            colors.add((int) color);
        }
        ColorList list = new ColorList(input.line, (int) vertex - 1, colors);
        colorLists.add(list);
        listener.accept(list);
    }

    private BadInput unexpectedLine() {
        return new BadInput("expected an edge \"e U V\" or a comment \"c ...\", found " + input.quoteLine());
    }

    private static boolean isComment(int kind) {
        return kind == 'c' || kind == '#' || kind == '%';
    }

    /**
     * Headers count lines, distinct edges, or each edge from both ends. The last explains a count only if no edge is
     * repeated: a file that lists both directions and has half its lines was cut.
     */
    private void checkCount(Problem problem, long listed, long loops, Graph graph) {
        long declared = problem.edges();
        boolean doubled = graph.size() == listed - loops && (declared == 2 * listed || declared == 2 * listed - loops);
        if (declared < 0 || declared == listed || declared == graph.size() || declared == listed - loops || doubled) {
            return;
        }
        boolean repeatsHideACut = declared < listed && listed < 2 * declared;
        long found = repeatsHideACut ? graph.size() + loops : listed;
        input.reportCount(
                problem.line(),
                "the p line declares " + declared + " edges",
                declared,
                found < declared ? found : listed);
    }
}
