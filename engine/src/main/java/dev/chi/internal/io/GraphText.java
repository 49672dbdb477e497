package dev.chi.internal.io;

import dev.chi.format.OutputFormat;
import dev.chi.graph.Graph;
import dev.chi.internal.io.nauty.Graph6Codec;
import dev.chi.internal.io.nauty.Sparse6Codec;
import dev.chi.internal.io.table.TableWriter;
import dev.chi.internal.io.xml.GraphmlWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one graph of a stream in any format. */
public final class GraphText {
    private GraphText() {}

    /**
     * A GraphML document's opening and closing are the caller's.
     *
     * @param earlier the number of graphs already in the stream
     * @throws IllegalArgumentException if the format cannot hold the graph; nothing of it is written then
     */
    public static void write(
            OutputStream out, OutputFormat format, Graph graph, @Nullable List<String> labels, long earlier)
            throws IOException {
        if (format == OutputFormat.GRAPH6 || format == OutputFormat.SPARSE6) {
            out.write(format == OutputFormat.GRAPH6 ? Graph6Codec.toBytes(graph) : Sparse6Codec.toBytes(graph));
            out.write('\n');
        } else if (format == OutputFormat.GRAPHML) {
            GraphmlWriter.write(out, graph, labels);
        } else {
            new TableWriter(out, graph, labels).write(format, earlier);
        }
    }
}
