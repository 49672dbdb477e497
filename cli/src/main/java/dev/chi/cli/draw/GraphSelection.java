package dev.chi.cli.draw;

import dev.chi.cli.console.Streams;
import dev.chi.cli.text.Quantities;
import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the few graphs that {@code chi draw} is to show, and reports what it cannot read or leaves out. */
final class GraphSelection {
    private final ReadOptions options;
    private final @Nullable Long index;
    private final int limit;
    private final Streams streams;
    private final List<Titled> graphs = new ArrayList<>();
    private boolean failed;

    record Titled(String title, Entry.Parsed entry) {}

    /** With an {@code index}, only that record of each source is taken. */
    GraphSelection(ReadOptions options, @Nullable Long index, int limit, Streams streams) {
        this.options = options;
        this.index = index;
        this.limit = limit;
        this.streams = streams;
    }

    List<Titled> read(List<Source> sources) {
        for (Source source : sources) {
            if (!read(source)) {
                streams.warn("only the first " + Quantities.counted(limit, "graph")
                        + " of the input will be drawn; see --limit and --index");
                break;
            }
        }
        return graphs;
    }

    boolean failed() {
        return failed;
    }

    /** Returns false at a graph that is over the limit. */
    private boolean read(Source source) {
        int before = graphs.size();
        long number = 0;
        String lastError = null;
        try (GraphReader reader = GraphReader.open(source, options)) {
            for (Entry entry; (index == null || number < index) && (entry = reader.next()) != null; ) {
                number++;
                if (number == 2 && graphs.size() > before) {
                    graphs.set(
                            before,
                            new Titled(
                                    title(source, 1, true), graphs.get(before).entry()));
                }
                lastError = entry instanceof Entry.Malformed malformed ? malformed.message() : null;
                if (index != null && number < index) {
                    continue;
                }
                if (entry instanceof Entry.Parsed parsed) {
                    if (graphs.size() == limit) {
                        return false;
                    }
                    graphs.add(new Titled(title(source, number, index != null || number > 1), parsed));
                } else if (lastError != null) {
                    fail(lastError);
                }
            }
        }
        if (index != null && number < index) {
            fail(
                    lastError != null
                            ? lastError
                            : source.name() + " has " + Quantities.counted(number, "graph") + ", so no graph " + index);
        }
        return true;
    }

    /** A picture is passed around, so it shows no directory. */
    private static String title(Source source, long number, boolean numbered) {
        return source.path()
                .map(path -> path.getFileName() + (numbered ? " #" + number : ""))
                .orElse("graph " + number);
    }

    private void fail(String message) {
        streams.tell(message);
        failed = true;
    }
}
