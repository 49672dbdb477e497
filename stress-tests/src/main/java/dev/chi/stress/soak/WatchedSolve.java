package dev.chi.stress.soak;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Runs one trial with splitting forced at every node, watches its bounds move, and checks what it ends with. */
final class WatchedSolve {
    private static final long MEMORY = 1L << 30;

    private final Trial trial;
    private final AtomicLong freeBytes = new AtomicLong(MEMORY);
    private final AtomicInteger polls = new AtomicInteger();
    private final AtomicInteger lowestAlpha = new AtomicInteger(Integer.MAX_VALUE);
    private final Set<Thread> improvers = ConcurrentHashMap.newKeySet();
    private final SolveContext search;
    private volatile boolean alphaRose;

    WatchedSolve(Trial trial, Workers workers) {
        this.trial = trial;
        SharedBounds bounds = new SharedBounds(trial.graph().order(), trial.question(), this::improved);
        Budget budget = new Budget(Budget.UNLIMITED, freeBytes, this::cancelled);
        search = new SolveContext(bounds, budget, workers, new Counters(), 1, true);
    }

    /** Solves, and says what is wrong given that the sequential engine found {@code chi}. */
    Optional<String> fault(ColoringEngine engine, int chi) {
        search.workers().runHere(() -> engine.solve(trial.graph(), search));
        SharedBounds bounds = search.bounds();
        String found = "bounds " + bounds.lower() + " to " + bounds.upper();
        if (bounds.lower() > chi || bounds.upper() < chi) {
            return Optional.of(found + ", but one thread proves " + chi);
        } else if (!bounds.settled() && polls.get() <= trial.cancelAfter()) {
            return Optional.of(found + " were left open without a cancellation");
        } else if (!isProper(bounds.coloring())) {
            return Optional.of("the coloring is not proper");
        } else if (alphaRose || bounds.upper() > lowestAlpha.get()) {
            return Optional.of("alpha rose");
        } else if (freeBytes.get() != MEMORY) {
            return Optional.of((MEMORY - freeBytes.get()) + " bytes were not released");
        }
        return Optional.empty();
    }

    long tasks() {
        return search.counters().tasks();
    }

    /** Whether more than one thread moved a bound. */
    boolean shared() {
        return improvers.size() > 1;
    }

    /** An α that some thread has recorded was read before this one is, so it cannot be lower. */
    private void improved() {
        int earlier = lowestAlpha.get();
        int alpha = search.bounds().upper();
        if (alpha > earlier) {
            alphaRose = true;
        }
        lowestAlpha.accumulateAndGet(alpha, Math::min);
        improvers.add(Thread.currentThread());
    }

    private boolean cancelled() {
        return trial.cancelAfter() != Trial.NEVER && polls.incrementAndGet() > trial.cancelAfter();
    }

    private boolean isProper(Coloring coloring) {
        Graph graph = trial.graph();
        return IntStream.range(0, graph.order())
                .allMatch(v ->
                        Arrays.stream(graph.neighbors(v)).noneMatch(u -> coloring.colorOf(u) == coloring.colorOf(v)));
    }
}
