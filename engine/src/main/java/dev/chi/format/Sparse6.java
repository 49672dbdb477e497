package dev.chi.format;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.nauty.NautyParser;
import dev.chi.internal.io.nauty.Sparse6Codec;
import java.nio.charset.StandardCharsets;

/** nauty's sparse6, which lists the edges, and so is shorter than graph6 for a sparse graph. */
public final class Sparse6 {
    private Sparse6() {}

    /**
     * The record of a graph, without a line end.
     *
     * @throws IllegalArgumentException if it would be longer than the longest line that can be read back
     */
    public static String encode(Graph graph) {
        return new String(Sparse6Codec.toBytes(graph), StandardCharsets.US_ASCII);
    }

    /**
     * The graph of one record, which may have a header and a line end. Loops and repeated edges are dropped.
     *
     * @throws IllegalArgumentException if it is not sparse6
     */
    public static Graph decode(String record) {
        byte[] bytes = record.strip().getBytes(StandardCharsets.UTF_8);
        int from = NautyParser.startOfRecord(bytes, 0, bytes.length);
        if (from == bytes.length || bytes[from] != ':') {
            throw new BadInput("a sparse6 record starts with ':'");
        }
        return Sparse6Codec.decode(bytes, from, bytes.length, Limits.STANDARD, new Warnings("", null), 0);
    }
}
