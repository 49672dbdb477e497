package dev.chi.internal.christofides;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Oracle;
import dev.chi.Preset;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.christofides.thesis.ThesisChristofides;
import dev.chi.internal.cover.BronKerbosch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ChristofidesTest {
    private static final Workers ONE = new Workers(1);
    private static final Workers FOUR = new Workers(4);
    private static final List<ColoringEngine> ENGINES = List.of(new Christofides(), new ThesisChristofides());

    @AfterAll
    static void closeWorkers() {
        ONE.close();
        FOUR.close();
    }

    /** Vertices count from 1, as in the thesis. Its figure is lost, but the sets determine the graph. */
    @Test
    void reproducesFiguresIII1ToIII3() {
        Graph graph = withIndependentSets(7, "146", "235", "257", "26");
        assertThat(maximalSets(graph, 1)).containsExactlyInAnyOrder(bits("146"), bits("235"), bits("257"), bits("26"));

        SolveContext search = solve(new ThesisChristofides(), graph, ONE, 1 << 20, () -> false);
        assertThat(search.bounds().lower()).isEqualTo(3);
        assertThat(search.counters().nodes())
                .as("one state for color A, one for color B")
                .isEqualTo(2);
        Coloring coloring = search.bounds().coloring();
        assertThat(coloring.toArray()).isIn(new int[] {0, 1, 1, 0, 1, 0, 2}, new int[] {0, 1, 2, 0, 1, 0, 1});
    }

    @Test
    void reproducesFigureIII4() {
        Graph graph = withIndependentSets(6, "36", "16", "25", "35", "14", "24");
        assertThat(maximalSets(graph, 1)).hasSize(6);

        SolveContext search = solve(new ThesisChristofides(), graph, ONE, 1 << 20, () -> false);
        assertThat(search.bounds().lower()).isEqualTo(3);
        assertThat(search.bounds().coloring().toArray())
                .as("16, 24, 35 or 14, 25, 36")
                .isIn(new int[] {0, 1, 2, 1, 2, 0}, new int[] {0, 1, 2, 0, 1, 2});
    }

    /** The example of III.1. */
    @Test
    void eightTrianglesHave6561Sets() {
        GraphBuilder triangles = Graph.builder(24);
        for (int v = 0; v < 24; v++) {
            triangles.addEdge(v, v / 3 * 3 + (v + 1) % 3);
        }
        assertThat(maximalSets(triangles.build(), 1)).hasSize(6561).doesNotHaveDuplicates();
    }

    @Test
    void bronKerboschAgreesWithTryingEverySubset() {
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = Families.random(11, seed % 56, seed);
            int floor = seed % 5;
            long[] rows = BitGraph.of(graph).rows();
            long[] expected = LongStream.range(0, 1 << 11)
                    .filter(set -> Long.bitCount(set) >= floor)
                    .filter(set -> LongStream.range(0, 11)
                            .allMatch(v -> ((rows[(int) v] & set) == 0) == ((set >> v & 1) == 1)))
                    .toArray();
            assertThat(maximalSets(graph, floor)).containsExactlyInAnyOrder(expected);
        }
    }

    /** Isolated vertices join every set, so padding with them takes the same sets through the multi-word search. */
    @Test
    void bronKerboschListsTheSameSetsInOneWordAndInTwo() {
        for (int seed = 0; seed < 100; seed++) {
            Graph graph = Families.random(20, 40 + seed, seed);
            int floor = seed % 6;
            assertThat(Arrays.stream(maximalSets(withOrder(graph, 65), floor + 45))
                            .map(set -> set & 0xF_FFFF)
                            .toArray())
                    .containsExactly(maximalSets(graph, floor));
        }
    }

    /** No greedy bound helps here: every k is decided by the levels alone, in both directions, in one word and in two. */
    @Test
    void theLevelsDecideEveryNumberOfColors() {
        Random random = new Random(3);
        int decided = 0;
        for (int trial = 0; trial < 600; trial++) {
            int order = 8 + random.nextInt(11);
            Graph graph = Families.random(order, order * (order - 1L) * (35 + random.nextInt(55)) / 200, trial);
            int chi = Oracle.chromaticNumber(graph);
            for (int k = Math.max(3, chi - 2); k <= chi + 1; k++) {
                SolveContext search = search(graph, trial % 4 == 0 ? FOUR : ONE, new AtomicLong(1 << 24), () -> false);
                Graph padded = trial % 3 == 0 ? withOrder(graph, 65) : graph;
                int[] colors = new TunedSearch(padded, BitGraph.of(padded), k, search, () -> false).color();
                assertThat(colors != null).as("%d colors in trial %d", k, trial).isEqualTo(k >= chi);
                assertThat(search.bounds().lower()).isLessThanOrEqualTo(chi);
                if (colors != null) {
                    assertThat(Oracle.isProper(padded, colors)).isTrue();
                    assertThat(Arrays.stream(colors).max().orElseThrow()).isLessThan(k);
                }
                decided++;
            }
        }
        assertThat(decided).isGreaterThan(1500);
    }

    /** The search that splits at every state hands its children on in the order of one thread. */
    @Test
    void threadsChangeNoNodeAndNoColor() {
        long tasks = 0;
        for (int seed = 0; seed < 60; seed++) {
            Graph graph = Families.random(21, 110 + seed, seed);
            for (ColoringEngine engine : ENGINES) {
                SolveContext search = solveOnOneThreadAndFour(engine, graph);
                assertThat(search.bounds().lower()).isEqualTo(Oracle.chromaticNumber(graph));
                tasks += search.counters().tasks();
            }
        }
        assertThat(tasks).isPositive();
        for (Graph graph : List.of(Families.random(48, 560, 1), Families.random(66, 1950, 1))) {
            assertThat(solveOnOneThreadAndFour(new Christofides(), graph)
                            .counters()
                            .tasks())
                    .isPositive();
        }
    }

    /** A listener keeps the graph from the frames. */
    @Test
    void aDeterministicSolveHasTheSameStatisticsOnAnyThreads() {
        for (Preset preset : Preset.values()) {
            Graph graph = preset == Preset.TUNED ? Families.random(48, 560, 1) : Families.random(24, 150, 1);
            Options options = Options.defaults()
                    .withEngine(Engine.CHRISTOFIDES)
                    .withPreset(preset)
                    .withDeterministic(true);
            try (Solver one = new Solver(options.withThreads(1));
                    Solver three = new Solver(options.withThreads(3))) {
                Result expected = one.solve(graph, (lower, upper) -> {});
                Result found = three.solve(graph, (lower, upper) -> {});
                assertThat(found.stats()).isEqualTo(expected.stats());
                assertThat(found.coloring()).isEqualTo(expected.coloring());
            }
        }
    }

    private static SolveContext solveOnOneThreadAndFour(ColoringEngine engine, Graph graph) {
        SolveContext one = solve(engine, graph, ONE, 1 << 26, () -> false);
        SolveContext four = solve(engine, graph, FOUR, 1 << 26, () -> false);
        assertThat(four.bounds().settled()).isTrue();
        assertThat(four.bounds().coloring().toArray())
                .isEqualTo(one.bounds().coloring().toArray());
        assertThat(four.counters().nodes()).isEqualTo(one.counters().nodes());
        assertThat(four.counters().storageWords()).isEqualTo(one.counters().storageWords());
        return four;
    }

    /** A starred polygon has independent sets of at most n / (s + 1) vertices, and needs just as many colors as that implies. */
    @Test
    void solvesGraphsOfSeveralWords() {
        for (int n : new int[] {63, 64, 65, 127, 129}) {
            int s = n / 3;
            int largest = n / (s + 1);
            Graph graph = Families.renumbered(Families.starredPolygon(n, s), n);
            SharedBounds bounds =
                    solve(new Christofides(), graph, ONE, 1 << 28, () -> false).bounds();
            assertThat(bounds.lower()).isEqualTo((n + largest - 1) / largest).isEqualTo(bounds.upper());
        }
    }

    @Test
    void countingSettlesQueenGraphs() {
        int[] known = {1, 4, 5, 5, 5, 7, 7, 9};
        for (int n = 1; n <= known.length; n++) {
            SharedBounds bounds = solve(new Christofides(), Families.queen(n, n), FOUR, 1 << 28, () -> false)
                    .bounds();
            assertThat(bounds.lower()).isEqualTo(known[n - 1]).isEqualTo(bounds.upper());
        }
    }

    @Test
    void everyMemoryLimitAndEveryMomentOfCancellationLeavesTrueBounds() {
        Graph graph = Families.mycielski(5);
        for (ColoringEngine engine : ENGINES) {
            int open = 0;
            for (int step = 0; step < 60; step++) {
                AtomicInteger polls = new AtomicInteger(step);
                for (SolveContext search : List.of(
                        solve(engine, graph, FOUR, 1 + 10L * step * step, () -> false),
                        solve(engine, graph, FOUR, 1 << 24, () -> polls.decrementAndGet() < 0))) {
                    assertThat(5)
                            .isBetween(search.bounds().lower(), search.bounds().upper());
                    open += search.bounds().settled() ? 0 : 1;
                }
            }
            assertThat(open).isGreaterThan(10);
        }
    }

    /** Another solve holds nearly all memory, until this one has polled for far longer than it takes to be refused. */
    @Test
    void aSearchThatOthersCrowdOutWaitsForRoomAndStartsOver() {
        Graph graph = Families.mycielski(5);
        long limit = 1 << 24;
        for (ColoringEngine engine : ENGINES) {
            AtomicLong free = new AtomicLong(limit);
            Budget other = new Budget(Budget.UNLIMITED, limit, free, () -> false);
            assertThat(other.reserve(limit - 300)).isTrue();
            AtomicInteger polls = new AtomicInteger();
            Budget budget = new Budget(Budget.UNLIMITED, limit, free, () -> {
                if (polls.incrementAndGet() == 200) {
                    other.releaseAll();
                }
                return false;
            });
            SharedBounds bounds = new SharedBounds(graph.order());
            engine.solve(graph, new SolveContext(bounds, budget, ONE, new Counters(), 1, false));
            assertThat(budget.refused()).isTrue();
            assertThat(List.of(bounds.lower(), bounds.upper())).containsOnly(5);
            assertThat(free).hasValue(limit);
        }
    }

    @Test
    void namesTheFlagThatIsMissing() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), WithoutFlag.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isNotZero();
        assertThat(output).contains("IllegalStateException", "--add-opens java.base/jdk.internal.misc=ALL-UNNAMED");
    }

    static final class WithoutFlag {
        public static void main(String[] args) {
            new Christofides();
        }

        private WithoutFlag() {}
    }

    /** Also checks that the coloring is proper and that all memory came back. */
    private static SolveContext solve(
            ColoringEngine engine, Graph graph, Workers workers, long bytes, BooleanSupplier aborted) {
        AtomicLong free = new AtomicLong(bytes);
        SolveContext search = search(graph, workers, free, aborted);
        workers.runHere(() -> engine.solve(graph, search));
        assertThat(free).hasValue(bytes);
        assertThat(Oracle.isProper(graph, search.bounds().coloring().toArray())).isTrue();
        return search;
    }

    private static SolveContext search(Graph graph, Workers workers, AtomicLong free, BooleanSupplier aborted) {
        Budget budget = new Budget(Budget.UNLIMITED, free, aborted);
        return new SolveContext(
                new SharedBounds(graph.order()), budget, workers, new Counters(), 1, workers.threads() > 1);
    }

    private static long[] maximalSets(Graph graph, int floor) {
        try (SlotStore sets = new SlotStore(BitGraph.wordsFor(graph.order()), Budget.unlimited())) {
            new BronKerbosch(BitGraph.of(graph), new Pace(() -> false))
                    .list(Bits.all(graph.order()), floor, sets::append);
            return LongStream.range(0, sets.size())
                    .map(slot -> sets.get(slot, 0))
                    .toArray();
        }
    }

    /** Adds isolated vertices. */
    private static Graph withOrder(Graph graph, int order) {
        GraphBuilder padded = Graph.builder(order);
        for (int v = 0; v < graph.order(); v++) {
            for (int u : graph.neighbors(v)) {
                padded.addEdge(u, v);
            }
        }
        return padded.build();
    }

    private static Graph withIndependentSets(int order, String... sets) {
        GraphBuilder graph = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0; u < v; u++) {
                long pair = 1L << u | 1L << v;
                if (Arrays.stream(sets).noneMatch(set -> (bits(set) & pair) == pair)) {
                    graph.addEdge(u, v);
                }
            }
        }
        return graph.build();
    }

    private static long bits(String digits) {
        return digits.chars().mapToLong(digit -> 1L << (digit - '1')).sum();
    }
}
