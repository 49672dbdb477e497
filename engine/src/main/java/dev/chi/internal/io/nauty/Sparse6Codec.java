package dev.chi.internal.io.nauty;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Warnings;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.agrona.collections.LongHashSet;

/**
 * nauty's sparse6: a colon, the number of vertices, then pairs of a flag and a vertex x. The flag steps the current
 * vertex v on by one; then a larger x becomes the current vertex, and any other is joined to it.
 */
public final class Sparse6Codec {
    private Sparse6Codec() {}

    public static Graph decode(byte[] bytes, int from, int to, Limits limits, Warnings warnings, long line) {
        SixBits.check("sparse6", bytes, from, from + 1, to);
        long order = SixBits.order(bytes, from + 1, to);
        if (order < 0) {
            throw new BadInput("the sparse6 record ends before its number of vertices does");
        }
        limits.checkVertices(order);
        GraphBuilder builder = Graph.builder((int) order);
        int first = from + 1 + SixBits.orderLength(bytes, from + 1, to);
        ParallelEdges parallel = new ParallelEdges(limits);
        read((int) order, bytes, first, to, warnings, line, edge -> {
            add(builder, edge);
            parallel.arc(NautyRecord.low(edge), NautyRecord.high(edge));
        });
        parallel.check(line, Integer::toString);
        return builder.build();
    }

    /** Applies an incremental record. Each of its pairs flips an edge, so one that is listed twice changes nothing. */
    static Graph change(Graph previous, byte[] bytes, int from, int to, Warnings warnings, long line) {
        SixBits.check("incremental sparse6", bytes, from, from + 1, to);
        LongHashSet flipped = new LongHashSet();
        read(previous.order(), bytes, from + 1, to, warnings, line, edge -> {
            if (!flipped.add(edge)) {
                flipped.remove(edge);
            }
        });
        GraphBuilder builder = Graph.builder(previous.order());
        for (int v = 1; v < previous.order(); v++) {
            for (int rank = 0; rank < previous.degree(v) && previous.neighbor(v, rank) < v; rank++) {
                long edge = NautyRecord.edge(previous.neighbor(v, rank), v);
                if (!flipped.remove(edge)) {
                    add(builder, edge);
                }
            }
        }
        flipped.forEach(edge -> add(builder, edge));
        return builder.build();
    }

    private static void add(GraphBuilder builder, long edge) {
        builder.addEdge(NautyRecord.low(edge), NautyRecord.high(edge));
    }

    private static void read(
            int order, byte[] bytes, int from, int to, Warnings warnings, long line, LongConsumer action) {
        long[] edges = new long[Sparse6Decoder.ROOM + 64];
        Sparse6Decoder decoder = new Sparse6Decoder();
        decoder.start(bytes, from, to, order);
        while (decoder.hasMore()) {
            for (int i = 0, count = decoder.listEdges(edges); i < count; i++) {
                action.accept(edges[i]);
            }
        }
        if (decoder.loops()) {
            warnings.loop(line);
        }
        if (decoder.goesPastLastVertex()) {
            throw new BadInput("the sparse6 record goes on past the last of its " + order + " vertices");
        }
    }

    public static byte[] toBytes(Graph graph) {
        return toBytes(graph, Limits.STANDARD.lineBytes());
    }

    /** Refuses a record that is longer than {@code maxBytes}, which is a power of two. */
    public static byte[] toBytes(Graph graph, int maxBytes) {
        PairWriter out = new PairWriter(graph.order(), maxBytes);
        for (int v = 1; v < graph.order(); v++) {
            for (int rank = 0; rank < graph.degree(v) && graph.neighbor(v, rank) < v; rank++) {
                out.edge(graph.neighbor(v, rank), v);
            }
        }
        return out.finish();
    }

    /** What {@link #toBytes(Graph)} gives for the graph of a sound graph6 record whose order is one digit. */
    static byte[] ofGraph6(byte[] bytes, int from, int to) {
        DigitStream bits = new DigitStream();
        bits.read(bytes, from + 1, to);
        long[] edges = new long[bits.ones()];
        Graph6Decoder.listEdges(bits, 0, edges);
        PairWriter out = new PairWriter(bytes[from] - SixBits.BIAS);
        for (long edge : edges) {
            out.edge(NautyRecord.low(edge), NautyRecord.high(edge));
        }
        return out.finish();
    }

    /** Writes one record. */
    static final class PairWriter {
        private final int order;
        private final int width;
        private final int maxBytes;
        private int current;
        byte[] bytes = new byte[64];
        int length;
        int held;
        private long bits;

        PairWriter(int order) {
            this(order, Limits.STANDARD.lineBytes());
        }

        PairWriter(int order, int maxBytes) {
            this.order = order;
            this.maxBytes = maxBytes;
            this.width = Sparse6Decoder.width(order);
            bytes[0] = ':';
            length = SixBits.putOrder(order, bytes, 1);
        }

        /** The edges must come sorted by their higher end. */
        void edge(int low, int high) {
            if (high > current + 1) {
                put((1L << width) | high, width + 1);
            }
            put((high == current + 1 ? 1L << width : 0) | low, width + 1);
            current = high;
        }

        byte[] finish() {
            int padding = (6 - held) % 6;
            // All ones would read as a step to the last vertex and a loop there.
            boolean startWithZero = padding > width && current == order - 2 && order == 1 << width;
            put((1L << (startWithZero ? padding - 1 : padding)) - 1, padding);
            return Arrays.copyOf(bytes, length);
        }

        private void put(long value, int count) {
            bits = (bits << count) | value;
            for (held += count; held >= 6; held -= 6) {
                if (length == bytes.length) {
                    if (length >= maxBytes) {
                        throw new BadInput("sparse6 for this graph is over the line limit of " + Limits.size(maxBytes)
                                + "; use dimacs");
                    }
                    bytes = Arrays.copyOf(bytes, 2 * length);
                }
                bytes[length++] = (byte) (SixBits.BIAS + ((bits >>> (held - 6)) & 63));
            }
        }
    }
}
