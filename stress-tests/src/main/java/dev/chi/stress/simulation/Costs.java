package dev.chi.stress.simulation;

import dev.chi.internal.search.Workers;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * What the steps of a search take, in nanoseconds.
 *
 * @param node a node, with its share of all that one thread does besides
 * @param split giving a subtree away, queueing it and rebuilding its frames
 * @param call what waking a thread costs the one that wakes it
 * @param wake from that call until the other thread runs
 */
record Costs(double node, double split, double call, double wake) {
    /** Linux lets a timed sleep run over by this much. */
    static final double TIMER_SLACK_NANOS = 50_000;

    /** A spin of the real workers that comes to nothing. */
    static final double SPIN_NANOS = 40_000;

    private static final int WAKES = 301;
    private static final long REST_NANOS = 300_000;

    /** From the benchmark {@code SubtreeTransfer}. A solve has too few splits to time them. */
    private static final double SPLIT_NANOS = 600;

    /** Measures the others on this machine, given a solve on one thread. */
    static Costs measure(Walk sequential) {
        long[] calls = new long[WAKES];
        long[] wakes = new long[WAKES];
        try (Workers workers = new Workers(1)) {
            for (int i = 0; i < WAKES; i++) {
                AtomicLong woken = new AtomicLong();
                LockSupport.parkNanos(REST_NANOS);
                long called = System.nanoTime();
                workers.execute(() -> woken.set(System.nanoTime()));
                calls[i] = System.nanoTime() - called;
                while (woken.get() == 0) {
                    Thread.onSpinWait();
                }
                wakes[i] = woken.get() - called;
            }
        }
        return new Costs(sequential.nanos() / (double) sequential.nodes(), SPLIT_NANOS, high(calls), high(wakes));
    }

    /** The 90th percentile, since a thread often wakes on its caller's core, sooner than it could on an idle one. */
    private static double high(long[] nanos) {
        Arrays.sort(nanos);
        return (double) nanos[nanos.length * 9 / 10];
    }

    /** As {@code --costs} takes them. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.0f,%.0f,%.0f,%.0f", node, split, call, wake);
    }
}
