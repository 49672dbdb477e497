package dev.chi.format;

import dev.chi.graph.Graph;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes graphs to a stream in one format, as UTF-8 with line feeds. Not thread-safe. */
public final class GraphWriter implements Closeable, Flushable {
    private final OutputStream out;
    private final OutputFormat format;

    private GraphWriter(OutputStream out, OutputFormat format) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.format = format;
    }

    /** A writer that buffers its output, and closes the stream when it is closed. */
    public static GraphWriter open(OutputStream out, OutputFormat format) {
        return new GraphWriter(out, format);
    }

    /**
     * Writes one graph.
     *
     * @param labels the vertex names in vertex order, for the formats that have names
     * @throws IllegalArgumentException if the format cannot hold the graph; nothing of it is written then
     */
    public void write(Graph graph, @Nullable List<String> labels) throws IOException {
        switch (format) {
            case GRAPH6 -> line(Graph6.toBytes(graph));
            case SPARSE6 -> line(Sparse6.toBytes(graph));
            case DIMACS -> {
                line(("p edge " + graph.order() + " " + graph.size()).getBytes(StandardCharsets.UTF_8));
                for (int u = 0; u < graph.order(); u++) {
                    for (int v : graph.neighbors(u)) {
                        if (u < v) {
                            line(("e " + (u + 1) + " " + (v + 1)).getBytes(StandardCharsets.UTF_8));
                        }
                    }
                }
            }
        }
    }

    private void line(byte[] bytes) throws IOException {
        out.write(bytes);
        out.write('\n');
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
