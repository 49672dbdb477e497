package dev.chi.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.chi.Oracle;
import dev.chi.TestGraphs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import dev.chi.internal.search.Workers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioTest {
    private static final long MEMORY = 1 << 28;

    /** In a race the tree would settle these first, so each strategy runs alone. */
    @Test
    void everyStrategyKeepsTheBoundsTrue() {
        Random random = new Random(2);
        try (Workers workers = new Workers(1)) {
            for (int round = 0; round < 150; round++) {
                Graph graph = round % 3 == 0
                        ? Families.starredPolygon(7 + random.nextInt(9), 2 + random.nextInt(2))
                        : TestGraphs.random(8 + random.nextInt(10), 0.3 + 0.6 * random.nextDouble(), random);
                int chi = Oracle.chromaticNumber(graph);
                for (int index = 0; runAlone(graph, chi, index, workers); ) {
                    index++;
                }
            }
        }
    }

    /** Returns false if the line-up has no strategy of this index. */
    private static boolean runAlone(Graph graph, int chi, int index, Workers workers) {
        AtomicLong memory = new AtomicLong(MEMORY);
        SolveContext search = search(graph, workers, memory, () -> false);
        int[] clique = GreedyClique.of(graph);
        search.bounds().raise(LowerBound.ofClique(clique));
        if (index % 2 == graph.order() % 2) {
            search.bounds().offer(Dsatur.color(graph));
        }
        try (Arena piece = new Arena(graph, clique, search)) {
            List<Lineup.Method> methods = Lineup.of(piece, null);
            if (index == methods.size()) {
                return false;
            }
            Strategy strategy = methods.get(index).start().apply(piece);
            boolean more = true;
            for (int turn = 0; turn < 12 && more && !search.over(); turn++) {
                more = strategy.step(new Turn(100_000, search::over));
            }
            strategy.close();
        }
        assertProven(graph, chi, search.bounds());
        assertThat(memory).hasValue(MEMORY);
        return true;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void provesGraphsThatNeedDifferentMethods(int threads) {
        assertSolves(Families.mycielski(8), 8, threads, null);
        assertSolves(Families.queen(9, 9), 10, threads, null);
        assertSolves(Families.kneser(8, 2), 6, threads, null);
        assertSolves(TestGraphs.planted(300, 12, 0.5, new Random(1)), 12, threads, null);
    }

    /** The core is a small part of the graph, and at first the easy vertices of high degree rank before it. */
    @Test
    void aHardCoreReachesTheChromaticNumberOfALargeGraph() {
        Random random = new Random(8);
        for (int round = 0; round < 20; round++) {
            Graph core = TestGraphs.random(12 + random.nextInt(6), 0.5, random);
            Graph rest = TestGraphs.planted(200, 2, 0.15, random);
            GraphBuilder builder = Graph.builder(core.order() + rest.order());
            for (int v = 0; v < core.order() + rest.order(); v++) {
                int shift = v < core.order() ? 0 : core.order();
                for (int other : (v < core.order() ? core : rest).neighbors(v - shift)) {
                    builder.addEdge(v, other + shift);
                }
            }
            Graph graph = Families.renumbered(builder.build(), round);
            SharedBounds bounds = settle(graph, "Weighted", "HardCore");
            assertProven(graph, Oracle.chromaticNumber(core), bounds);
        }
    }

    @Test
    void aSymmetricSearchColorsAQueenGraphWithAsManyColorsAsRows() {
        Graph graph = Families.renumbered(Families.queen(12, 12), 1);
        SharedBounds bounds = settle(graph, "Clique", "Symmetric");
        assertProven(graph, 12, bounds);
        assertThat(bounds.coloring().source()).isEqualTo("symmetric-search");
    }

    private static SharedBounds settle(Graph graph, String... names) {
        AtomicLong memory = new AtomicLong(MEMORY);
        try (Workers workers = new Workers(2)) {
            Budget budget = new Budget(120_000_000_000L, memory, () -> false);
            SolveContext search =
                    new SolveContext(new SharedBounds(graph.order()), budget, workers, new Counters(), 1, false);
            try (Arena arena = new Arena(graph, new int[] {0}, search)) {
                List<Lineup.Method> methods = Lineup.of(arena, null);
                methods.removeIf(method -> !List.of(names).contains(method.name()));
                workers.runHere(new Race(arena, methods, () -> false)::run);
            }
            assertThat(search.bounds().settled()).isTrue();
            assertThat(memory).hasValue(MEMORY);
            return search.bounds();
        }
    }

    /** A cover search of the whole graph would prove it too, but by one long search. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void autoSplitsAJoinBeforeItCovers(boolean withPendant) {
        GraphBuilder builder = Graph.builder(withPendant ? 26 : 25);
        for (int v = 0; v < 25; v++) {
            builder.addEdge(v, v / 5 * 5 + (v + 1) % 5);
            for (int u = 0; u < v / 5 * 5; u++) {
                builder.addEdge(u, v);
            }
        }
        Graph graph = (withPendant ? builder.addEdge(0, 25) : builder).build();
        try (Workers workers = new Workers(1)) {
            SolveContext search = search(graph, workers, new AtomicLong(MEMORY), () -> false);
            new Auto(new Portfolio(null)).solve(graph, search);
            assertThat(search.bounds().lower()).isEqualTo(15);
            assertThat(search.bounds().lowerBound().proof().reason()).contains("groups with every edge between them");
        }
    }

    /** Too large for a matrix and for the SAT solver. */
    @Test
    void provesThatALongOddCycleNeedsThreeColors() {
        assertSolves(Families.cycle(600_001), 3, 1, null);
    }

    @Test
    void goesOnWithoutABrokenSatProgram() {
        assertSolves(Families.queen(9, 9), 10, 1, Path.of("no", "such", "solver"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 20_000, 300_000, 3_000_000})
    void keepsToAMemoryLimitAndReturnsWhatItTook(long limit) {
        Graph graph = TestGraphs.planted(210, 25, 0.5, new Random(4));
        AtomicLong memory = new AtomicLong(limit);
        AtomicInteger polls = new AtomicInteger();
        try (Workers workers = new Workers(2)) {
            SolveContext search = search(graph, workers, memory, () -> polls.incrementAndGet() > 3000);
            workers.runHere(() -> new Portfolio(null).solve(graph, search));
            assertProven(graph, 25, search.bounds());
        }
        assertThat(memory).hasValue(limit);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRaceKeepsToItsThreadsAndLeavesNoneWorking(int threads) {
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicInteger turns = new AtomicInteger();
        race(threads, () -> turns.get() > 200, () -> {
            most.accumulateAndGet(working.incrementAndGet(), Math::max);
            LockSupport.parkNanos(100_000);
            turns.incrementAndGet();
            working.decrementAndGet();
        });
        assertThat(most.get()).isBetween(1, threads);
        assertThat(working).hasValue(0);
    }

    /** Another solve holds all the memory at first, so every method and the matrix are refused. */
    @Test
    void methodsThatWereRefusedMemoryComeBack() {
        Graph graph = Families.queen(7, 8);
        AtomicLong memory = new AtomicLong();
        AtomicInteger polls = new AtomicInteger();
        Budget budget = new Budget(Budget.UNLIMITED, MEMORY, memory, () -> {
            if (polls.incrementAndGet() == 1000) {
                memory.addAndGet(MEMORY);
            }
            return false;
        });
        try (Workers workers = new Workers(1)) {
            SolveContext search =
                    new SolveContext(new SharedBounds(graph.order()), budget, workers, new Counters(), 1, false);
            workers.runHere(() -> new Portfolio(null).solve(graph, search));
            assertThat(search.bounds().settled()).isTrue();
        }
        assertThat(memory).hasValue(MEMORY);
    }

    @Test
    void aHelpersFailureReachesTheCaller() {
        Thread caller = Thread.currentThread();
        assertThatIllegalStateException()
                .isThrownBy(() -> race(2, () -> false, () -> {
                    if (!Thread.currentThread().equals(caller)) {
                        throw new IllegalStateException();
                    }
                }));
    }

    @Test
    void aForecastFollowsSteadyProgressAndDistrustsALeap() {
        Forecast steady = new Forecast();
        Forecast stalled = new Forecast();
        for (int second = 1; second <= 20; second++) {
            assertThat(steady.update(1, second / 100.0)).isBetween(99.99 - second, 100.01 - second);
            double left = stalled.update(1, 0.5 + second * 1e-9);
            assertThat(second == 1 || left > 1e6).isTrue();
        }
    }

    private static void race(int threads, BooleanSupplier stop, Runnable work) {
        List<Lineup.Method> methods = Collections.nCopies(6, new Lineup.Method("", 0, arena -> new Chore(arena, work)));
        try (Workers workers = new Workers(threads)) {
            SolveContext search = search(Graph.of(5), workers, new AtomicLong(MEMORY), () -> false);
            workers.runHere(new Race(new Arena(Graph.of(5), new int[0], search), methods, stop)::run);
        }
    }

    private static final class Chore extends Strategy {
        private final Runnable work;

        Chore(Arena arena, Runnable work) {
            super(arena);
            this.work = work;
        }

        @Override
        public boolean step(Turn turn) {
            work.run();
            return true;
        }

        @Override
        public Outlook outlook() {
            return Outlook.of(Outlook.Sign.PLAIN);
        }

        @Override
        public boolean complete() {
            return true;
        }
    }

    private static void assertSolves(Graph original, int chi, int threads, Path satSolver) {
        Graph graph = Families.renumbered(original, threads);
        AtomicLong memory = new AtomicLong(MEMORY);
        try (Workers workers = new Workers(threads)) {
            SolveContext search = search(graph, workers, memory, () -> false);
            workers.runHere(() -> new Portfolio(satSolver).solve(graph, search));
            assertProven(graph, chi, search.bounds());
            assertThat(search.bounds().settled()).isTrue();
        }
        assertThat(memory).hasValue(MEMORY);
    }

    private static void assertProven(Graph graph, int chi, SharedBounds bounds) {
        assertThat(Oracle.isProper(graph, bounds.coloring().toArray())).isTrue();
        assertThat(chi).as(bounds.lowerBound().source()).isBetween(bounds.lower(), bounds.upper());
    }

    private static SolveContext search(Graph graph, Workers workers, AtomicLong memory, BooleanSupplier aborted) {
        Budget budget = new Budget(Budget.UNLIMITED, memory, aborted);
        return new SolveContext(new SharedBounds(graph.order()), budget, workers, new Counters(), 1, false);
    }
}
