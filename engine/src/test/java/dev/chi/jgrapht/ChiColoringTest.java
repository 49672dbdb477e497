package dev.chi.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.chi.Options;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm.Coloring;
import org.jgrapht.generate.GnpRandomGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class ChiColoringTest {
    @Test
    void agreesWithBrownsAlgorithm() {
        for (int seed = 0; seed < 60; seed++) {
            Graph<String, DefaultEdge> graph = random(2 + seed % 14, seed);
            Coloring<String> coloring = new ChiColoring<>(graph).getColoring();
            assertProper(graph, coloring);
            assertThat(coloring.getNumberColors()).isEqualTo(new BrownBacktrackColoring<>(graph).getChromaticNumber());
        }
    }

    @Test
    void theEmptyGraphHasNoColors() {
        Coloring<String> coloring = new ChiColoring<>(random(0, 0)).getColoring();
        assertThat(coloring.getNumberColors()).isZero();
        assertThat(coloring.getColorClasses()).isEmpty();
    }

    @Test
    void ignoresDirectionsAndParallelEdgesButNamesALoop() {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        for (String edge : new String[] {"ab", "ba", "ab", "cb", "ac"}) {
            Graphs.addEdgeWithVertices(graph, edge.substring(0, 1), edge.substring(1));
        }
        assertThat(new ChiColoring<>(graph).getColoring().getNumberColors()).isEqualTo(3);
        graph.addEdge("c", "c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ChiColoring<>(graph))
                .withMessageContaining("vertex c has a loop");
    }

    @Test
    void refusesToColorEdges() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> new ChiColoring<>(random(6, 1), Options.defaults().withEdges(true)))
                .withMessageContaining("withEdges");
    }

    @Test
    void anUnprovenColoringMustBeAskedForByName() {
        Graph<String, DefaultEdge> graph = random(200, 1);
        assertUnproven(graph, new ChiColoring<>(graph, Options.defaults().withTimeLimit(Duration.ofMillis(10))));
        Thread.currentThread().interrupt();
        try {
            assertUnproven(graph, new ChiColoring<>(graph));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static void assertUnproven(Graph<String, DefaultEdge> graph, ChiColoring<String> algorithm) {
        Coloring<String> best = algorithm.getBestColoring();
        assertProper(graph, best);
        assertThat(algorithm.isOptimal()).isFalse();
        assertThatIllegalStateException()
                .isThrownBy(algorithm::getColoring)
                .withMessageContaining(algorithm.getLowerBound() + " <= chi <= " + best.getNumberColors());
    }

    private static void assertProper(Graph<String, DefaultEdge> graph, Coloring<String> coloring) {
        Map<String, Integer> colors = coloring.getColors();
        assertThat(colors.keySet()).isEqualTo(graph.vertexSet());
        assertThat(colors.values().stream().distinct().sorted())
                .isEqualTo(
                        IntStream.range(0, coloring.getNumberColors()).boxed().toList());
        assertThat(graph.edgeSet())
                .noneMatch(edge -> colors.get(graph.getEdgeSource(edge)).equals(colors.get(graph.getEdgeTarget(edge))));
    }

    private static Graph<String, DefaultEdge> random(int order, long seed) {
        Graph<String, DefaultEdge> graph =
                new SimpleGraph<>(SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
        new GnpRandomGraphGenerator<String, DefaultEdge>(order, 0.5, seed).generateGraph(graph);
        return graph;
    }
}
