package dev.chi.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Oracle;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.portfolio.Portfolio;
import java.lang.management.ManagementFactory;
import java.lang.management.MonitorInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clock moves only when a task takes a step, so nothing here depends on the machine's speed. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TurnsTest {
    private static final long STEP_NANOS = 1_000_000;

    private final AtomicLong now = new AtomicLong();
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicInteger mostRunning = new AtomicInteger();
    private final AtomicInteger setAside = new AtomicInteger();
    private final AtomicInteger easySteps = new AtomicInteger();
    private final AtomicIntegerArray hardSteps = new AtomicIntegerArray(20);
    private volatile boolean cancelled;
    private Workers workers;
    private Turns turns;

    private void open(int threads, int maxParked) {
        workers = new Workers(threads);
        turns = new Turns(workers, maxParked, now::get);
    }

    /** Closing waits for every parked solve, so each test also shows that a cancellation reaches them. */
    @AfterEach
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void cancel() {
        cancelled = true;
        workers.close();
        assertThat(mostRunning.get()).isLessThanOrEqualTo(workers.threads());
        assertThat(turns.parked()).isZero();
    }

    private void step() {
        mostRunning.accumulateAndGet(running.incrementAndGet(), Math::max);
        now.addAndGet(STEP_NANOS);
        LockSupport.parkNanos(1);
        running.decrementAndGet();
    }

    private void addHopeless(int count) {
        for (int i = 0; i < count; i++) {
            int index = i;
            workers.execute(() -> {
                try (Turns.Seat seat = turns.seat(setAside::incrementAndGet)) {
                    while (!cancelled) {
                        step();
                        hardSteps.incrementAndGet(index);
                        seat.poll();
                    }
                }
            });
        }
    }

    private void easyTask() {
        step();
        easySteps.incrementAndGet();
        if (!cancelled) {
            workers.execute(this::easyTask);
        }
    }

    private void longTaskWithoutASeat() {
        while (!cancelled) {
            step();
            easySteps.incrementAndGet();
            turns.poll();
        }
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(100_000);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneThreadGivesHalfOfItsTimeToThoseSetAsideInRotation(boolean shortTasks) {
        open(1, 16);
        addHopeless(3);
        workers.execute(shortTasks ? this::easyTask : this::longTaskWithoutASeat);
        await(() -> setAside.get() == 3 && easySteps.get() > 0);
        int[] before = {easySteps.get(), hardSteps.get(0), hardSteps.get(1), hardSteps.get(2)};
        await(() -> easySteps.get() >= before[0] + 2400);
        cancel();
        double easy = easySteps.get() - before[0];
        for (int i = 0; i < 3; i++) {
            assertThat((hardSteps.get(i) - before[i + 1]) / easy).isBetween(0.28, 0.39);
        }
        assertThat(setAside).hasValue(3);
    }

    /** The other tasks stand still once they have their places, so that those can be counted. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void thoseSetAsideGiveUpHalfOfThePlacesAndNoMore(int threads) {
        open(threads, 16);
        addHopeless(threads + 1);
        await(() -> setAside.get() == threads + 1);
        AtomicInteger begun = new AtomicInteger();
        for (int i = 0; i < threads; i++) {
            workers.execute(() -> {
                begun.incrementAndGet();
                await(() -> cancelled);
            });
        }
        await(() -> begun.get() >= threads / 2);
        awaitTurnsOf(threads + 1);
        assertThat(begun).hasValue(threads / 2);
    }

    private void awaitTurnsOf(int solves) {
        for (int i = 0; i < solves; i++) {
            int index = i;
            int before = hardSteps.get(i);
            await(() -> hardSteps.get(index) > before + 100);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void beyondTheBoundNothingIsBegunAndTheRestTakeTurnsInAllPlaces(int threads) {
        open(threads, 2);
        addHopeless(threads + 5);
        await(() -> setAside.get() >= threads + 2);
        awaitTurnsOf(threads + 2);
        await(() -> mostRunning.get() == threads);
        assertThat(setAside).hasValue(threads + 2);
    }

    @Test
    void aLoneSolveGetsHelpersForItsHalf() {
        open(6, 16);
        AtomicInteger helpers = new AtomicInteger();
        for (int i = 0; i < 12; i++) {
            workers.execute(this::easyTask);
        }
        workers.execute(() -> {
            try (Turns.Seat seat = turns.seat(setAside::incrementAndGet)) {
                while (!cancelled) {
                    step();
                    hardSteps.incrementAndGet(0);
                    seat.poll();
                    if (workers.hasIdle()) {
                        workers.execute(() -> help(seat, helpers));
                    }
                }
            }
        });
        await(() -> helpers.get() >= 2);
        awaitTurnsOf(1);
        assertThat(helpers).hasValue(2);
    }

    private void help(Turns.Seat seat, AtomicInteger helpers) {
        helpers.incrementAndGet();
        while (!cancelled && !workers.hasBacklog()) {
            step();
            seat.poll();
        }
    }

    @Test
    void aTimeLimitCountsOnlyTheSolvesOwnSteps() {
        open(1, 16);
        AtomicInteger steps = new AtomicInteger();
        AtomicLong elapsed = new AtomicLong();
        workers.execute(this::easyTask);
        workers.execute(() -> {
            long start = now.get();
            try (Turns.Seat seat = turns.seat(() -> {})) {
                Budget part = budget(seat, 1000 * STEP_NANOS).part(() -> false);
                for (; !part.spent(); steps.incrementAndGet()) {
                    step();
                }
            }
            elapsed.set(now.get() - start);
        });
        await(() -> elapsed.get() > 0);
        assertThat(steps).hasValue(1000);
        assertThat(elapsed.get()).isGreaterThan(1600 * STEP_NANOS);
    }

    private Budget budget(Turns.Seat seat, long nanos) {
        BooleanSupplier aborted = () -> {
            seat.poll();
            return cancelled;
        };
        return new Budget(nanos, Budget.UNLIMITED, new AtomicLong(Budget.UNLIMITED), aborted, seat::nanoTime);
    }

    @Test
    void aPollWithoutParkingKeepsThePlace() {
        open(1, 16);
        AtomicInteger passed = new AtomicInteger(-1);
        workers.execute(() -> {
            try (Turns.Seat seat = turns.seat(() -> {})) {
                workers.execute(this::easyTask);
                Budget budget = budget(seat, 500 * STEP_NANOS);
                while (!Turns.withoutParking(budget::spent)) {
                    step();
                }
                passed.set(easySteps.get());
            }
        });
        await(() -> passed.get() >= 0);
        assertThat(passed).hasValue(0);
    }

    /** Every few polls end a slice, so owners and helpers are parked all over the engines. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void enginesThatAreParkedHoldNoLockAndFindTheRightAnswer(int threads) throws InterruptedException {
        open(threads, 4);
        List<ColoringEngine> engines = List.of(new CorneilGraham(), new Christofides(), new Portfolio(null));
        List<Graph> graphs = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            graphs.add(Families.random(28, 190, seed));
        }
        int[] found = new int[graphs.size()];
        Queue<String> locks = new ConcurrentLinkedQueue<>();
        CountDownLatch done = new CountDownLatch(graphs.size());
        for (int i = 0; i < graphs.size(); i++) {
            int index = i;
            workers.execute(() -> {
                try {
                    found[index] = solve(engines.get(index % engines.size()), graphs.get(index), locks);
                } finally {
                    done.countDown();
                }
            });
        }
        done.await();
        assertThat(found)
                .containsExactly(
                        graphs.stream().mapToInt(Oracle::chromaticNumber).toArray());
        assertThat(locks).isEmpty();
        assertThat(setAside.get()).isPositive();
    }

    private int solve(ColoringEngine engine, Graph graph, Queue<String> locks) {
        SharedBounds bounds = new SharedBounds(graph.order());
        try (Turns.Seat seat = turns.seat(setAside::incrementAndGet)) {
            Budget budget = new Budget(Budget.UNLIMITED, new AtomicLong(1L << 30), () -> {
                now.addAndGet(15 * STEP_NANOS);
                noteLocks(locks);
                seat.poll();
                return cancelled;
            });
            engine.solve(graph, new SolveContext(bounds, budget, workers, new Counters(), 1, true));
        }
        return bounds.settled() ? bounds.upper() : -1;
    }

    @SuppressWarnings("deprecation") // The successor of getId needs Java 19.
    private static void noteLocks(Queue<String> locks) {
        long[] self = {Thread.currentThread().getId()};
        for (MonitorInfo lock : ManagementFactory.getThreadMXBean()
                .getThreadInfo(self, true, false)[0]
                .getLockedMonitors()) {
            if (!Worker.current().pinned) {
                locks.add(lock.getLockedStackFrame().toString());
            }
        }
    }
}
