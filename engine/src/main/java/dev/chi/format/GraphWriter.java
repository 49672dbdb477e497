package dev.chi.format;

import dev.chi.graph.Graph;
import dev.chi.internal.io.GraphText;
import dev.chi.internal.io.xml.GraphmlWriter;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes graphs to a stream in one format, as UTF-8 with line feeds. Not thread-safe. */
public final class GraphWriter implements Closeable, Flushable {
    private final OutputStream out;
    private final OutputFormat format;
    private long written;

    /** Whether a document was begun, and is yet to be ended. */
    private boolean opened;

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
        if (format == OutputFormat.GRAPHML && !opened) {
            opened = true;
            out.write(GraphmlWriter.OPENING.getBytes(StandardCharsets.US_ASCII));
        }
        GraphText.write(out, format, graph, labels, written);
        written++;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (opened) {
                opened = false;
                out.write(GraphmlWriter.CLOSING.getBytes(StandardCharsets.US_ASCII));
            }
        }
    }
}
