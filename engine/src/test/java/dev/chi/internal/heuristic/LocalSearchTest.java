package dev.chi.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.clique.NeighborhoodCliques;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @EnumSource
    void aHeatBathSucceedsExactlyWhenItCan(HeatBath.Pace pace) {
        for (int round = 0; round < 100; round++) {
            Graph graph = smallGraph();
            int chi = Oracle.chromaticNumber(graph);
            int[] start = IntStream.range(0, graph.order()).toArray();
            int[][] lists = IntStream.of(start).mapToObj(graph::neighbors).toArray(int[][]::new);
            HeatBath bath = new HeatBath(
                    round % 2 == 0 ? Neighbors.sparse(lists) : Neighbors.of(lists), chi, start, pace, choices);
            assertThat(bath.run(5_000_000)).isTrue();
            assertColors(graph, bath.colors(), chi);
            if (chi > 1) {
                bath.aimAt(chi - 1, bath.colors());
                assertThat(bath.run(2000)).isFalse();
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

    /** Each vertex has four neighbors in each other class of nine, which chance would not bring about. */
    @Test
    void extractionFindsEvenClassesThatAreNoLargerThanOthers() {
        int classes = 20;
        GraphBuilder builder = Graph.builder(9 * classes);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
        for (int a = 0; a < classes; a++) {
            for (int b = 0; b < a; b++) {
                Collections.shuffle(order, random);
                List<Integer> others = new ArrayList<>(order);
                Collections.shuffle(others, random);
                for (int i = 0; i < 9 * 4; i++) {
                    builder.addEdge(9 * a + order.get(i / 4), 9 * b + others.get((i / 4 + i % 4) % 9));
                }
            }
        }
        Graph graph = builder.build();
        Surprise surprise = new Surprise(BitGraph.of(graph));
        assertThat(surprise.of(IntStream.range(0, 9).toArray(), graph.order())).isPositive();
        SetExtraction extraction = new SetExtraction(BitGraph.of(graph), 5000, choices);
        assertThat(extraction.run(() -> false)).isTrue();
        assertColors(graph, extraction.colors(), classes);
    }

    @Test
    void theLargestSetsOfARandomGraphAreNoSurprise() {
        BitGraph graph = BitGraph.of(TestGraphs.random(200, 0.5, random));
        CliqueSearch sets = new CliqueSearch(graph.complement(), Bits.all(200), choices);
        for (int i = 0; i < 1000; i++) {
            assertThat(new Surprise(graph).of(sets.another(100, 1), 200)).isNotPositive();
        }
    }

    /** Sixteen bits hold the costs of a dense graph, and a long search outgrows them many times. */
    @Test
    void weightedSearchStaysProperWhenItsWeightsAreHalved() {
        Graph graph = TestGraphs.planted(300, 3, 0.5, random);
        int[] start = IntStream.range(0, graph.order()).toArray();
        WeightedSearch tooFew = new WeightedSearch(neighbors(graph), 2, start, WeightedSearch.Style.CAUTIOUS, choices);
        assertThat(tooFew.run(50_000)).isFalse();
        int[] partial = tooFew.colors();
        int[] colored =
                IntStream.range(0, graph.order()).filter(v -> partial[v] >= 0).toArray();
        assertColors(
                graph.induced(colored),
                Arrays.stream(colored).map(v -> partial[v]).toArray(),
                2);
        WeightedSearch enough = new WeightedSearch(neighbors(graph), 3, start, WeightedSearch.Style.CAUTIOUS, choices);
        assertThat(enough.run(200_000)).isTrue();
        assertColors(graph, enough.colors(), 3);
    }

    @ParameterizedTest
    @CsvSource({"1000, 3, 2500", "500, 5, 4500"})
    void reinforcedBeliefsFindAHiddenColoring(int order, int colors, int edges) {
        GraphBuilder builder = Graph.builder(order);
        for (int added = 0; added < edges; added++) {
            int u = random.nextInt(order);
            builder.addEdge(u, random.nextInt(order / colors) * colors + (u + 1 + random.nextInt(colors - 1)) % colors);
        }
        Graph graph = builder.build();
        assertColors(graph, believe(graph, colors), colors);
    }

    @Test
    void reinforcedBeliefsClaimOnlyProperColorings() {
        int found = 0;
        for (int round = 0; round < 100; round++) {
            Graph graph = smallGraph();
            int colors = 1 + random.nextInt(6);
            int[] coloring = believe(graph, colors);
            if (coloring != null) {
                assertColors(graph, coloring, colors);
                found++;
            }
        }
        assertThat(found).isBetween(20, 90);
    }

    /** Null if a few starts find no coloring. */
    private int[] believe(Graph graph, int colors) {
        for (int start = 0; start < 5; start++) {
            ReinforcedBeliefs beliefs = new ReinforcedBeliefs(neighbors(graph), colors, 200, choices);
            while (!beliefs.exhausted()) {
                if (beliefs.sweep()) {
                    return beliefs.colors();
                }
            }
        }
        return null;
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

    private static Neighbors neighbors(Graph graph) {
        return Neighbors.of(
                IntStream.range(0, graph.order()).mapToObj(graph::neighbors).toArray(int[][]::new));
    }

    private static void assertColors(Graph graph, int[] colors, int most) {
        assertThat(colors).isNotNull();
        assertThat(Oracle.isProper(graph, colors)).isTrue();
        assertThat(Arrays.stream(colors).boxed()).allMatch(color -> color >= 0 && color < most);
    }
}
