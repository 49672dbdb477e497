package dev.chi.cli.run;

import dev.chi.Options;
import dev.chi.batch.Generator;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.RunOptions;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.Run;
import dev.chi.internal.durable.RunFiles;
import dev.chi.internal.durable.RunIdentity;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** Runs a command's job into its output, with progress, resuming and Ctrl-C. */
public final class Runner {
    /** The options that cannot change a finished record. */
    private static final String FREE_TO_CHANGE =
            "--(output|force|resume|retry|threads|time-limit|memory-limit|sat-solver|hlog|report|parts)";

    private final JobCommand command;
    private final RunOptions options;
    private final Streams streams;
    private final @Nullable Generator generator;
    private final List<Source> sources;
    private ReadOptions reading;
    private @Nullable String unit;

    /** Work that must be done before a signal may end the process. */
    public interface Sequel {
        void follow(Account account) throws IOException;
    }

    public Runner(JobCommand command, Streams streams) {
        this.command = command;
        this.options = command.run;
        this.streams = streams;
        if (command.resume && options.file() == null) {
            throw new Refusal("--resume needs --output FILE");
        } else if (command.resume && options.force) {
            throw new Refusal("--resume keeps earlier results and --force discards them; choose one");
        } else if (command.retry && !command.resume) {
            throw new Refusal("--retry needs --resume, and the --output FILE of the earlier run");
        } else if (command.certificates != null
                && command.certificates.toString().equals("-")) {
            throw new Refusal("--certificate needs a file, since standard output is for the results");
        }
        this.generator = command.generator.generator(command.input);
        List<Source> named = generator == null ? command.input.sources() : List.of();
        this.sources = withoutOwnFiles(command.report == null ? named : ReportFile.without(command.report, named));
        this.reading = command.input.readOptions(streams);
    }

    /** Leaves out what an interrupted run wrote into an input directory. */
    private List<Source> withoutOwnFiles(List<Source> given) {
        Path file = options.file();
        RunFiles own = file == null || !command.resume ? null : new RunFiles(file, command.certificates);
        if (own == null || !Files.exists(own.state())) {
            return given;
        }
        Path hlog = options.hlog != null && LatencyLog.isLog(options.hlog) ? options.hlog : null;
        return given.stream()
                .filter(source -> source.path()
                        .filter(path -> own.owns(path) || (hlog != null && OutputPaths.same(hlog, path)))
                        .isEmpty())
                .toList();
    }

    /** Empty with a generator. */
    public List<Source> sources() {
        return sources;
    }

    public ReadOptions reading() {
        return reading;
    }

    /** For a job that passes on its input unchanged. */
    public void keepText() {
        reading = reading.withKeepText(true);
    }

    /** For a job whose records are not graphs: what to call one. */
    public void countIn(String noun) {
        unit = noun;
    }

    public Inputs inputs() {
        return generator == null
                ? Inputs.of(sources, reading)
                : Inputs.generated(generator.parts(), generator::command, reading);
    }

    /** The length of the longest name that a record's source can have. */
    public int widestSource() {
        int widest =
                generator == null ? 0 : generator.command(generator.parts() - 1).length();
        for (Source source : sources) {
            widest = Math.max(widest, source.name().length());
        }
        return widest;
    }

    /** A plan for the command's shard, with at least this timing. */
    public Plan plan(Options solving, Clocks clocks) {
        Plan plan = new Plan(solving).selectShard(options.shard.number(), options.shard.count());
        plan.clocks = options.hlog == null && command.report == null ? clocks : Clocks.HISTOGRAM;
        return plan;
    }

    /** Refuses outputs that would destroy one of these inputs. The command's own are checked in any case. */
    public void protect(List<Source> inputs) throws IOException {
        Path file = options.file();
        Path state = file == null || OutputPaths.isDevice(file) ? null : new RunFiles(file, null).state();
        OutputPaths.check(inputs, file, state, options.hlog, command.report, command.certificates);
    }

    public <R extends Reply> Account run(Job<R> job, Printer<R> printer, Plan plan) throws IOException {
        return run(job, printer, plan, inputs(), null);
    }

    public <R extends Reply> Account run(
            Job<R> job, Printer<R> printer, Plan plan, Inputs inputs, @Nullable Sequel sequel) throws IOException {
        protect(sources);
        LatencyLog.checkReplaceable(options.hlog, options.force);
        Path file = options.file();
        Path saved = file == null || OutputPaths.isDevice(file) ? null : file;
        boolean typed = sources.size() == 1 && sources.get(0).name().equals("-") && streams.typedInput();
        if (typed) {
            streams.tell("reading graphs from the terminal; Ctrl-D ends the input");
        }
        BatchStatus status = new BatchStatus(streams, typed, saved == null, plan.options.threads());
        Run<R> run = new Run<>(job, printer, plan, inputs, status);
        long startMillis = System.currentTimeMillis();
        Interruption interruption = new Interruption(run::cancel);
        try (interruption) {
            Account account = saved == null ? stream(run, file) : run.toFile(saving(saved));
            if (options.hlog != null) {
                LatencyLog log = new LatencyLog(startMillis);
                log.add(null, Objects.requireNonNull(account.latency()), account.elapsed());
                log.write(options.hlog);
            }
            if (sequel != null) {
                sequel.follow(account);
            }
            tellWhatIsLeft(account, saved != null);
            return account;
        } finally {
            streams.clearStatus();
        }
    }

    private Account stream(Run<?> run, @Nullable Path device) throws IOException {
        if (command.resume) {
            throw new Refusal("cannot resume " + device + ": it is not a regular file");
        } else if (command.certificates != null && !options.force) {
            OutputPaths.checkEmpty(command.certificates);
        }
        try (Output opened = device == null ? null : Output.open(device)) {
            return run.toStream(opened != null ? opened : streams.out(), command.certificates);
        }
    }

    private Run.Saving saving(Path file) throws IOException {
        Map<String, Object> given = new HashMap<>();
        for (OptionSpec option : command.spec.commandLine().getParseResult().matchedOptions()) {
            Object value = option.getValue();
            String name = option.longestName();
            if (option.negatable() && Boolean.FALSE.equals(value)) {
                given.put("no-" + name.substring(2), true);
            } else if (!name.matches(FREE_TO_CHANGE) && !Objects.equals(value, option.initialValue())) {
                boolean spellsItself =
                        !value.toString().contains(value.getClass().getName() + "@");
                given.put(name.substring(2), spellsItself ? value : option.originalStringValues());
            }
        }
        given.put("certificate", command.certificates != null);
        command.identify(given);
        String spelled = RunIdentity.spell(command.spec.name(), given);
        RunIdentity identity =
                generator == null ? RunIdentity.of(spelled, sources) : RunIdentity.of(spelled, generator.parts());
        Run.Start start = command.resume
                ? command.retry ? Run.Start.RETRY : Run.Start.RESUME
                : options.force ? Run.Start.REPLACE : Run.Start.NEW;
        boolean keeps = command.keepsState() || command.resume || options.shard.count() > 1;
        return new Run.Saving(file, command.certificates, identity, sources, start, keeps);
    }

    private void tellWhatIsLeft(Account account, boolean resumable) {
        long open = account.tally().open();
        if (open > 0 && (resumable || account.tally().total() > 1)) {
            String names = Quoting.plain(String.join(", ", account.open()));
            streams.tell(Quantities.counted(open, Objects.requireNonNullElse(unit, "graph")) + " left open"
                    + (names.isEmpty() ? "" : ": " + names)
                    + (!names.isEmpty() && open > account.open().size() ? " and more" : "")
                    + (resumable && !account.cancelled()
                            ? "; --resume --retry with higher limits goes on from there"
                            : ""));
        }
        if (account.cancelled()) {
            streams.tell("interrupted after "
                    + Quantities.counted(account.tally().total(), Objects.requireNonNullElse(unit, "record"))
                    + (resumable ? "; add --resume to go on" : ""));
        }
    }
}
