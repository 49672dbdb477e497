package dev.chi.cli.stress;

import com.sun.management.OperatingSystemMXBean;
import dev.chi.cli.stress.Score.Event;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs trials one after another, and keeps their score. Any thread may ask what it is running. */
final class TrialRunner implements AutoCloseable {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    final Score score = new Score();
    private final Specimens specimens;
    private final UnaryOperator<ColoringEngine> tamper;
    private Workers workers = new Workers(1);
    private long chargedCpu = cpuMillis();
    private volatile @Nullable Trial trial;
    private volatile @Nullable WatchedSolve solve;

    TrialRunner(Specimens specimens, UnaryOperator<ColoringEngine> tamper) {
        this.specimens = specimens;
        this.tamper = tamper;
    }

    /** @throws Fault if it finds one */
    void run(Trial next) throws IOException {
        solve = null;
        trial = next;
        switch (next.contender()) {
            case LIBRARY -> LibrarySolve.run(next, score);
            case BATCH -> WatchedBatch.run(next, specimens, score);
            default -> watch(next);
        }
        String method = method(next);
        long cpu = cpuMillis();
        score.add(method, Event.CPU_MS, cpu - chargedCpu);
        chargedCpu = cpu;
        score.add(method, Event.SOLVES, 1);
        trial = null;
    }

    private static long cpuMillis() {
        return SYSTEM.getProcessCpuTime() / 1_000_000;
    }

    private void watch(Trial next) throws IOException {
        if (next.threads() != workers.threads()) {
            workers.close();
            workers = new Workers(next.threads());
        }
        WatchedSolve watched = new WatchedSolve(next, workers, score);
        solve = watched;
        watched.run(tamper);
    }

    private String method(Trial of) {
        WatchedSolve watched = solve;
        return watched == null ? of.contender().toString() : watched.method();
    }

    /** The trial that is running, or that failed. */
    String describe() {
        Trial running = trial;
        return running == null ? "while its graph was made" : method(running) + " " + running;
    }

    @Override
    public void close() {
        workers.close();
    }
}
