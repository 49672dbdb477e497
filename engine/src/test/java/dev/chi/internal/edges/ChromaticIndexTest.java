package dev.chi.internal.edges;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.ChiRange;
import dev.chi.EdgeOracle;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.TestGraphs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.io.nauty.NautyRecord;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChromaticIndexTest {
    private static final Options EDGES = Options.defaults().withEdges(true).withThreads(1);

    /** Colors fill several words, and a vertex that meets all others brings the round robin. */
    @Test
    void colorsLargeDenseGraphs() {
        Random seeded = new Random(5);
        try (Solver solver = new Solver(Options.defaults().withEdges(true))) {
            for (int order : new int[] {2, 3, 64, 65, 150, 151}) {
                for (double density : new double[] {0.5, 0.9, 0.98, 1}) {
                    Graph graph = TestGraphs.random(order, density, seeded);
                    Result result = solver.solve(graph);
                    boolean overfull = graph.size() > (long) graph.maxDegree() * (order / 2);
                    assertThat(result.chi()).hasValue(graph.maxDegree() + (overfull ? 1 : 0));
                    assertThat(EdgeOracle.isProper(graph, result.coloring(), result.upper()))
                            .isTrue();
                }
            }
        }
    }

    /** Hubs give their neighbors colors that have no bit. */
    @Test
    void aStopAtAnyPollLeavesAProperColoring() {
        Random random = new Random(2);
        GraphBuilder hubs = Graph.builder(9000);
        for (int v = 5; v < 9000; v++) {
            hubs.addEdge(v, random.nextInt(5)).addEdge(v, random.nextInt(5)).addEdge(v, random.nextInt(v));
        }
        for (Graph graph : List.of(TestGraphs.random(300, 0.5, random), hubs.build())) {
            int[] polls = {0};
            assertThat(stopped(graph, () -> ++polls[0] < 0).settled()).isTrue();
            for (int stop = 1; stop <= polls[0]; stop++) {
                int[] left = {stop};
                SharedBounds bounds = stopped(graph, () -> --left[0] <= 0);
                int[] colors = Arrays.stream(bounds.coloring().toArray())
                        .map(color -> color + 1)
                        .toArray();
                assertThat(EdgeOracle.isProper(graph, colors, bounds.upper())).isTrue();
                assertThat(bounds.upper()).isLessThan(2 * graph.maxDegree());
                assertThat(bounds.coloring().source()).isIn("first-fit", "vizing");
            }
        }
    }

    private static SharedBounds stopped(Graph graph, BooleanSupplier stop) {
        SharedBounds bounds = new SharedBounds((int) graph.size());
        Budget budget = new Budget(Budget.UNLIMITED, new AtomicLong(Budget.UNLIMITED), stop);
        try (Workers workers = new Workers(1)) {
            new ChromaticIndex((line, search) -> {})
                    .solve(graph, new SolveContext(bounds, budget, workers, new Counters(), 1, false));
        }
        return bounds;
    }

    @Test
    void bothSolversAgreeWithBruteForce() {
        Random random = new Random(1);
        SmallEdgeSolver small = new SmallEdgeSolver(Question.EXACT, true);
        int classTwo = 0;
        try (Solver solver = new Solver(EDGES)) {
            for (int i = 0; i < 1500; i++) {
                Graph graph = i % 2 == 0
                        ? TestGraphs.random(random.nextInt(7), random.nextDouble(), random)
                        : saturated(3 + random.nextInt(9), 2 + random.nextInt(3), random);
                int index = EdgeOracle.chromaticIndex(graph);
                classTwo += index - graph.maxDegree();
                assertSolved(solver, graph, index);
                Result decided = solver.solve(graph, ChiRange.atMost(3));
                assertThat(index).isBetween(decided.lower(), decided.upper());
                assertThat(decided.upper() <= 3).isEqualTo(index <= 3);
                for (String record : List.of(Graph6.encode(graph), Sparse6.encode(graph))) {
                    if (graph.order() >= 2 || !record.startsWith(":")) {
                        assertThat(small.solve(bytes(record), 0)).as(record).isEqualTo(record.length() + 1);
                        assertThat(List.of(small.lower(), small.upper()))
                                .as(record)
                                .containsOnly(index);
                        assertThat(EdgeOracle.isProper(graph, small.coloring(), index))
                                .isTrue();
                    }
                }
            }
        }
        assertThat(classTwo).isGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void snarksNeedTheLineGraph(Engine engine) {
        try (Solver solver = new Solver(EDGES.withEngine(engine))) {
            assertThat(assertSolved(solver, Families.kneser(5, 2), 4).lowerBy()).isNotIn("overfull", "max-degree");
            assertSolved(solver, flower(3), 4);
            assertSolved(solver, flower(4), 3);
        }
    }

    @Test
    void knownFamiliesOfEverySize() {
        SmallEdgeSolver small = new SmallEdgeSolver(Question.EXACT, true);
        try (Solver solver = new Solver(EDGES)) {
            for (int order : new int[] {2, 3, 10, 21, 62, 63, 64, 65, 66, 128, 129}) {
                Graph complete = Families.random(order, order * (order - 1) / 2, 1);
                assertSolved(solver, complete, order - 1 + order % 2);
                if (small.solve(bytes(Graph6.encode(complete)), 0) >= 0) {
                    assertThat(EdgeOracle.isProper(complete, small.coloring(), order - 1 + order % 2))
                            .isTrue();
                }
            }
            for (int order : new int[] {62, 63, 64, 65, 511, 512}) {
                Graph cycle = Families.renumbered(Families.cycle(order), order);
                assertSolved(solver, cycle, 2 + order % 2);
                for (String record : List.of(Graph6.encode(cycle), Sparse6.encode(cycle))) {
                    assertThat(small.solve(bytes(record), 0)).isPositive();
                    assertThat(EdgeOracle.isProper(cycle, small.coloring(), 2 + order % 2))
                            .isTrue();
                }
            }
            assertSolved(solver, flower(9), 4);
            Graph network = Families.powerLaw(5000, 30_000, 1);
            assertSolved(solver, network, network.maxDegree());
        }
    }

    @Test
    void withoutTimeThereIsStillVizingsColoring() {
        Graph graph = flower(15);
        try (Solver solver = new Solver(EDGES.withTimeLimit(Duration.ZERO))) {
            Result result = solver.solve(graph);
            assertThat(result.lower()).isEqualTo(3);
            assertThat(EdgeOracle.isProper(graph, result.coloring(), 4)).isTrue();
        }
    }

    @Test
    void everyOverfullSubgraphIsFoundAndNoOther() {
        Random random = new Random(2);
        int hidden = 0;
        for (int i = 0; i < 3000; i++) {
            Graph graph = Families.renumbered(saturated(6 + random.nextInt(6), 2 + random.nextInt(3), random), i);
            int limit = graph.maxDegree();
            boolean expected = IntStream.range(0, 1 << graph.order())
                    .anyMatch(set -> edgesWithin(graph, set) > limit * (Integer.bitCount(set) / 2));
            assertThat(OverfullSubgraph.find(new Edges(graph), limit, new Pace(() -> false)) != null)
                    .as(Graph6.encode(graph))
                    .isEqualTo(expected);
            hidden += expected && graph.size() <= limit * (graph.order() / 2L) ? 1 : 0;
        }
        assertThat(hidden).isGreaterThan(100);
    }

    @Test
    void fansPutBackEveryRemovedEdge() {
        Random random = new Random(3);
        int extended = 0;
        for (int i = 0; i < 400; i++) {
            Graph graph = TestGraphs.random(5 + random.nextInt(30), 0.5 + random.nextDouble() / 2, random);
            RemovableEdges removable = new RemovableEdges(new Edges(graph), graph.maxDegree(), new Pace(() -> false));
            if (removable.core().size() == 0) {
                int[] colors = Arrays.stream(removable.extend(new int[0]))
                        .map(color -> color + 1)
                        .toArray();
                assertThat(EdgeOracle.isProper(graph, colors, graph.maxDegree()))
                        .isTrue();
                extended++;
            }
        }
        assertThat(extended).isGreaterThan(200);
    }

    @Test
    void theFrameAcceptsOnlyWhatTheReaderReadsAlike() {
        Random random = new Random(4);
        NautyRecord line = new NautyRecord();
        EdgeFrame frame = new EdgeFrame();
        int accepted = 0;
        for (int i = 0; i < 20_000; i++) {
            Graph graph = TestGraphs.random(random.nextInt(i % 10 == 0 ? 70 : 12), random.nextDouble() / 2, random);
            char[] record = (i % 3 == 0 ? Graph6.encode(graph) : Sparse6.encode(graph)).toCharArray();
            record[random.nextInt(record.length)] = (char) (50 + random.nextInt(78));
            String text = new String(record);
            if (line.open(bytes(text), 0) >= 0 && frame.load(line)) {
                GraphBuilder decoded = Graph.builder(frame.order);
                IntStream.range(0, frame.size).forEach(edge -> decoded.addEdge(frame.low[edge], frame.high[edge]));
                assertThat(decoded.build()).isEqualTo(record[0] == ':' ? Sparse6.decode(text) : Graph6.decode(text));
                assertThat(decoded.build().size()).isEqualTo(frame.size);
                accepted++;
            }
        }
        assertThat(accepted).isBetween(2000, 18_000);
    }

    private static Result assertSolved(Solver solver, Graph graph, int index) {
        Result result = solver.solve(graph);
        assertThat(result.chi()).as(() -> Sparse6.encode(graph)).hasValue(index);
        assertThat(EdgeOracle.isProper(graph, result.coloring(), index)).isTrue();
        return result;
    }

    private static byte[] bytes(String record) {
        return Arrays.copyOf((record + "\n").getBytes(US_ASCII), record.length() + 1 + NautyBlock.SLACK);
    }

    private static int edgesWithin(Graph graph, int set) {
        int ends = 0;
        for (int v = 0; v < graph.order(); v++) {
            for (int rank = 0; (set >> v & 1) != 0 && rank < graph.degree(v); rank++) {
                ends += set >> graph.neighbor(v, rank) & 1;
            }
        }
        return ends / 2;
    }

    /** Nearly regular, as graphs that need Δ + 1 colors are, and with few edges across a random place. */
    private static Graph saturated(int order, int degree, Random random) {
        int split = random.nextInt(order);
        GraphBuilder builder = Graph.builder(order);
        List<Integer> ends = new ArrayList<>();
        int[] degrees = new int[order];
        for (int i = 0; i < 20 * order; i++) {
            int u = random.nextInt(order);
            int v = random.nextInt(order);
            boolean allowed = (u < split) == (v < split) || i > 15 * order;
            if (u < v && allowed && degrees[u] < degree && degrees[v] < degree && !ends.contains(u * order + v)) {
                ends.add(u * order + v);
                degrees[u]++;
                degrees[v]++;
                builder.addEdge(u, v);
            }
        }
        return builder.build();
    }

    /** Isaacs's cubic graph on 4k vertices, which needs four colors exactly when k is odd. */
    private static Graph flower(int k) {
        GraphBuilder builder = Graph.builder(4 * k);
        for (int i = 0; i < k; i++) {
            builder.addEdge(i, k + i)
                    .addEdge(i, 2 * k + i)
                    .addEdge(i, 3 * k + i)
                    .addEdge(k + i, k + (i + 1) % k);
        }
        for (int i = 0; i < 2 * k; i++) {
            builder.addEdge(2 * k + i, 2 * k + (i + 1) % (2 * k));
        }
        return builder.build();
    }
}
