package dev.chi.internal.measure;

import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.internal.io.nauty.Graph6Codec;

/** The graph as graph6, or as sparse6 if that would be longer than a line can be. */
final class Graph6Text extends Description {
    Graph6Text() {
        super("graph6");
    }

    @Override
    public String of(Frame frame) {
        String record = frame.text();
        return record.startsWith(":") ? Graph6.encode(Sparse6.decode(record)) : record;
    }

    @Override
    public String of(Subject subject) {
        return Graph6Codec.fits(subject.graph.order()) ? Graph6.encode(subject.graph) : Sparse6.encode(subject.graph);
    }
}
