package dev.chi.internal.measure;

import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.internal.io.bytes.Limits;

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
        long order = subject.graph.order();
        boolean fits = order * order / 12 < Limits.STANDARD.lineBytes();
        return fits ? Graph6.encode(subject.graph) : Sparse6.encode(subject.graph);
    }
}
