package dev.chi.format;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.nauty.Graph6Codec;
import dev.chi.internal.io.nauty.NautyParser;
import java.nio.charset.StandardCharsets;

/** nauty's graph6, which holds one graph in a line of printable characters. */
public final class Graph6 {
    private Graph6() {}

    /**
     * The record of a graph, without a line end.
     *
     * @throws IllegalArgumentException if it would be longer than the longest line that can be read back
     */
    public static String encode(Graph graph) {
        return new String(Graph6Codec.toBytes(graph), StandardCharsets.US_ASCII);
    }

    /**
     * The graph of one record, which may have a header and a line end.
     *
     * @throws IllegalArgumentException if it is not graph6
     */
    public static Graph decode(String record) {
        byte[] bytes = record.strip().getBytes(StandardCharsets.UTF_8);
        return Graph6Codec.decode(
                bytes, NautyParser.startOfRecord(bytes, 0, bytes.length), bytes.length, Limits.STANDARD);
    }
}
