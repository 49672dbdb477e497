package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.batch.Batch;
import dev.chi.format.Graph6;
import dev.chi.format.Source;
import dev.chi.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A solver among other threads. After each test, every thread that it started must end. */
class SolverLifecycleTest {
    private static final Graph HARD = TestGraphs.random(200, 0.5, new Random(1));
    private static final Duration HUNG = Duration.ofMinutes(3);

    private final Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();

    @AfterEach
    void noThreadIsLeft() throws InterruptedException {
        for (Thread thread : newThreads()) {
            thread.join(HUNG.toMillis());
            assertThat(thread.isAlive()).as(thread.getName()).isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource
    void manyThreadsShareOneSolver(Engine engine) throws Exception {
        List<Graph> graphs = IntStream.range(0, 10)
                .mapToObj(seed -> TestGraphs.random(12 + seed, 0.5, new Random(seed)))
                .toList();
        List<Integer> expected = graphs.stream().map(Oracle::chromaticNumber).toList();
        try (Solver solver = new Solver(options(engine))) {
            List<FutureTask<List<Integer>>> callers = new ArrayList<>();
            for (int caller = 0; caller < 8; caller++) {
                callers.add(new FutureTask<>(() -> graphs.stream()
                        .map(graph -> solver.solve(graph).chi().orElseThrow())
                        .toList()));
            }
            callers.forEach(caller -> new Thread(caller).start());
            for (FutureTask<List<Integer>> caller : callers) {
                assertThat(caller.get()).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsOnlyItsOwnSolve(Engine engine) throws Exception {
        try (Solver solver = new Solver(options(engine))) {
            Running first = Running.on(solver);
            Running second = Running.on(solver);
            first.thread.interrupt();
            assertThat(first.result.get().status()).isEqualTo(Status.BOUNDED);
            assertThat(solver.solve(Graph.of(3, 0, 1, 1, 2, 2, 0)).chi()).hasValue(3);
            // Christofides may have run out of memory by now.
            assertThat(engine == Engine.CHRISTOFIDES || !second.result.isDone()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTimeLimitIsForEachGraph(Engine engine) {
        try (Solver solver = new Solver(options(engine).withTimeLimit(Duration.ofMillis(100)))) {
            for (int round = 0; round < 2; round++) {
                long start = System.nanoTime();
                assertThat(solver.solve(HARD).status()).isEqualTo(Status.BOUNDED);
                assertThat(System.nanoTime() - start).isGreaterThan(50_000_000);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void closingEndsRunningSolvesAndRefusesNewOnes(Engine engine) throws Exception {
        Solver solver = new Solver(options(engine));
        Running running = Running.on(solver);
        solver.close();
        Result result = running.result.get();
        assertThat(result.status()).isEqualTo(Status.BOUNDED);
        assertThat(Oracle.isProper(HARD, result.coloring())).isTrue();
        assertThatIllegalStateException().isThrownBy(() -> solver.solve(HARD));
        solver.close();
    }

    @Test
    void closingWaitsForASolveOnAnotherThread() throws InterruptedException {
        Solver solver = new Solver(options(Engine.CORNEIL_GRAHAM));
        Thread closer = new Thread(solver::close);
        AtomicBoolean waited = new AtomicBoolean();
        solver.solve(HARD, (lower, upper) -> {
            if (closer.getState() == Thread.State.NEW) {
                closer.start();
                while (closer.isAlive() && closer.getState() != Thread.State.WAITING) {
                    Thread.onSpinWait();
                }
                waited.set(closer.isAlive());
            }
        });
        closer.join();
        assertThat(waited).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aListenerMayCloseItsSolver(Engine engine) {
        Solver solver = new Solver(options(engine));
        assertThat(solver.solve(HARD, (lower, upper) -> solver.close()).status())
                .isEqualTo(Status.BOUNDED);
    }

    @ParameterizedTest
    @EnumSource
    void aListenersExceptionEndsTheSolveAndSparesTheSolver(Engine engine) {
        RuntimeException thrown = new UnsupportedOperationException();
        try (Solver solver = new Solver(options(engine))) {
            assertThatThrownBy(() -> solver.solve(HARD, (lower, upper) -> {
                        throw thrown;
                    }))
                    .isSameAs(thrown);
            assertThat(solver.solve(Graph.of(2, 0, 1)).chi()).hasValue(2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aListenersCheckedExceptionIsTheCauseOfWhatTheSolveThrows(Engine engine) {
        IOException thrown = new IOException();
        try (Solver solver = new Solver(options(engine))) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> solver.solve(HARD, (lower, upper) -> Undeclared.raise(thrown)))
                    .withCause(thrown);
        }
    }

    @ParameterizedTest
    @EnumSource
    void listenerCallsNeverOverlapAndEndWithTheResult(Engine engine) {
        AtomicInteger inside = new AtomicInteger();
        List<List<Integer>> heard = new ArrayList<>();
        try (Solver solver = new Solver(options(engine).withTimeLimit(Duration.ofMillis(150)))) {
            Result result = solver.solve(HARD, (lower, upper) -> {
                assertThat(inside.incrementAndGet()).isOne();
                heard.add(List.of(lower, upper));
                inside.decrementAndGet();
            });
            assertThat(heard).doesNotHaveDuplicates().endsWith(List.of(result.lower(), result.upper()));
        }
    }

    @Test
    void aBatchLeavesNoThreadEvenIfItsConsumerThrows() {
        byte[] graphs = (Graph6.encode(TestGraphs.random(30, 0.5, new Random(1))) + "\n")
                .repeat(200)
                .getBytes(StandardCharsets.US_ASCII);
        Batch batch = new Batch(List.of(Source.of("g.g6", new ByteArrayInputStream(graphs))), options(Engine.AUTO));
        assertThatIllegalStateException()
                .isThrownBy(() -> batch.forEach(outcome -> {
                    assertThat(newThreads()).isNotEmpty();
                    throw new IllegalStateException();
                }));
    }

    private Set<Thread> newThreads() {
        Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
        threads.removeAll(threadsBefore);
        threads.removeIf(thread -> thread.getName().matches("(process reaper|junit).*"));
        return threads;
    }

    private static Options options(Engine engine) {
        return Options.defaults().withEngine(engine).withThreads(3);
    }

    /** A solve of the hard graph that has reported its first bounds. */
    private record Running(Thread thread, FutureTask<Result> result) {
        static Running on(Solver solver) throws InterruptedException {
            CountDownLatch begun = new CountDownLatch(1);
            FutureTask<Result> result = new FutureTask<>(() -> solver.solve(HARD, (lower, upper) -> begun.countDown()));
            Thread thread = new Thread(result);
            thread.start();
            begun.await();
            return new Running(thread, result);
        }
    }
}
