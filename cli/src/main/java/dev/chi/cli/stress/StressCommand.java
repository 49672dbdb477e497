package dev.chi.cli.stress;

import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.run.LatencyLog;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.ResultFormat;
import dev.chi.format.Source;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.search.ColoringEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "stress",
        description = {
            "Make threads race for the shared bounds, and check every claim against an independent oracle.",
            "Without INPUT it uses built-in graphs, and does not read standard input."
        },
        footer = {
            "%nExamples:",
            "  chi stress --for 20s",
            "  chi stress --racy-bound",
            "  chi stress graphs.g6 --for 1h --threads 128 --report stress.html"
        })
public final class StressCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 4096;
    private static final Set<String> NOT_REPLAYED =
            Set.of("--from", "--solves", "--repeat", "--for", "--threads", "--hlog", "--report");

    /** The top command, through which a trial runs other commands in this JVM. */
    public interface Root extends Streams.Owner {
        /** Returns the exit code. */
        int runAnother(Streams streams, String... args);
    }

    @Spec
    CommandSpec spec;

    @Option(
            names = "--for",
            paramLabel = "TIME",
            description = "Stop after this long. Without it and --solves: a million solves, or with INPUT 1m.")
    @Nullable
    Duration time;

    @Option(names = "--solves", paramLabel = "N", description = "Stop after this many trials.")
    @Nullable
    Long solves;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads. Default: 64, or all cores if more.")
    int threads = Math.max(64, Runtime.getRuntime().availableProcessors());

    @Option(names = "--racy-bound", description = "Break the bound on purpose, to see the run fail.")
    boolean racy;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
    List<Contender> contenders = List.of(Contender.values());

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "The most time for one solve of a large graph. Default: 10ms, or with INPUT 100ms.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the trials. Default: 1.")
    long seed = 1;

    @Option(names = "--from", paramLabel = "N", description = "The number of the first trial. Default: 0.")
    long from;

    @Option(names = "--repeat", paramLabel = "N", description = "Runs of each trial. Default: 1.")
    int repeat = 1;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or jsonl.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(
            names = "--hlog",
            paramLabel = "FILE",
            description = "Write an HdrHistogram log of how long a lowered bound took to reach the other threads.")
    @Nullable
    Path hlog;

    @Option(names = "--report", paramLabel = "FILE.html", description = ReportFile.HELP)
    @Nullable
    Path report;

    @Option(names = "--force", description = "Let --hlog and --report replace any file.")
    boolean force;

    @Mixin
    InputOptions input;

    /** Lets a test break the engines. */
    UnaryOperator<ColoringEngine> tamper = UnaryOperator.identity();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Streams streams = Streams.of(spec);
        boolean builtIn = input.inputs.isEmpty();
        Duration limit = Objects.requireNonNullElse(timeLimit, Duration.ofMillis(builtIn ? 10 : 100));
        checkSettings(limit);
        List<Source> given = builtIn ? List.of() : input.sources();
        List<Source> sources = report == null ? given : ReportFile.without(report, given);
        OutputPaths.check(sources, hlog, report);
        LatencyLog.checkReplaceable(hlog, force);
        ReportFile page = report == null ? null : new ReportFile(report, force, spec);
        Specimens specimens = builtIn
                ? new KnownGraphs()
                : new UserGraphs(UserGraphs.read(sources, input.readOptions(streams)), limit);
        Soak soak = new Soak(new Trials(specimens, contenders, seed, threads, limit), this);
        Interruption interruption = new Interruption(soak::interrupt);
        try (interruption) {
            String fault = soak.run(streams);
            Findings findings = new Findings(soak.score, fault == null ? null : fault + replay(soak.number()), racy);
            findings.print(format, streams);
            if (hlog != null) {
                findings.writeLog(hlog);
            }
            if (page != null) {
                findings.writePage(page, "seed " + seed + "; up to " + threads + " threads");
            }
            return ExitCode.of(fault != null, false, !findings.passed());
        }
    }

    private void checkSettings(Duration limit) {
        if (from < 0 || mostTrials() < 1 || repeat < 1) {
            throw new Refusal("--solves and --repeat must be at least 1, and --from at least 0");
        } else if (threads < 1 || threads > MAX_THREADS) {
            throw new Refusal("--threads must be from 1 to " + MAX_THREADS);
        } else if (limit.compareTo(Duration.ofMillis(1)) < 0 || limit.compareTo(Duration.ofDays(1)) > 0) {
            throw new Refusal("--time-limit must be from 1ms to 1d");
        } else if (contenders.isEmpty()) {
            throw new Refusal("--only needs a name");
        }
    }

    long mostTrials() {
        return solves != null ? solves : time == null && input.inputs.isEmpty() ? 1_000_000 : Long.MAX_VALUE;
    }

    Duration mostTime() {
        boolean counted = solves != null || input.inputs.isEmpty();
        return time != null ? time : counted ? Duration.ofNanos(Long.MAX_VALUE) : Duration.ofMinutes(1);
    }

    /** The command as it was typed, for one trial. It names the threads, since their default depends on the machine. */
    private String replay(long trial) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
            String name = option.longestName();
            if (option.arity().max() == 0) {
                words.add(option.negatable() && !option.<Boolean>getValue() ? name.replace("--", "--no-") : name);
            } else if (!NOT_REPLAYED.contains(name)) {
                option.originalStringValues().forEach(value -> words.add(name + "=" + value));
            }
        }
        input.inputs.forEach(path -> words.add(path.matches("-.+") ? "./" + path : path));
        return "\nReplay: chi stress --from " + trial + " --solves 1 --repeat 100000 --for 5m --threads " + threads
                + (words.isEmpty() ? "" : " " + Quoting.command(words));
    }
}
