package dev.chi.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.chi.format.Graph6;
import dev.chi.format.Source;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded inputs for batch tests. */
final class Inputs {
    /** No exact method finishes G(400, 0.5). */
    static final String HOPELESS = line(Families.random(400, 39_900, 1));

    static final String PENTAGON = line(Families.cycle(5));

    private Inputs() {}

    static String line(Graph graph) {
        return Graph6.encode(graph) + "\n";
    }

    static List<Source> of(String text) {
        return List.of(source("in", text));
    }

    static Source source(String name, String text) {
        return Source.of(name, new ByteArrayInputStream(text.getBytes(US_ASCII)));
    }

    static List<Graph> small(int count, long seed) {
        Random random = new Random(seed);
        List<Graph> graphs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int order = random.nextInt(10);
            graphs.add(Families.random(order, random.nextInt(order * (order - 1) / 2 + 1), random.nextLong()));
        }
        return graphs;
    }
}
