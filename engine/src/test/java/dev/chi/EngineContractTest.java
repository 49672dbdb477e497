package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/** What every engine promises, under each preset and thread count. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class EngineContractTest {
    private static final int[] AWKWARD_ORDERS = {62, 63, 64, 65, 127, 128, 129};
    /** No engine proves this one within any limit used here. */
    private static final Graph HARD = TestGraphs.random(200, 0.5, new Random(1));

    private static final List<Solver> SOLVERS =
            configurations().stream().map(Solver::new).toList();

    private static List<Options> configurations() {
        List<Options> all = new ArrayList<>();
        for (int threads : new int[] {1, 2, 7}) {
            for (Engine engine : Engine.values()) {
                Options options = Options.defaults().withEngine(engine).withThreads(threads);
                all.add(options);
                if (engine != Engine.AUTO) {
                    all.add(options.withPreset(Preset.THESIS));
                }
            }
        }
        return all;
    }

    @AfterContainer
    static void closeSolvers() {
        SOLVERS.forEach(Solver::close);
    }

    @Property(tries = 400, seed = "1972")
    void agreesWithBruteForce(
            @ForAll @IntRange(max = 15) int order, @ForAll @IntRange(max = 100) int percent, @ForAll long seed) {
        Graph graph = TestGraphs.random(order, percent / 100.0, new Random(seed));
        assertAllFind(graph, Oracle.chromaticNumber(graph));
    }

    /** Big enough for the first α to be wrong, so that it falls while vertices are removed and tasks are out. */
    @Property(tries = 25, seed = "47")
    void agreesWhereTheSearchMatters(@ForAll @IntRange(min = 18, max = 24) int order, @ForAll long seed) {
        Graph graph = TestGraphs.random(order, 0.5, new Random(seed));
        assertAllFind(graph, Oracle.chromaticNumber(graph));
    }

    @Example
    void handlesTheEmptyGraphAndOneVertex() {
        assertAllFind(Graph.of(0), 0);
        assertAllFind(Graph.of(1), 1);
    }

    /** The twins are dominated, so the coloring is right only if removals and coalescences are undone in order. */
    @Property(tries = 4, seed = "64")
    void handlesOrdersAroundWordEndsAndManyColors(@ForAll long seed) {
        Random random = new Random(seed);
        for (int order : AWKWARD_ORDERS) {
            Graph core = random.nextBoolean() ? Families.cycle(7) : TestGraphs.random(11, 0.5, random);
            for (int universal : new int[] {0, Math.min(order - core.order(), 60 + random.nextInt(10))}) {
                Graph graph = TestGraphs.inflated(core, universal, order, random);
                assertAllFind(graph, Oracle.chromaticNumber(core) + universal);
            }
        }
    }

    @Example
    void handlesCompleteAndEdgelessGraphsAroundWordEnds() {
        for (int order : AWKWARD_ORDERS) {
            assertAllFind(TestGraphs.random(order, 1, new Random(0)), order);
            assertAllFind(Graph.of(order), 1);
        }
    }

    @Property(tries = 150, seed = "4")
    void decidesRanges(
            @ForAll long seed, @ForAll @IntRange(max = 8) int min, @ForAll @IntRange(max = 3) int extraWidth) {
        Random random = new Random(seed);
        Graph graph = TestGraphs.random(random.nextInt(15), random.nextDouble(), random);
        int chi = Oracle.chromaticNumber(graph);
        ChiRange range = new ChiRange(min, min + extraWidth);
        for (Solver solver : SOLVERS) {
            Result result = solver.solve(graph, range);
            assertWitnessed(graph, result);
            assertThat(chi).as(describe(solver)).isBetween(result.lower(), result.upper());
            assertThat(range.contains(result.lower(), result.upper())).isEqualTo(range.contains(chi, chi));
            assertThat(range.excludes(result.lower(), result.upper())).isEqualTo(range.excludes(chi, chi));
        }
    }

    /** A join could run one solve on top of another's frames. */
    @Example
    void concurrentSolvesDoNotDisturbEachOther() {
        List<Graph> graphs = IntStream.range(0, 12)
                .mapToObj(seed -> TestGraphs.random(22, 0.5, new Random(seed)))
                .toList();
        List<Integer> expected = graphs.stream().map(Oracle::chromaticNumber).toList();
        for (Solver solver : SOLVERS) {
            assertThat(graphs.parallelStream()
                            .map(graph -> solver.solve(graph).chi().orElseThrow()))
                    .as(describe(solver))
                    .isEqualTo(expected);
        }
    }

    @Example
    void aTimeLimitGivesProvenBounds() {
        Graph planted = TestGraphs.planted(150, 14, 0.5, new Random(3));
        for (Options options : configurations()) {
            for (int millis : new int[] {0, 20}) {
                try (Solver solver = new Solver(options.withTimeLimit(Duration.ofMillis(millis)))) {
                    assertBounded(solver.solve(HARD));
                    Result result = solver.solve(planted);
                    assertWitnessed(planted, result);
                    assertThat(14).as(describe(solver)).isBetween(result.lower(), result.upper());
                }
            }
        }
    }

    @Example
    void aMemoryLimitGivesProvenBounds() {
        for (Options options : configurations()) {
            try (Solver solver = new Solver(options.withMemoryLimit(1000).withTimeLimit(Duration.ofMillis(200)))) {
                assertBounded(solver.solve(HARD));
            }
        }
    }

    @Example
    void cancellingGivesProvenBounds() {
        for (Options options : configurations()) {
            try (Solver solver = new Solver(options)) {
                assertBounded(solver.solve(HARD, (lower, upper) -> solver.cancel()));
            }
        }
    }

    @Example
    void anInterruptEndsTheSolveAndStaysSet() throws InterruptedException {
        for (Solver solver : SOLVERS) {
            CountDownLatch begun = new CountDownLatch(1);
            List<Object> outcome = new ArrayList<>();
            Thread thread = new Thread(() -> {
                begun.countDown();
                outcome.add(solver.solve(HARD).status());
                outcome.add(Thread.currentThread().isInterrupted());
            });
            thread.start();
            begun.await();
            thread.interrupt();
            thread.join();
            assertThat(outcome).as(describe(solver)).containsExactly(Status.BOUNDED, true);
        }
    }

    @Example
    void theListenerSeesBoundsTightenToTheResult() {
        Graph graph = Families.queen(5, 5);
        for (Solver solver : SOLVERS) {
            List<int[]> heard = new ArrayList<>();
            solver.solve(graph, (lower, upper) -> heard.add(new int[] {lower, upper}));
            assertThat(heard.stream().map(bounds -> bounds[0])).isSorted();
            assertThat(heard.stream().map(bounds -> -bounds[1])).isSorted();
            assertThat(heard.get(heard.size() - 1)).containsExactly(5, 5);
        }
    }

    private static void assertAllFind(Graph graph, int chi) {
        for (Solver solver : SOLVERS) {
            Result result = solver.solve(graph);
            assertThat(result.chi()).as("%s on %s", describe(solver), graph).hasValue(chi);
            assertWitnessed(graph, result);
        }
    }

    private static void assertBounded(Result result) {
        assertWitnessed(HARD, result);
        assertThat(result.status()).isEqualTo(Status.BOUNDED);
        assertThat(result.chi()).isEmpty();
        assertThat(result.lower()).isGreaterThan(1);
        assertThat(result.upper()).isLessThan(60);
    }

    private static void assertWitnessed(Graph graph, Result result) {
        assertThat(Oracle.isProper(graph, result.coloring())).isTrue();
        assertThat(IntStream.of(result.coloring()).distinct().sorted().toArray())
                .isEqualTo(IntStream.rangeClosed(1, result.upper()).toArray());
        result.clique().ifPresent(clique -> {
            assertThat(clique).hasSize(result.lower());
            assertThat(Oracle.isClique(graph, clique)).isTrue();
        });
    }

    private static String describe(Solver solver) {
        Options options = solver.options();
        return options.engine() + " " + options.preset() + " on " + options.threads() + " threads";
    }
}
