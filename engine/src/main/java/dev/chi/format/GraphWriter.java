package dev.chi.format;

import dev.chi.graph.Graph;
import dev.chi.internal.io.nauty.Graph6Codec;
import dev.chi.internal.io.nauty.Sparse6Codec;
import dev.chi.internal.io.table.TableWriter;
import dev.chi.internal.io.xml.GraphmlWriter;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes graphs to a stream in one format, as UTF-8 with line feeds. Not thread-safe. */
public final class GraphWriter implements Closeable, Flushable {
    private final OutputStream out;
    private final OutputFormat format;
    private long written;
    private boolean closed;

    private GraphWriter(OutputStream out, OutputFormat format) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.format = format;
    }

    /** A writer that buffers its output. Close it to complete the output and close the stream. */
    public static GraphWriter open(OutputStream out, OutputFormat format) {
        return new GraphWriter(out, format);
    }

    /**
     * Writes one graph.
     *
     * @param labels distinct vertex names in vertex order, for the formats that have names
     * @throws IllegalArgumentException if the format cannot hold the graph; nothing of it is written then
     */
    public void write(Graph graph, @Nullable List<String> labels) throws IOException {
        if (labels != null && (labels.size() != graph.order() || new HashSet<>(labels).size() != labels.size())) {
            throw new IllegalArgumentException("each of the " + graph.order() + " vertices needs a name of its own");
        }
        if (format == OutputFormat.GRAPH6 || format == OutputFormat.SPARSE6) {
            out.write(format == OutputFormat.GRAPH6 ? Graph6Codec.toBytes(graph) : Sparse6Codec.toBytes(graph));
            out.write('\n');
        } else if (format == OutputFormat.GRAPHML) {
            GraphmlWriter.write(out, graph, labels, written == 0);
        } else {
            new TableWriter(out, graph, labels).write(format, written);
        }
        written++;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (!closed && format == OutputFormat.GRAPHML && written > 0) {
                closed = true;
                GraphmlWriter.finish(out);
            }
        }
    }
}
