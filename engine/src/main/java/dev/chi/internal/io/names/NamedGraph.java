package dev.chi.internal.io.names;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Collects the edges between named vertices, whose final order is known only at the end. */
public final class NamedGraph {
    private static final int MAX_CHUNK = 1 << 16;
    /** What an edge costs at the least while its graph is built. */
    private static final int BYTES_PER_EDGE = 16;

    private static final int BYTES_PER_NAME = 100;

    public final VertexNames names;

    private final LineInput input;
    private final ParallelEdges parallel;
    private final long edgesThatFit = Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE;
    private final Deque<int[]> fullChunks = new ArrayDeque<>();
    private int[] ends = new int[64];
    private int endCount;
    private long edges;
    private long loops;

    public NamedGraph(LineInput input) {
        this.input = input;
        this.names = new VertexNames(input);
        this.parallel = new ParallelEdges(input.limits);
    }

    public int order() {
        return names.labels().size();
    }

    /** How many edges were added, with their repeats and the loops. */
    public long listed() {
        return edges + loops;
    }

    /** Refuses a graph that this many more edges would take past the limit or the heap. */
    private void expect(long moreEdges) {
        input.limits.checkEdges(edges + moreEdges);
        if (edges + moreEdges > edgesThatFit) {
            throw BadInput.outOfMemory();
        }
    }

    /** Refuses a number of named vertices that is past the limit or the heap. */
    public void expectVertices(long vertices) {
        input.limits.checkVertices(vertices);
        if (vertices > Runtime.getRuntime().maxMemory() / BYTES_PER_NAME) {
            throw BadInput.outOfMemory();
        }
    }

    /** Adds an edge that the input lists, or warns of a loop. */
    public void join(int u, int v) {
        join(u, v, input.line);
    }

    /** Likewise for an edge that stands on an earlier line. */
    public void join(int u, int v, long line) {
        if (u == v) {
            loops++;
            input.warnings.loop(line);
        } else {
            parallel.arc(u, v);
            add(u, v);
        }
    }

    /**
     * Refuses parallel edges, if the limits do.
     *
     * @param pairs whether the edges were listed as pairs, so that either all or none may stand from both ends
     */
    public void checkParallel(long line, boolean pairs) {
        if (pairs) {
            parallel.checkPairs(line, names.labels()::get);
        } else {
            parallel.check(line, names.labels()::get);
        }
    }

    private void add(int u, int v) {
        expect(1);
        if (endCount == ends.length) {
            fullChunks.add(ends);
            ends = new int[Math.min(MAX_CHUNK, 2 * endCount)];
            endCount = 0;
        }
        ends[endCount++] = u;
        ends[endCount++] = v;
        edges++;
    }

    /** Joins the members of each group. A member has its group in the high half and its vertex in the low. */
    public void joinGroups(long[] members) {
        Arrays.sort(members);
        for (int from = 0, to = 0; from < members.length; from = to) {
            while (to < members.length && members[to] >> Integer.SIZE == members[from] >> Integer.SIZE) {
                to++;
            }
            joinAll(Arrays.stream(members, from, to)
                    .mapToInt(member -> (int) member)
                    .toArray());
        }
    }

    /** Joins all of these vertices to each other. They may repeat, and the array is reordered. */
    public void joinAll(int[] items) {
        Arrays.sort(items);
        int distinct = 0;
        for (int i = 0; i < items.length; i++) {
            if (i == 0 || items[i] != items[i - 1]) {
                items[distinct++] = items[i];
            }
        }
        expect((long) distinct * (distinct - 1) / 2);
        for (int i = 0; i < distinct; i++) {
            for (int j = 0; j < i; j++) {
                add(items[j], items[i]);
            }
        }
    }

    /** Whether the vertices so far can be all or some of this many: numbers from 0 or 1, or other names. */
    private boolean fits(long stated) {
        LongSummaryStatistics numbers = numbers();
        return numbers.getMin() < 0
                ? order() <= stated
                : order() == stated || numbers.getMax() < Math.min(1, numbers.getMin()) + stated;
    }

    /** The range of the names as whole numbers, in which any other name counts as -1. */
    private LongSummaryStatistics numbers() {
        return names.labels().stream().mapToLong(CellValue::wholeNumber).summaryStatistics();
    }

    /** Checks the number of vertices that a line states, and adds the numbered vertices that have no edge. */
    public void completeTo(long stated, long line) {
        if (!fits(stated)) {
            throw new BadInput(
                    line,
                    "the file states " + stated + " vertices, but "
                            + (order() > stated
                                    ? "names " + order()
                                    : "names vertex " + numbers().getMax()));
        }
        long lowest = Math.min(1, numbers().getMin());
        if (order() < stated
                && lowest >= 0
                && names.labels().stream().noneMatch(name -> name.length() > 1 && name.startsWith("0"))) {
            expectVertices(stated);
            for (long number = lowest; number < lowest + stated; number++) {
                names.vertex(Long.toString(number));
            }
        } else if (order() < stated) {
            input.warnings.warn(
                    Warnings.Kind.EDGE_COUNT,
                    line,
                    "the file states " + stated + " vertices, but names only " + order());
        }
    }

    /** The graph, with its vertices in ascending order if all names are whole numbers, and else as they appeared. */
    public Entry.Parsed build(long line) {
        return build(line, new int[0]);
    }

    /** Likewise, given the different vertices that count as having appeared first. */
    public Entry.Parsed build(long line, int[] first) {
        long[] numbers =
                names.labels().stream().mapToLong(CellValue::wholeNumber).toArray();
        boolean numeric = Arrays.stream(numbers).allMatch(number -> number >= 0);
        BitSet placed = new BitSet();
        IntStream.of(first).forEach(placed::set);
        IntStream others = IntStream.range(0, order()).filter(v -> !placed.get(v));
        return buildInOrder(
                line,
                numeric
                        ? ascending(numbers)
                        : IntStream.concat(IntStream.of(first), others).toArray());
    }

    /** The vertices by their numbers. Sorting each number with its vertex in one word is much quicker, where they fit. */
    private static int[] ascending(long[] numbers) {
        IntStream vertices = IntStream.range(0, numbers.length);
        if (Arrays.stream(numbers).anyMatch(number -> number > Integer.MAX_VALUE)) {
            return vertices.boxed()
                    .sorted(Comparator.comparingLong(v -> numbers[v]))
                    .mapToInt(v -> v)
                    .toArray();
        }
        return vertices.mapToLong(v -> (numbers[v] << Integer.SIZE) | v)
                .sorted()
                .mapToInt(pair -> (int) pair)
                .toArray();
    }

    /** The graph whose vertex i is {@code order[i]}. */
    private Entry.Parsed buildInOrder(long line, int[] order) {
        int[] position = new int[order.length];
        String[] labels = new String[order.length];
        for (int i = 0; i < order.length; i++) {
            position[order[i]] = i;
            labels[i] = names.labels().get(order[i]);
        }
        return new Entry.Parsed(line, graph(order.length, v -> position[v]), List.of(labels), null);
    }

    /** The graph on so many vertices, for edges that were added by number and not by name. */
    public Graph unnamed(int order) {
        return graph(order, v -> v);
    }

    private Graph graph(int order, IntUnaryOperator position) {
        GraphBuilder builder = Graph.builder(order);
        fullChunks.add(Arrays.copyOf(ends, endCount));
        for (int[] chunk = fullChunks.poll(); chunk != null; chunk = fullChunks.poll()) {
            for (int i = 0; i < chunk.length; i += 2) {
                builder.addEdge(position.applyAsInt(chunk[i]), position.applyAsInt(chunk[i + 1]));
            }
        }
        return builder.build();
    }
}
