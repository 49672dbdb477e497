package dev.chi.internal.job;

import dev.chi.format.OutputFormat;
import dev.chi.graph.Graph;
import dev.chi.internal.io.GraphText;
import dev.chi.internal.io.xml.GraphmlWriter;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Decoding;
import dev.chi.internal.pipeline.FastPath;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The job of {@code convert}, and its printer. */
public final class ConvertJob implements Job<ConvertJob.Converted>, Printer<ConvertJob.Converted> {
    private static final int QUICK_ORDER = 1 << 10;

    /** A graph with more vertex pairs in a matrix, or more edges elsewhere, is written as its turn comes, and not held as text. */
    private static final long LARGE = 1 << 22;

    private final OutputFormat format;

    /** The writer's: whether any graph has been written. */
    private boolean written;

    /** One graph in the new format. */
    public static final class Converted extends Reply {
        private final Page text = new Page();
        private @Nullable Attachment large;
    }

    public ConvertJob(OutputFormat format) {
        this.format = format;
    }

    public boolean holdsOneGraph() {
        return format == OutputFormat.EDGE_LIST || format == OutputFormat.CSV;
    }

    @Override
    public Converted newReply() {
        return new Converted();
    }

    @Override
    public boolean needsPositions() {
        return format == OutputFormat.ADJACENCY_LIST || format == OutputFormat.ADJACENCY_MATRIX;
    }

    @Override
    public void answer(Converted reply, Graph graph, Solving solving) {
        convert(reply, graph);
    }

    @Override
    public @Nullable FastPath fastPath(Plan plan) {
        // The objection to a second graph needs each on a page of its own.
        return holdsOneGraph() ? null : new Decoding<>(this, QUICK_ORDER, this::convert);
    }

    private void convert(Converted reply, Graph graph) {
        boolean square = format == OutputFormat.ADJACENCY_MATRIX || format == OutputFormat.GRAPH6;
        boolean large = (square ? (long) graph.order() * graph.order() : graph.size()) > LARGE;
        List<String> labels = reply.block().labels();
        // A generator's parts are numbered each by itself, and all but the first follow another.
        long earlier = needsPositions()
                ? Math.max(reply.position(), Math.max(reply.index() - 1, Math.min(1, reply.input())))
                : 0;
        Attachment.Text text = out -> GraphText.write(out, format, graph, labels, earlier);
        try {
            // Only names, or the limit of graph6, can keep a format from holding a large graph.
            if (!large || labels != null || format == OutputFormat.GRAPH6) {
                text.writeTo(large ? OutputStream.nullOutputStream() : reply.text);
            }
            reply.large = large ? Attachment.of(Long.BYTES * graph.size(), text, () -> {}) : null;
        } catch (IllegalArgumentException e) {
            reply.text.clear();
            reply.fail(reply.place() + ": " + e.getMessage(), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String header() {
        return format == OutputFormat.GRAPHML ? GraphmlWriter.OPENING : "";
    }

    @Override
    public void print(Converted reply, Page page) {
        page.write(reply.text.bytes(), 0, reply.text.length());
    }

    @Override
    public @Nullable Attachment bulk(Converted reply) {
        return reply.large;
    }

    @Override
    public @Nullable String objection(Page page) {
        boolean another = written && holdsOneGraph();
        written = true;
        return another
                ? format + " holds one graph, and the input has more; use adjacency-list, graphml or graph6"
                : null;
    }

    @Override
    public void footer(Footer footer) throws IOException {
        footer.print(format == OutputFormat.GRAPHML ? GraphmlWriter.CLOSING : "");
    }
}
