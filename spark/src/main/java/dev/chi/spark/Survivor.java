package dev.chi.spark;

import dev.chi.format.Entry;
import dev.chi.internal.pipeline.OpenGraph;
import java.io.Serializable;
import java.util.List;

/**
 * A graph that the first pass left open.
 *
 * @param input the number of its split among all, where {@code index} counts from that split's start
 * @param text its graph6 or sparse6
 */
record Survivor(String source, int input, long index, String text) implements Serializable {
    Entry.Parsed entry() {
        return new Entry.Parsed(0, TaskSolver.decode(text), null, text + "\n");
    }

    OpenGraph reopened() {
        return new OpenGraph(source, input, index, entry(), List.of(), null);
    }
}
