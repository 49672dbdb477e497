package dev.chi.internal.io.nauty;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import java.util.Arrays;

/** nauty's graph6: the number of vertices, then the upper triangle of the adjacency matrix, six bits to a byte. */
public final class Graph6Codec {
    private static final int DIGITS_AT_ONCE = 64;

    private Graph6Codec() {}

    /** Whether the record of a graph of this order is no longer than a line may be. */
    public static boolean fits(int order) {
        return length(order) <= Limits.STANDARD.lineBytes();
    }

    public static byte[] toBytes(Graph graph) {
        int order = graph.order();
        if (!fits(order)) {
            throw new IllegalArgumentException("graph6 for " + order + " vertices is over the line limit of "
                    + Limits.STANDARD.lineSize() + "; use sparse6 or dimacs");
        }
        byte[] bytes = new byte[(int) length(order)];
        int matrix = SixBits.putOrder(order, bytes, 0);
        Arrays.fill(bytes, matrix, bytes.length, (byte) SixBits.BIAS);
        for (int v = 1; v < order; v++) {
            for (int rank = 0; rank < graph.degree(v) && graph.neighbor(v, rank) < v; rank++) {
                int bit = v * (v - 1) / 2 + graph.neighbor(v, rank);
                bytes[matrix + bit / 6] += (byte) (32 >> (bit % 6));
            }
        }
        return bytes;
    }

    private static long length(int order) {
        return SixBits.orderLength(order) + matrixBytes(order);
    }

    private static long matrixBytes(long order) {
        return (order * (order - 1) / 2 + 5) / 6;
    }

    /** How many bytes the record that starts with these must have, or -1 if no graph6 record can start so. */
    static long expectedLength(byte[] bytes, int from, int to) {
        long order = SixBits.order(bytes, from, to);
        return order < 0 || order > Integer.MAX_VALUE ? -1 : SixBits.orderLength(bytes, from, to) + matrixBytes(order);
    }

    public static Graph decode(byte[] bytes, int from, int to, Limits limits) {
        if (from < to && bytes[from] == '&') {
            throw new BadInput(
                    "this is digraph6, a directed graph; Chi colors undirected graphs (nauty's underlyingg converts it)");
        }
        SixBits.check("graph6", bytes, from, from, to);
        long order = SixBits.order(bytes, from, to);
        if (order < 0) {
            throw new BadInput("the graph6 record ends before its number of vertices does");
        }
        limits.checkVertices(order);
        long expected = expectedLength(bytes, from, to);
        if (expected != to - from) {
            throw new BadInput("graph6 for " + order + " vertices has " + expected + " characters, but this line has "
                    + (to - from) + (to - from < expected ? "; is it truncated?" : "; is a line end missing?"));
        }
        return edges((int) order, bytes, from + SixBits.orderLength(bytes, from, to), to);
    }

    /** Bits past the last vertex are padding. */
    private static Graph edges(int order, byte[] bytes, int from, int to) {
        DigitStream bits = new DigitStream();
        GraphBuilder builder = Graph.builder(order);
        long[] edges = new long[6 * Math.min(DIGITS_AT_ONCE, to - from)];
        for (int at = from, end; at < to; at = end) {
            end = at + Math.min(DIGITS_AT_ONCE, to - at);
            bits.read(bytes, at, end);
            Graph6Decoder.listEdges(bits, 6L * (at - from), edges);
            for (int i = 0; i < bits.ones() && NautyRecord.high(edges[i]) < order; i++) {
                builder.addEdge(NautyRecord.low(edges[i]), NautyRecord.high(edges[i]));
            }
        }
        return builder.build();
    }
}
