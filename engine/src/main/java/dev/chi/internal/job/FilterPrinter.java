package dev.chi.internal.job;

import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.record.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Passes on graphs as they stood in the input, whose text must be kept. */
public final class FilterPrinter implements Printer<Finding> {
    /** Stands for any lines of graph6 or sparse6. */
    private static final byte[] LINES = Page.utf8("Bw\n");

    /** No other format goes on for so long without a digit, a space or a comma. */
    private static final int TELLING_BYTES = 256;

    private final boolean invert;
    private final boolean sharded;
    private final ReadOptions options;

    /** The writer's: the last text that was passed on. */
    private byte @Nullable [] last;

    /** With {@code invert}, it passes the graphs that do not match. In a shard, even the first may come to follow another. */
    public FilterPrinter(boolean invert, boolean sharded, ReadOptions options) {
        this.sharded = sharded;
        this.invert = invert;
        this.options = options.withWarnings(warning -> {}).withNotes(note -> {});
    }

    @Override
    public void print(Finding finding, Page page) {
        if (finding.answered() && finding.matches() != invert) {
            try {
                finding.writeText(page);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public @Nullable String remark(Finding finding) {
        return finding.answered() ? null : finding.shortfall() + ", so the graph is left out";
    }

    /** Nothing marks the end of an edge list, so two in a row would be read back as one graph. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable String objection(Page page) {
        byte[] text = holdsLines(page) ? LINES : Arrays.copyOf(page.bytes(), page.length());
        byte[] before = last == null && sharded ? text : last;
        last = text;
        if (before == null || (before == LINES && text == LINES)) {
            return null;
        }
        List<Optional<Graph>> apart = graphs(before);
        apart.addAll(graphs(text));
        Page joined = new Page().put(before).put(text);
        return apart.equals(graphs(Arrays.copyOf(joined.bytes(), joined.length())))
                ? null
                : "the next graph would not be read back as itself after another, in the formats that they came in;"
                        + " use 'chi convert --to adjacency-list INPUT... | chi filter ...'";
    }

    private static boolean holdsLines(Page page) {
        for (int at = 0; at < Math.min(page.length(), TELLING_BYTES); at++) {
            byte letter = page.bytes()[at];
            if (letter < '?' && letter != '\n' && letter != ':') {
                return false;
            }
        }
        return true;
    }

    private List<Optional<Graph>> graphs(byte[] text) {
        List<Optional<Graph>> graphs = new ArrayList<>();
        try (GraphReader reader = GraphReader.open(Source.of("output", new ByteArrayInputStream(text)), options)) {
            for (Entry entry; (entry = reader.next()) != null; ) {
                graphs.add(entry instanceof Entry.Parsed parsed ? Optional.of(parsed.graph()) : Optional.empty());
            }
        }
        return graphs;
    }
}
