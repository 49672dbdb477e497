package dev.chi.cli.verify;

import dev.chi.graph.Graph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a record says of its graph: {@code n}, {@code m} and {@code labels}. */
record Shape(long order, long size, @Nullable List<String> labels) {
    /** @param names those of the colored graph, which may be derived from this one */
    void check(Graph graph, @Nullable List<String> names) throws FalseClaim {
        if (order != graph.order() || size != graph.size()) {
            throw new FalseClaim("the record has n = " + order + " and m = " + size + ", but the graph has n = "
                    + graph.order() + " and m = " + graph.size());
        }
        FalseClaim.unless(labels == null || labels.equals(names), "the labels are not the graph's vertex names");
    }
}
