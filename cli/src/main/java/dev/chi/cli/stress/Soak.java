package dev.chi.cli.stress;

import dev.chi.cli.console.StatusLine;
import dev.chi.cli.console.Streams;
import dev.chi.cli.stress.Score.Event;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs trials one after another on a thread of its own, so that the calling one can tell when they hang. */
final class Soak {
    /** Time is counted in short waits, so that a suspended machine does not look like a hang. */
    private static final int WAITS_PER_SECOND = 10;

    private static final int SECONDS_TO_HANG = 120;

    /** A trial of several solves may take this many time limits. */
    private static final int LIMITS_TO_HANG = 80;

    final Score score = new Score();
    private final Trials trials;
    private final StressCommand settings;
    private Watch.Pool pool = new Watch.Pool(1);
    private volatile long number;
    private volatile @Nullable Trial trial;
    private volatile boolean interrupted;

    Soak(Trials trials, StressCommand settings) {
        this.trials = trials;
        this.settings = settings;
    }

    /** Of the trial that is running, or that failed. */
    long number() {
        return number;
    }

    void interrupt() {
        interrupted = true;
    }

    /**
     * Returns what went wrong first, if anything did.
     *
     * @throws IOException if a trial cannot have its temporary files, which is no fault of the solver
     */
    @Nullable
    String run(Streams streams) throws IOException, InterruptedException {
        FutureTask<Long> task = new FutureTask<>(this::runTrials);
        Thread thread = new Thread(task, "soak");
        thread.setDaemon(true);
        thread.start();
        String fault = await(task, streams);
        streams.clearStatus();
        // The signal also stops a trial's commands and generators, so what they then leave is no fault.
        if (fault == null || interrupted) {
            return null;
        }
        score.note(Event.DISAGREEMENTS, true);
        return "FAILED trial " + number + ": " + fault + "\n  "
                + (trial == null ? "while its graph was made" : Quoting.plain(score.method + " " + trial));
    }

    private @Nullable String await(FutureTask<Long> task, Streams streams) throws IOException, InterruptedException {
        StatusLine status = new StatusLine(streams);
        long patience = SECONDS_TO_HANG + LIMITS_TO_HANG * trials.limit.toMillis() / 1000;
        for (long stalled = 0, before = -1; stalled < patience * WAITS_PER_SECOND && !interrupted; ) {
            try {
                task.get(1000 / WAITS_PER_SECOND, TimeUnit.MILLISECONDS);
                return null;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof IOException io) {
                    throw io;
                } else if (e.getCause() instanceof Fault fault) {
                    return fault.getMessage();
                }
                Objects.requireNonNull(e.getCause()).printStackTrace(streams.err());
                return String.valueOf(e.getCause());
            } catch (TimeoutException e) {
                long solves = score.total(Event.SOLVES);
                stalled = solves == before ? stalled + 1 : 0;
                before = solves;
                status.update(nanos -> nanos / 1_000_000_000 + " s  " + Quantities.counted(solves, "solve") + ", "
                        + Quantities.grouped(score.total(Event.SHARED)) + " shared");
            }
        }
        if (!interrupted) {
            Thread.getAllStackTraces().forEach((one, frames) -> streams.tell(one.getName() + ": " + List.of(frames)));
        }
        return "it has not ended after " + patience + " s";
    }

    private long runTrials() throws IOException {
        long started = System.nanoTime();
        long nanos = TimeUnit.NANOSECONDS.convert(settings.mostTime());
        for (long run = 0; run / settings.repeat < settings.mostTrials(); run++) {
            if (interrupted || System.nanoTime() - started >= nanos) {
                break;
            }
            trial = null;
            number = settings.from + run / settings.repeat;
            runTrial(trials.number(number));
        }
        // After a fault the workers may be stuck, so only this path waits for them.
        pool.close();
        return number;
    }

    private void runTrial(Trial next) throws IOException {
        score.method = next.contender().toString();
        trial = next;
        try {
            switch (next.contender()) {
                case LIBRARY -> LibrarySolve.run(next, score);
                case BATCH -> WatchedBatch.run(next, trials.specimens, score);
                case JOBS, RETRY, ASIDE, SPLIT, DETERMINISTIC ->
                    CommandRuns.run(next, trials.specimens, (StressCommand.Root)
                            settings.spec.root().userObject());
                default -> watch(next);
            }
        } finally {
            score.note(Event.SOLVES, true);
        }
    }

    private void watch(Trial next) throws IOException {
        if (next.threads() != pool.threads()) {
            pool.close();
            pool = new Watch.Pool(next.threads());
        }
        String first = new WatchedSolve(next, pool, score, settings.racy).run(settings.tamper);
        if (first != null && next.deterministic()) {
            String second = new WatchedSolve(next, pool, new Score(), settings.racy).run(settings.tamper);
            if (second != null && !second.equals(first)) {
                throw new Fault("one run ended with " + first + ", and the next with " + second);
            }
        }
    }
}
