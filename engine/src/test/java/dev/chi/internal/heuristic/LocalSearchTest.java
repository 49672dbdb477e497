package dev.chi.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.clique.NeighborhoodCliques;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The searches for colorings and cliques find what the oracle says is there, and nothing more. */
class LocalSearchTest {
    private final Random random = new Random(3);
    private final SplittableRandom choices = new SplittableRandom(3);

    @ParameterizedTest
    @EnumSource
    void weightedSearchSucceedsExactlyWhenItCan(WeightedSearch.Style style) {
        for (int round = 0; round < 100; round++) {
            Graph graph = smallGraph();
            int chi = Oracle.chromaticNumber(graph);
            int[] start = IntStream.range(0, graph.order()).toArray();
            WeightedSearch search = new WeightedSearch(neighbors(graph), chi, start, style, choices);
            assertThat(search.run(200_000)).isTrue();
            assertColors(graph, search.colors(), chi);
            if (chi > 1) {
                assertThat(new WeightedSearch(neighbors(graph), chi - 1, start, style, choices).run(1000))
                        .isFalse();
            }
        }
    }

    @Test
    void memeticSearchSucceedsExactlyWhenItCan() {
        for (int round = 0; round < 100; round++) {
            Graph graph = smallGraph();
            int chi = Oracle.chromaticNumber(graph);
            MemeticSearch search = new MemeticSearch(neighbors(graph), chi, choices);
            int[] colors = evolve(search, 10_000);
            assertColors(graph, colors, chi);
            if (chi > 1) {
                search.aimAt(chi - 1, colors);
                assertThat(evolve(search, 50)).isNull();
            }
        }
    }

    /** Tabu search keeps its counts in one way for a dense graph and in another for a sparse one. */
    @Test
    void plantedColoringsAreFound() {
        Graph dense = TestGraphs.planted(240, 10, 0.5, random);
        assertColors(dense, evolve(new MemeticSearch(neighbors(dense), 10, choices), 100_000), 10);
        Graph sparse = TestGraphs.planted(400, 3, 0.04, random);
        assertColors(sparse, evolve(new MemeticSearch(neighbors(sparse), 3, choices), 100_000), 3);
        SetExtraction extraction = new SetExtraction(BitGraph.of(dense), 2000, choices);
        assertThat(extraction.run(() -> false)).isTrue();
        assertColors(dense, extraction.colors(), 10);
    }

    @Test
    void extractionColorsProperly() {
        for (int round = 0; round < 100; round++) {
            Graph graph = smallGraph();
            SetExtraction extraction = new SetExtraction(BitGraph.of(graph), 20, choices);
            extraction.run(() -> false);
            assertColors(graph, extraction.colors(), graph.order());
        }
    }

    @Test
    void cliqueSearchesAgreeWithTheOracle() {
        for (int round = 0; round < 200; round++) {
            Graph graph = round % 10 == 0 ? TestGraphs.random(130, 0.2, random) : smallGraph();
            int omega = Oracle.cliqueNumber(graph);
            int[] greedy = GreedyClique.of(graph);
            CliqueSearch local = new CliqueSearch(BitGraph.of(graph), Bits.all(graph.order()), choices);
            local.run(round % 10 == 0 ? 50_000 : 3000);
            NeighborhoodCliques exact = new NeighborhoodCliques(graph, round % 2 == 0 ? greedy : new int[0]);
            boolean done = false;
            while (!done) {
                done = exact.run(() -> true);
            }
            assertThat(Oracle.isClique(graph, greedy)).isTrue();
            for (int[] clique : new int[][] {local.best(), exact.best()}) {
                assertThat(clique).hasSize(omega);
                assertThat(Oracle.isClique(graph, clique)).isTrue();
            }
        }
    }

    private Graph smallGraph() {
        return TestGraphs.random(1 + random.nextInt(15), random.nextDouble(), random);
    }

    private static int[] evolve(MemeticSearch search, int batches) {
        int[] colors = null;
        for (int i = 0; i < batches && colors == null; i++) {
            colors = search.run(64);
        }
        return colors;
    }

    private static int[][] neighbors(Graph graph) {
        return IntStream.range(0, graph.order()).mapToObj(graph::neighbors).toArray(int[][]::new);
    }

    private static void assertColors(Graph graph, int[] colors, int most) {
        assertThat(colors).isNotNull();
        assertThat(Oracle.isProper(graph, colors)).isTrue();
        assertThat(Arrays.stream(colors).boxed()).allMatch(color -> color >= 0 && color < most);
    }
}
