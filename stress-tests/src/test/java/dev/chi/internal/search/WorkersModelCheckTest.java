package dev.chi.internal.search;

import static dev.chi.stress.Schedules.assertCaught;
import static dev.chi.stress.Schedules.exploreHalf;
import static dev.chi.stress.Schedules.join;
import static dev.chi.stress.Schedules.require;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol of idle workers. No sleep here has a time limit and nobody polls, so a missed wake-up is a deadlock. */
class WorkersModelCheckTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void noTaskWaitsBesideAnIdleWorker(int threads) {
        exploreHalf(() -> fillAllPlaces(threads - 1, new PlainStaff()));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void controlThatWakesOnlyThoseAlreadyAsleepIsCaught(int threads) {
        assertCaught("has hung", () -> fillAllPlaces(threads - 1, new ForgetfulStaff()));
    }

    /**
     * A worker ends a short task and goes to sleep, while tasks are sent from outside and inside. None of those ends until all
     * have begun, as in a long search.
     */
    private static void fillAllPlaces(int places, Staff staff) {
        Count ended = new Count();
        Count begun = new Count();
        Runnable search = () -> {
            begun.add();
            begun.await(places);
        };
        try (Workers workers = new Workers(places, staff)) {
            workers.execute(ended::add);
            ended.await(1);
            workers.execute(() -> {
                workers.execute(search);
                search.run();
            });
            for (int more = 2; more < places; more++) {
                workers.execute(search);
            }
            begun.await(places);
        }
    }

    /** The calling thread closes the pool while another submits a task, which submits one more from inside. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void everyTaskRunsOnceWhileThePoolIsClosed(int threads) {
        exploreHalf(() -> {
            Workers workers = new Workers(threads - 2, new PlainStaff());
            AtomicInteger runs = new AtomicInteger();
            Thread outsider = new Thread(() -> workers.execute(() -> workers.execute(runs::incrementAndGet)));
            workers.execute(runs::incrementAndGet);
            outsider.start();
            workers.close();
            join(outsider);
            require(runs.get() == 2, "a task was lost or repeated");
        });
    }

    /** There is one solve more than places, and the clock leaps, so that each is set aside and its slice ends at once. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void parkedSolvesAllEndAndNeverExceedThePlaces(int places) {
        exploreHalf(() -> {
            AtomicLong now = new AtomicLong();
            AtomicInteger running = new AtomicInteger();
            AtomicInteger excess = new AtomicInteger();
            Count queued = new Count();
            Count ended = new Count();
            try (Workers workers = new Workers(places, new PlainStaff())) {
                Turns turns = new Turns(workers, 1, now::get);
                Runnable solve = () -> {
                    queued.await(1);
                    try (Turns.Seat seat = turns.seat(() -> {})) {
                        for (int slice = 0; slice < 2; slice++) {
                            if (running.incrementAndGet() > places) {
                                excess.incrementAndGet();
                            }
                            now.addAndGet(400_000_000);
                            running.decrementAndGet();
                            seat.poll();
                        }
                    }
                    ended.add();
                };
                for (int i = 0; i <= places; i++) {
                    workers.execute(solve);
                }
                queued.add();
                ended.await(places + 1);
            }
            require(excess.get() == 0, "more threads ran than there are places");
        });
    }

    /** Waits on a monitor, since Lincheck lets a parked thread wake by itself, which would hide a missed wake-up. */
    private static void waitUntil(Object monitor, BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                monitor.wait();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class Count {
        private int count;

        synchronized void add() {
            count++;
            notifyAll();
        }

        synchronized void await(int least) {
            waitUntil(this, () -> count >= least);
        }
    }

    /** The real protocol on plain threads, so that the schedules go into it and not into ForkJoin. */
    private static class PlainStaff extends Staff {
        private final Thread[] threads = new Thread[8];
        private final boolean[] permits = new boolean[threads.length];
        private final AtomicInteger started = new AtomicInteger();

        final int number(Worker worker) {
            int number = 0;
            while (!worker.thread.equals(threads[number])) {
                number++;
            }
            return number;
        }

        @Override
        void sleep(Worker worker) {
            int number = number(worker);
            synchronized (worker) {
                waitUntil(worker, () -> permits[number]);
                permits[number] = false;
            }
        }

        @Override
        void wake(Worker worker) {
            synchronized (worker) {
                permits[number(worker)] = true;
                worker.notifyAll();
            }
        }

        @Override
        void start(Runnable life) {
            Thread thread = new Thread(life);
            synchronized (threads) {
                threads[started.get()] = thread;
                thread.start();
                started.incrementAndGet();
            }
        }

        @Override
        void awaitEnd() {
            for (int i = 0; i < started.get(); i++) {
                join(threads[i]);
            }
        }
    }

    /** Drops a wake-up that comes between a worker's last look and its sleep. */
    private static final class ForgetfulStaff extends PlainStaff {
        private final boolean[] asleep = new boolean[8];

        @Override
        void sleep(Worker worker) {
            synchronized (worker) {
                asleep[number(worker)] = true;
                super.sleep(worker);
                asleep[number(worker)] = false;
            }
        }

        @Override
        void wake(Worker worker) {
            synchronized (worker) {
                if (asleep[number(worker)]) {
                    super.wake(worker);
                }
            }
        }
    }
}
