package dev.chi.cli.stress;

import dev.chi.format.Entry;
import dev.chi.format.GraphReader;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads all the graphs of some files, in any format, into memory. */
public final class GraphFiles {
    /** A graph with at least one vertex, and its file and number. */
    public record Listed(Graph graph, String name) {}

    private GraphFiles() {}

    /** Throws if there is no graph, or for a bad record, naming its file and line and the cause. */
    public static List<Listed> read(List<String> inputs, Consumer<String> warnings) throws IOException {
        List<Listed> graphs = new ArrayList<>();
        for (Source source : Source.expand(inputs)) {
            try (GraphReader reader =
                    GraphReader.open(source, ReadOptions.defaults().withWarnings(warnings))) {
                Entry entry;
                for (int index = 1; (entry = reader.next()) != null; index++) {
                    if (entry instanceof Entry.Malformed bad) {
                        throw new IOException(bad.message());
                    }
                    Graph graph = ((Entry.Parsed) entry).graph();
                    if (graph.order() > 0) {
                        graphs.add(new Listed(graph, source.name() + " #" + index));
                    }
                }
            }
        }
        if (graphs.isEmpty()) {
            throw new IOException("the input has no graph with a vertex");
        }
        return graphs;
    }
}
