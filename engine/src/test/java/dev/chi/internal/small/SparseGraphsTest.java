package dev.chi.internal.small;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.EdgeOracle;
import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.corneilgraham.SparseKernel;
import dev.chi.internal.corneilgraham.Step;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graphs are shuffled unions of small parts, so the oracle knows their chromatic numbers at any order. */
class SparseGraphsTest {
    private static final int[] ORDERS = {14, 17, 32, 33, 63, 64, 65, 127, 128, 129, 255, 256};

    private final Random random = new Random(1);

    @Test
    void rulesCountForestsAndLowDegreesWithoutASearch() {
        SmallGraphSolver solver = new SmallGraphSolver(Question.EXACT, false, false);
        Set<Integer> seen = new HashSet<>();
        for (int round = 0; round < 3_000; round++) {
            int order = round % 100 == 0 ? 257 + random.nextInt(1_000) : ORDERS[random.nextInt(ORDERS.length)];
            int kind = random.nextInt(4);
            Union union = new Union(order, size -> kind == 0 ? tree(size) : subcubic(size, kind == 1, kind == 2));
            solve(solver, union.graph);
            assertThat(List.of(solver.lower(), solver.upper(), solver.size(), solver.nodes()))
                    .isEqualTo(List.of(union.chi, union.chi, (int) union.graph.size(), 0L));
            seen.add(union.chi);
        }
        assertThat(seen).contains(2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "true,true"})
    void framesOfAnyWidthAgreeWithTheOracle(boolean withColoring, boolean treeOnly) {
        SmallGraphSolver solver = new SmallGraphSolver(Question.EXACT, withColoring, treeOnly);
        int solved = 0;
        for (int round = 0; round < 600; round++) {
            double density = random.nextDouble() * 0.8;
            Union union =
                    new Union(ORDERS[random.nextInt(ORDERS.length)], size -> TestGraphs.random(size, density, random));
            if (solver.solve(records(union.graph), 0) > 0) {
                solved++;
                assertThat(List.of(solver.lower(), solver.upper())).containsOnly(union.chi);
                assertThat(!withColoring || Oracle.isProper(union.graph, solver.coloring()))
                        .isTrue();
                int[] clique = solver.clique();
                assertThat(clique == null || (clique.length == union.chi && Oracle.isClique(union.graph, clique)))
                        .isTrue();
            }
        }
        assertThat(solved).isGreaterThan(500);
    }

    @Test
    void wideFramesSettleRangesWithProvenBounds() {
        for (int round = 0; round < 300; round++) {
            int min = random.nextInt(6);
            Question question = Question.between(min, round % 3 == 0 ? Integer.MAX_VALUE : min + random.nextInt(2));
            SmallGraphSolver solver = new SmallGraphSolver(question, round % 2 == 0, false);
            Union union = new Union(65 + random.nextInt(80), size -> TestGraphs.random(size, 0.4, random));
            if (solver.solve(records(union.graph), 0) > 0) {
                assertThat(union.chi).isBetween(solver.lower(), solver.upper());
                assertThat(question.settledBy(solver.lower(), solver.upper())).isTrue();
            }
        }
    }

    /** A small graph is scattered over the words, and searched without the peeling that would hide the tree. */
    @Test
    void theSparseKernelDecidesEachLimitAsTheOracleDoes() {
        SparseKernel kernel = new SparseKernel();
        for (int round = 0; round < 4_000; round++) {
            Graph graph = TestGraphs.random(1 + random.nextInt(12), random.nextDouble(), random);
            int order = round % 2 == 0 ? 128 : 256;
            int[] places = random.ints(0, order).distinct().limit(graph.order()).toArray();
            long[] rows = kernel.clear(order);
            long[] vertices = new long[SparseKernel.WORDS];
            for (int v = 0; v < graph.order(); v++) {
                Bits.set(vertices, 0, places[v]);
                for (int neighbor : graph.neighbors(v)) {
                    Bits.set(rows, places[v] * SparseKernel.WORDS, places[neighbor]);
                }
            }
            int chi = Oracle.chromaticNumber(graph);
            for (int limit = 1; limit <= SparseKernel.MAX_LIMIT; limit++) {
                Step step = kernel.run(vertices, places, round % 3 == 0 ? 0 : 1, limit, Integer.MAX_VALUE);
                assertThat(step).isEqualTo(limit < chi ? Step.EXHAUSTED : Step.COLORED);
                int[] colors = Arrays.stream(places).map(kernel::colorOf).toArray();
                assertThat(limit < chi
                                || (Oracle.isProper(graph, colors)
                                        && Arrays.stream(colors).max().orElse(0) < limit))
                        .isTrue();
            }
        }
    }

    private void solve(SmallGraphSolver solver, Graph graph) {
        byte[] bytes = records(graph);
        assertThat(solver.solve(bytes, 0)).isEqualTo(bytes.length - Records.SLACK);
    }

    private byte[] records(Graph graph) {
        return Records.of(List.of(graph), random.nextBoolean() ? Sparse6::encode : Graph6::encode);
    }

    private Graph tree(int order) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 1; v < order; v++) {
            builder.addEdge(v, random.nextInt(v));
        }
        return builder.build();
    }

    private Graph subcubic(int order, boolean bipartite, boolean withoutK4) {
        GraphBuilder builder = Graph.builder(order);
        int[] degrees = new int[order];
        for (int tries = 0; tries < 6 * order; tries++) {
            int u = random.nextInt(order);
            int v = random.nextInt(order);
            boolean allowed = bipartite ? (u + v) % 2 == 1 : u != v && !(withoutK4 && u + v == 1);
            if (allowed && degrees[u] < 3 && degrees[v] < 3 && !builder.build().adjacent(u, v)) {
                builder.addEdge(u, v);
                degrees[u]++;
                degrees[v]++;
            }
        }
        return builder.build();
    }

    private final class Union {
        final Graph graph;
        int chi;

        Union(int order, Function<Integer, Graph> parts) {
            List<Integer> names =
                    new ArrayList<>(IntStream.range(0, order).boxed().toList());
            if (random.nextInt(4) > 0) {
                Collections.shuffle(names, random);
            }
            GraphBuilder builder = Graph.builder(order);
            for (int first = 0; first < order; ) {
                Graph part = parts.apply(Math.min(order - first, 3 + random.nextInt(9)));
                chi = Math.max(chi, Oracle.chromaticNumber(part));
                for (int[] edge : EdgeOracle.edges(part)) {
                    builder.addEdge(names.get(first + edge[0]), names.get(first + edge[1]));
                }
                first += part.order();
            }
            graph = builder.build();
        }
    }
}
