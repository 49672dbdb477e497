package dev.chi.stress;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chi.internal.pipeline.OrderedSlots;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;
import dev.chi.internal.search.Workers;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the engine's shared objects on three and four threads under Lincheck, which chooses where threads switch, fewest
 * switches first. So the number of cores does not matter. The property {@code chi.schedules} sets how many it tries.
 */
class ModelCheckTest {
    private static final int SCHEDULES = Integer.getInteger("chi.schedules", 600);

    /** A control ends at the first schedule that catches it. */
    private static final int CONTROL_SCHEDULES = 50_000;

    private static final int ORDER = 8;
    private static final Coloring[] COLORINGS = {coloring(2), coloring(3), coloring(4), coloring(5)};

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void boundsLoseNoUpdateAndNeverGoBack(int threads) {
        explore(SCHEDULES, () -> {
            SharedBounds bounds = new SharedBounds(ORDER);
            offerTogether(threads, bounds::offer, bounds::upper);
        });
        explore(SCHEDULES, () -> {
            SharedBounds bounds = new SharedBounds(ORDER);
            offerTogether(
                    threads,
                    coloring -> bounds.raise(LowerBound.of(ORDER - coloring.count(), "")),
                    () -> ORDER - bounds.lower());
        });
    }

    /** This bound is right with two threads, so no race of two could catch it. */
    @Test
    void controlThatGivesUpAfterTwoTriesIsCaughtWithThreeThreads() {
        explore(SCHEDULES, () -> offerToImpatientBound(2));
        assertThatThrownBy(() -> explore(CONTROL_SCHEDULES, () -> offerToImpatientBound(3)))
                .hasMessageContaining("an improvement was lost");
    }

    private static void offerToImpatientBound(int threads) {
        AtomicReference<Coloring> best = new AtomicReference<>(coloring(ORDER));
        Consumer<Coloring> offer = coloring -> {
            for (int tries = 0; tries < 2; tries++) {
                Coloring seen = best.get();
                if (coloring.count() >= seen.count() || best.compareAndSet(seen, coloring)) {
                    return;
                }
            }
        };
        offerTogether(threads, offer, () -> best.get().count());
    }

    private static void offerTogether(int threads, Consumer<Coloring> offer, IntSupplier alpha) {
        Runnable[] actors = new Runnable[threads];
        for (int i = 0; i < threads; i++) {
            Coloring own = COLORINGS[i];
            actors[i] = () -> offer.accept(own);
        }
        together(actors);
        require(alpha.getAsInt() == COLORINGS[0].count(), "an improvement was lost");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void outputKeepsItsOrder(int threads) {
        explore(SCHEDULES, () -> fillTogether(threads - 1, false));
    }

    @Test
    void controlThatSplitsASlotAfterFillingItIsCaught() {
        assertThatThrownBy(() -> explore(CONTROL_SCHEDULES, () -> fillTogether(2, true)))
                .hasMessageContaining("the output is");
    }

    /** Each worker splits its slot and fills both halves, while one more thread writes what is ready. */
    private static void fillTogether(int workers, boolean fillsFirst) {
        Slot<Integer> slot = new Slot<>();
        OrderedSlots<Integer> slots = new OrderedSlots<>(slot);
        int[] written = {0};
        Runnable writer = () -> {
            for (Integer value = slots.poll(); value != null; value = slots.poll()) {
                require(value == written[0]++, "the output is out of order");
            }
        };
        Runnable[] actors = new Runnable[workers + 1];
        actors[0] = writer;
        for (int i = 0; i < workers; i++) {
            Slot<Integer> own = slot;
            slot = own.split();
            int first = 2 * i;
            actors[i + 1] = () -> {
                if (fillsFirst) {
                    own.fill(first);
                    own.split().fill(first + 1);
                } else {
                    Slot<Integer> second = own.split();
                    own.fill(first);
                    second.fill(first + 1);
                }
            };
        }
        together(actors);
        writer.run();
        require(written[0] == 2 * workers, "the output is incomplete");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aTreeIsExhaustedExactlyWhenEveryLeafWasWalkedOnce(int threads) {
        explore(SCHEDULES, () -> walkTogether(threads, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aCancelledTreeClaimsNoMoreThanItWalked(int threads) {
        explore(SCHEDULES, () -> walkTogether(threads, true));
    }

    /** The calling thread owns a tree with a leaf for each thread. The walk of the last leaf may cancel the search. */
    private static void walkTogether(int threads, boolean cancels) {
        Budget budget = Budget.unlimited();
        int[] walks = new int[threads];
        boolean exhausted;
        int[] seen = new int[threads];
        try (Workers workers = new PlainThreads(threads - 1)) {
            SolveContext search = new SolveContext(new SharedBounds(ORDER), budget, workers, new Counters(), 1, false);
            exhausted = new SplitTree(search, new Span(walks, 0, new Semaphore(0), cancels ? budget::cancel : () -> {}))
                    .run(Budget.UNLIMITED);
            for (int leaf = 0; leaf < threads; leaf++) {
                seen[leaf] = walks[leaf];
            }
        }
        require(exhausted || cancels, "the tree was left open");
        for (int leaf = 0; leaf < threads; leaf++) {
            require(walks[leaf] == seen[leaf], "a task worked after the owner had returned");
            require(walks[leaf] == 1 || (walks[leaf] == 0 && !exhausted), "a leaf was lost or repeated");
        }
    }

    /**
     * The leaves from one on, of which it gives away all but the first. It goes on only when the taker has begun, so that
     * every thread is at work in the first schedule already, and each further switch is spent on a race.
     */
    @SuppressWarnings("ArrayRecordComponent") // Spans are never compared.
    private record Span(int[] walks, int from, Semaphore begun, Runnable atLastLeaf) implements Subtree {
        @Override
        public boolean walk(SplitTree tree) {
            begun.release();
            if (from + 1 < walks.length) {
                Semaphore taken = new Semaphore(0);
                tree.split(new Span(walks, from + 1, taken, atLastLeaf));
                taken.acquireUninterruptibly();
            } else {
                atLastLeaf.run();
            }
            if (tree.shouldPause()) {
                return false;
            }
            walks[from]++;
            return true;
        }
    }

    /** A thread for each task, so that the schedules go into the tree and not into the pool. */
    private static final class PlainThreads extends Workers {
        private final Queue<Thread> started = new ConcurrentLinkedQueue<>();

        PlainThreads(int threads) {
            super(threads);
        }

        @Override
        public boolean hasIdle() {
            return true;
        }

        @Override
        public void execute(Runnable task) {
            Thread thread = new Thread(task);
            started.add(thread);
            thread.start();
        }

        @Override
        protected boolean spinUntil(BooleanSupplier done) {
            return done.getAsBoolean();
        }

        @Override
        public void close() {
            for (Thread thread = started.poll(); thread != null; thread = started.poll()) {
                join(thread);
            }
        }
    }

    /** The calling thread closes the real pool while another submits a task, which submits one more from inside. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void workersRunEveryTaskOnceWhileTheyAreClosed(int threads) {
        explore(SCHEDULES, () -> {
            Workers workers = new Workers(threads - 2);
            AtomicInteger runs = new AtomicInteger();
            Thread outsider = new Thread(() -> workers.execute(() -> workers.execute(runs::incrementAndGet)));
            workers.execute(runs::incrementAndGet);
            outsider.start();
            workers.close();
            join(outsider);
            require(runs.get() == 2, "a task was lost or repeated");
        });
    }

    /**
     * Lincheck gives each schedule 20 s by the wall clock, which a suspended machine overruns. Such a hang comes without
     * an interleaving, unlike a deadlock that Lincheck finds, and counts only if it comes again.
     */
    private static void explore(int schedules, Runnable scenario) {
        try {
            Lincheck.runConcurrentTest(schedules, scenario);
        } catch (AssertionError failure) {
            if (!String.valueOf(failure.getMessage()).strip().equals("= Concurrent test has hung =")) {
                throw failure;
            }
            Lincheck.runConcurrentTest(schedules, scenario);
        }
    }

    /** Runs each actor on a thread of its own, and passes on what any of them threw. */
    private static void together(Runnable... actors) {
        Thread[] threads = new Thread[actors.length];
        RuntimeException[] thrown = new RuntimeException[actors.length];
        for (int i = 0; i < actors.length; i++) {
            int index = i;
            Runnable actor = actors[i];
            threads[i] = new Thread(() -> {
                try {
                    actor.run();
                } catch (RuntimeException e) {
                    thrown[index] = e;
                }
            });
        }
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            join(thread);
        }
        for (RuntimeException exception : thrown) {
            if (exception != null) {
                throw exception;
            }
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Lincheck would instrument all of AssertJ. */
    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(fault);
        }
    }

    private static Coloring coloring(int count) {
        int[] colors = new int[ORDER];
        Arrays.setAll(colors, v -> v % count);
        return new Coloring(colors, "");
    }
}
