package dev.chi.stress.simulation;

import dev.chi.graph.Graph;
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
    private static final long SPLITTING_NANOS = 300_000_000;

    /** Measures them on this machine, given the solve of the graph on one thread. */
    static Costs measure(Graph graph, Walk sequential) {
        double node = sequential.nanos() / (double) Math.max(1, sequential.nodes());
        Walk.splittingAlways(graph, SPLITTING_NANOS);
        Walk splitting = Walk.splittingAlways(graph, SPLITTING_NANOS);
        double split =
                (splitting.nanos() - node * (double) splitting.nodes()) / (double) Math.max(1, splitting.splits());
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
        return new Costs(node, Math.max(0, split), median(calls), median(wakes));
    }

    private static double median(long[] nanos) {
        Arrays.sort(nanos);
        return (double) nanos[nanos.length / 2];
    }

    /** As {@code --costs} takes them. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.0f,%.0f,%.0f,%.0f", node, split, call, wake);
    }
}
