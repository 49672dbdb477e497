package dev.chi.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class BeliefSearchTest {
    /** A cyclic Latin square with holes has a completion. Its given cells are tied to a clique of colors. */
    @Property(tries = 10, seed = "35")
    void completesALatinSquare(@ForAll long seed) {
        Random random = new Random(seed);
        int side = 17;
        GraphBuilder builder = square(side);
        for (int cell = 0; cell < side * side; cell++) {
            boolean given = random.nextDouble() < 0.55;
            for (int color = 0; given && color < side; color++) {
                if (color != (cell / side + cell) % side) {
                    builder.addEdge(cell, side * side + color);
                }
            }
        }
        assertThat(solves(builder.build(), side, seed)).isTrue();
    }

    /** Stray edges are in no demand, and must be kept all the same. */
    @Property(tries = 150, seed = "3")
    void agreesWithBruteForceOnTinySquares(@ForAll long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = square(3);
        for (int i = random.nextInt(8); i > 0; i--) {
            int u = random.nextInt(11);
            builder.addEdge(u, u + 1 + random.nextInt(11 - u));
        }
        Graph graph = builder.build();
        assertThat(solves(graph, 3, seed)).isEqualTo(Oracle.chromaticNumber(graph) == 3);
    }

    private static GraphBuilder square(int side) {
        GraphBuilder builder = Graph.builder(side * side + side);
        for (int v = 0; v < builder.order(); v++) {
            for (int u = 0; u < v; u++) {
                if (u / side == v / side || (u % side == v % side && v < side * side)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder;
    }

    private static boolean solves(Graph graph, int side, long seed) {
        List<int[]> lines = new ArrayList<>();
        for (int i = 0; i < side; i++) {
            int line = i;
            lines.add(IntStream.range(0, side).map(j -> line * side + j).toArray());
            lines.add(IntStream.range(0, side).map(j -> j * side + line).toArray());
        }
        int[] clique = IntStream.range(side * side, graph.order()).toArray();
        BeliefSearch search = new BeliefSearch(new ColorChoices(graph, clique, lines), new SplittableRandom(seed));
        for (int step = 0; step < 20_000 && !search.hopeless(); step++) {
            if (search.step()) {
                int[] colors = search.colors();
                for (int v = 0; v < graph.order(); v++) {
                    for (int u : graph.neighbors(v)) {
                        assertThat(colors[u] == colors[v]).isFalse();
                    }
                }
                return true;
            }
        }
        return false;
    }
}
