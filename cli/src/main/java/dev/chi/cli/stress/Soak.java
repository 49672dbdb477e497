package dev.chi.cli.stress;

import dev.chi.cli.stress.Score.Event;
import dev.chi.internal.record.Units;
import dev.chi.internal.search.ColoringEngine;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "stress",
        description = "Solve graphs in every way, on many threads and with cancellations, and check every claim.",
        footer = {"%nExample:", "  chi stress graphs.g6 --for 1m"})
public final class Soak implements Callable<Integer> {
    /** Counted in waits of a second, so that a suspended machine does not look like a hang. */
    private static final int SECONDS_TO_HANG = 120;

    private static final int SECONDS_PER_REPORT = 30;
    private static final int MAX_THREADS = 4096;
    private static final Duration MAX_LIMIT = Duration.ofDays(1);

    /** A user's graph is first solved with this many times the limit. A batch may take as long. */
    private static final int REFERENCE_FACTOR = 10;

    @Parameters(paramLabel = "INPUT", description = "Files of your own graphs. Default: built-in families.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the trials. Default: 1.")
    long seed = 1;

    @Option(names = "--from", paramLabel = "N", description = "The number of the first trial. Default: 0.")
    long from;

    @Option(names = "--solves", paramLabel = "N", description = "How many trials. Default: a million.")
    long solves = 1_000_000;

    @Option(names = "--for", paramLabel = "TIME", converter = Times.class, description = "Stop after this long.")
    @Nullable
    Duration time;

    @Option(names = "--repeat", paramLabel = "N", description = "Runs of each trial. Default: 1.")
    int repeat = 1;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads. Default: 64, or all cores if more.")
    int threads = Math.max(64, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Times.class,
            description = "The most time for one solve of a large graph. Default: 10ms, or with INPUT 1s.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    List<Contender> contenders = List.of(Contender.values());

    private final PrintStream out;
    private final UnaryOperator<ColoringEngine> tamper;
    private volatile long current;

    /** Reads times as chi does. */
    static final class Times implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                return Units.duration(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    public Soak() {
        this(System.out, engine -> engine);
    }

    /** @param tamper lets a test break the engines */
    Soak(PrintStream out, UnaryOperator<ColoringEngine> tamper) {
        this.out = out;
        this.tamper = tamper;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (from < 0 || solves < 1 || repeat < 1) {
            return refuse("--solves and --repeat must be at least 1, and --from at least 0");
        } else if (threads < 1 || threads > MAX_THREADS) {
            return refuse("--threads must be from 1 to " + MAX_THREADS);
        } else if (limit().toMillis() < 1 || limit().compareTo(MAX_LIMIT) > 0) {
            return refuse("--time-limit must be from 1ms to 1d");
        } else if (contenders.isEmpty() || inputs.contains("-")) {
            return refuse("--only needs a name, and INPUT must be files, so that a failure can be replayed");
        }
        try {
            return soak(
                    inputs.isEmpty()
                            ? new KnownGraphs()
                            : new UserGraphs(inputs, limit().multipliedBy(REFERENCE_FACTOR), out::println));
        } catch (IOException e) {
            return refuse(String.valueOf(e.getMessage()));
        }
    }

    private int refuse(String reason) {
        out.println(reason);
        return ExitCode.USAGE;
    }

    private Duration limit() {
        return timeLimit != null ? timeLimit : Duration.ofMillis(inputs.isEmpty() ? 10 : 1000);
    }

    private int soak(Specimens specimens) throws InterruptedException {
        current = from;
        TrialRunner runner = new TrialRunner(specimens, tamper);
        Trials trials = new Trials(specimens, contenders, seed, threads, limit().toNanos());
        FutureTask<Long> task = new FutureTask<>(() -> runTrials(trials, runner));
        Thread thread = new Thread(task, "soak");
        thread.setDaemon(true);
        thread.start();
        Optional<String> fault = watch(task, runner.score);
        if (fault.isPresent()) {
            out.println("FAILED trial " + current + ": " + fault.get());
            out.println("  " + runner.describe());
            out.println("Replay: " + replay());
            return 1;
        }
        out.println(runner.score.table());
        out.printf(
                Locale.ROOT,
                "%,d solves, no disagreement, in %,d s of CPU time%n",
                runner.score.total(Event.SOLVES),
                runner.score.total(Event.CPU_MS) / 1000);
        return 0;
    }

    private long runTrials(Trials trials, TrialRunner runner) throws IOException {
        long started = System.nanoTime();
        long nanos = time == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(time);
        for (long number = from; number - from < solves && System.nanoTime() - started < nanos; number++) {
            current = number;
            Trial trial = trials.number(number);
            for (int i = 0; i < repeat && System.nanoTime() - started < nanos; i++) {
                runner.run(trial);
            }
        }
        // After a fault the workers may be stuck, so only this path waits for them.
        runner.close();
        return current;
    }

    private Optional<String> watch(FutureTask<Long> task, Score score) throws InterruptedException {
        long patience = SECONDS_TO_HANG + 8 * REFERENCE_FACTOR * limit().toSeconds();
        long before = -1;
        for (long seconds = 1, stalled = 0; stalled < patience; seconds++) {
            try {
                task.get(1, TimeUnit.SECONDS);
                return Optional.empty();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Fault fault) {
                    return Optional.of(String.valueOf(fault.getMessage()));
                }
                e.printStackTrace(out);
                return Optional.of(String.valueOf(e.getCause()));
            } catch (TimeoutException e) {
                long now = score.total(Event.SOLVES);
                stalled = now == before ? stalled + 1 : 0;
                before = now;
                if (seconds % SECONDS_PER_REPORT == 0) {
                    out.printf(Locale.ROOT, "%,d solves, %,d s of CPU time%n", now, score.total(Event.CPU_MS) / 1000);
                }
            }
        }
        Thread.getAllStackTraces().forEach((thread, frames) -> out.println(thread.getName() + ": " + List.of(frames)));
        return Optional.of("it has not ended after " + patience + " s");
    }

    /** Names every setting that a trial depends on. */
    private String replay() {
        String only = contenders.stream().map(Contender::toString).collect(Collectors.joining(","));
        return "chi stress --seed " + seed + " --from " + current + " --solves 1 --repeat 100000 --for 5m"
                + " --threads " + threads + " --time-limit " + limit().toMillis() + "ms"
                + (contenders.equals(List.of(Contender.values())) ? "" : " --only " + only)
                + inputs.stream().map(input -> " " + quoted(input)).collect(Collectors.joining());
    }

    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
