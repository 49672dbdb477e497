package dev.chi.stress.simulation;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** What one solve by the tuned Corneil-Graham engine found and took, in real or in simulated time. */
record Walk(int lower, int upper, double nanos, long nodes, long splits) {
    static Walk simulated(Graph graph, int count, Costs costs) {
        Counters counters = new Counters();
        try (VirtualWorkers workers = new VirtualWorkers(count, costs, counters)) {
            return solve(graph, context(graph, Budget.UNLIMITED, workers, counters), workers::nanoTime);
        }
    }

    /** It ends with open bounds after {@code limitNanos}. */
    static Walk real(Graph graph, int threads, long limitNanos) {
        try (Workers workers = new Workers(threads)) {
            return solve(graph, context(graph, limitNanos, workers, new Counters()), System::nanoTime);
        }
    }

    /** The mean time of two one-thread solves at once. They share nothing, and so show what two cores can give. */
    static double sideBySide(Graph graph) {
        CompletableFuture<Walk> other = CompletableFuture.supplyAsync(() -> real(graph, 1, Budget.UNLIMITED));
        return (real(graph, 1, Budget.UNLIMITED).nanos + other.join().nanos) / 2;
    }

    private static SolveContext context(Graph graph, long limitNanos, Workers workers, Counters counters) {
        Budget budget =
                new Budget(limitNanos, new AtomicLong(Runtime.getRuntime().maxMemory() / 2), () -> false);
        return new SolveContext(new SharedBounds(graph.order()), budget, workers, counters, 1, false);
    }

    private static Walk solve(Graph graph, SolveContext search, LongSupplier clock) {
        long started = clock.getAsLong();
        search.workers().runHere(() -> new CorneilGraham().solve(graph, search));
        return new Walk(
                search.bounds().lower(),
                search.bounds().upper(),
                (double) (clock.getAsLong() - started),
                search.counters().nodes(),
                search.counters().tasks());
    }

    double speedUp(Walk sequential) {
        return sequential.nanos / nanos;
    }

    double overhead(Walk sequential) {
        return (double) nodes / (double) sequential.nodes;
    }

    /** The part of the workers' time that went into nodes. */
    double busy(Walk sequential, int workers) {
        return speedUp(sequential) * overhead(sequential) / workers;
    }
}
