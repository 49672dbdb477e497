package dev.chi.stress.soak;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Workers;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "soak",
        description = "Solve random graphs on 1 to 64 threads, split at every node, and check each against one thread.")
public final class Soak implements Callable<Integer> {
    /** Counted in waits of a second, so that a suspended machine does not look like a hang. */
    private static final int SECONDS_TO_HANG = 120;

    private static final int SECONDS_PER_REPORT = 30;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the trials. Default: 1.")
    long seed = 1;

    @Option(names = "--from", paramLabel = "N", description = "The number of the first trial. Default: 0.")
    long from;

    @Option(names = "--solves", paramLabel = "N", description = "How many trials. Default: a million.")
    long solves = 1_000_000;

    @Option(names = "--repeat", paramLabel = "N", description = "Runs of each trial. Default: 1.")
    int repeat = 1;

    private final PrintStream out;
    private final Function<BareEngine, ColoringEngine> engines;
    private final AtomicLong runs = new AtomicLong();
    private volatile long current;
    private long tasks;
    private long shared;

    public Soak(PrintStream out, Function<BareEngine, ColoringEngine> engines) {
        this.out = out;
        this.engines = engines;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (from < 0 || solves < 1 || repeat < 1) {
            out.println("--solves and --repeat must be at least 1, and --from at least 0");
            return CommandLine.ExitCode.USAGE;
        }
        current = from;
        FutureTask<Optional<String>> trials = new FutureTask<>(this::runTrials);
        Thread thread = new Thread(trials, "soak");
        thread.setDaemon(true);
        thread.start();
        Optional<String> fault = watch(trials);
        if (fault.isPresent()) {
            out.println("FAILED trial " + current + ": " + fault.get());
            out.println("  " + Trial.of(seed, current));
            out.println("Replay: stress-tests/run soak --seed " + seed + " --from " + current
                    + " --solves 1 --repeat 100000");
            return 1;
        }
        out.printf(
                Locale.ROOT,
                "%,d solves, no disagreement; %,d tasks split off; in %,d solves several threads moved the bounds%n",
                runs.get(),
                tasks,
                shared);
        return 0;
    }

    private Optional<String> watch(FutureTask<Optional<String>> trials) throws InterruptedException {
        long lastRuns = -1;
        for (int seconds = 1, stalled = 0; stalled < SECONDS_TO_HANG; seconds++) {
            try {
                return trials.get(1, TimeUnit.SECONDS);
            } catch (ExecutionException e) {
                e.printStackTrace(out);
                return Optional.of(String.valueOf(e.getCause()));
            } catch (TimeoutException e) {
                long now = runs.get();
                stalled = now == lastRuns ? stalled + 1 : 0;
                lastRuns = now;
                if (seconds % SECONDS_PER_REPORT == 0) {
                    out.printf(Locale.ROOT, "%,d solves%n", now);
                }
            }
        }
        return Optional.of("it has not ended after " + SECONDS_TO_HANG + " s");
    }

    private Optional<String> runTrials() {
        Workers workers = new Workers(1);
        try (Solver sequential =
                new Solver(Options.defaults().withEngine(Engine.CORNEIL_GRAHAM).withThreads(1))) {
            for (long number = from; number - from < solves; number++) {
                current = number;
                Trial trial = Trial.of(seed, number);
                if (trial.threads() != workers.threads()) {
                    workers.close();
                    workers = new Workers(trial.threads());
                }
                Optional<String> fault = run(
                        trial, workers, sequential.solve(trial.graph()).chi().orElseThrow());
                if (fault.isPresent()) {
                    return fault;
                }
            }
            return Optional.empty();
        } finally {
            workers.close();
        }
    }

    private Optional<String> run(Trial trial, Workers workers, int chi) {
        Optional<String> fault = Optional.empty();
        for (int i = 0; i < repeat && fault.isEmpty(); i++) {
            WatchedSolve solve = new WatchedSolve(trial, workers);
            fault = solve.fault(engines.apply(trial.subject()), chi);
            tasks += solve.tasks();
            shared += solve.shared() ? 1 : 0;
            runs.incrementAndGet();
        }
        return fault;
    }
}
