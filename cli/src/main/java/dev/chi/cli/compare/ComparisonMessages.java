package dev.chi.cli.compare;

import dev.chi.batch.Comparison;
import dev.chi.batch.Configuration;
import dev.chi.batch.Progress;
import dev.chi.cli.console.StatusLine;
import dev.chi.cli.console.Streams;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;

/** What {@code chi compare} says on standard error while it runs. */
class ComparisonMessages implements Comparison.Listener {
    /** Here graph6 takes 8 MB, and it grows with the square of the order. */
    private static final int LARGEST_GRAPH6 = 10_000;

    private final Streams streams;
    private final StatusLine status;

    ComparisonMessages(Streams streams) {
        this.streams = streams;
        this.status = new StatusLine(streams);
    }

    @Override
    public void disagreement(String message, Graph graph) {
        String encoded = graph.order() <= LARGEST_GRAPH6 ? Graph6.encode(graph) : Sparse6.encode(graph);
        streams.tell("disagreement: " + message + "; the graph is\n" + encoded);
    }

    @Override
    public void error(String message) {
        streams.tell(message);
    }

    @Override
    public void progress(Configuration configuration, Progress progress) {
        status.update(nanos -> nanos / 1_000_000_000 + " s  " + configuration + StatusLine.bounds(progress));
    }
}
