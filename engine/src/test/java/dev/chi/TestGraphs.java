package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded graphs for tests, and constructions whose effect on the chromatic number is known. */
public final class TestGraphs {
    private TestGraphs() {}

    public static Graph random(int order, double density, Random random) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextDouble() < density) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    /**
     * Grows {@code core} to {@code order} vertices in random order. Twins of its vertices leave the chromatic number
     * as it is, and each of the {@code universal} vertices adds one.
     */
    public static Graph inflated(Graph core, int universal, int order, Random random) {
        List<Integer> twinOf = new ArrayList<>();
        for (int v = 0; v < order; v++) {
            twinOf.add(v < universal ? -1 : (v - universal) % core.order());
        }
        Collections.shuffle(twinOf, random);
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (twinOf.get(u) < 0 || twinOf.get(v) < 0 || core.adjacent(twinOf.get(u), twinOf.get(v))) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    /** A random graph with a hidden coloring and a hidden clique of {@code chi} each. */
    public static Graph planted(int order, int chi, double density, Random random) {
        List<Integer> names = new ArrayList<>();
        for (int v = 0; v < order; v++) {
            names.add(v);
        }
        Collections.shuffle(names, random);
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                if (u % chi != v % chi && (v < chi || random.nextDouble() < density)) {
                    builder.addEdge(names.get(u), names.get(v));
                }
            }
        }
        return builder.build();
    }
}
