package dev.chi.cli.verify;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a record says of its graph: {@code n}, {@code m} and {@code labels}. */
record Shape(long order, long size, @Nullable List<String> labels) {
    void check(Entry.Parsed parsed) throws FalseClaim {
        Graph graph = parsed.graph();
        if (order != graph.order() || size != graph.size()) {
            throw new FalseClaim("the record has n = " + order + " and m = " + size + ", but the graph has n = "
                    + graph.order() + " and m = " + graph.size());
        }
        FalseClaim.unless(
                labels == null || labels.equals(parsed.labels()), "the labels are not the graph's vertex names");
    }
}
