package dev.chi.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Random;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class CoverSearchTest {
    private static final long ENDLESS = Budget.UNLIMITED;

    private final Random random = new Random(1);

    @Test
    void agreesWithTheOracle() {
        for (int round = 0; round < 1_500; round++) {
            Graph graph = TestGraphs.random(1 + random.nextInt(18), 0.4 + 0.6 * random.nextDouble(), random);
            int chi = Oracle.chromaticNumber(graph);
            assertSettles(graph, chi, Question.EXACT);
            assertSettles(graph, chi, Question.between(chi - 1 + round % 3, chi + round % 3));
        }
    }

    /** With no three independent vertices, a coloring is a matching of the complement. Odd cycles leave the bound a gap. */
    @Test
    void agreesWithMatchingsOnWideGraphs() {
        for (int round = 0; round < 150; round++) {
            int order = 30 + random.nextInt(45);
            var complement = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
            var builder = Graph.builder(order);
            for (int v = 0; v < order; v++) {
                complement.addVertex(v);
                for (int u = 0; u < v; u++) {
                    boolean triangle = false;
                    for (int w = 0; w < v; w++) {
                        triangle |= complement.containsEdge(u, w) && complement.containsEdge(v, w);
                    }
                    if (!triangle && random.nextInt(order) < 3) {
                        complement.addEdge(u, v);
                    } else {
                        builder.addEdge(u, v);
                    }
                }
            }
            var matching = new SparseEdmondsMaximumCardinalityMatching<>(complement).getMatching();
            assertSettles(builder.build(), order - matching.getEdges().size(), Question.EXACT);
        }
    }

    @Test
    void provesNothingFalseWhenStopped() {
        for (int round = 0; round < 300; round++) {
            Graph graph = TestGraphs.random(16, 0.7, random);
            SharedBounds bounds = solve(graph, Question.EXACT, random.nextInt(100_000));
            assertThat(Oracle.chromaticNumber(graph)).isBetween(bounds.lower(), bounds.upper());
        }
    }

    private static void assertSettles(Graph graph, int chi, Question question) {
        SharedBounds bounds = solve(graph, question, ENDLESS);
        assertThat(bounds.settled()).isTrue();
        assertThat(chi).isBetween(bounds.lower(), bounds.upper());
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
    }

    private static SharedBounds solve(Graph graph, Question question, long work) {
        SharedBounds bounds = new SharedBounds(graph.order(), question, () -> {});
        CoverSearch.solve(
                graph, new SolveContext(bounds, Budget.unlimited(), new Workers(1), new Counters(), 0, false), work);
        return bounds;
    }
}
