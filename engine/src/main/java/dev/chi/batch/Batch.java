package dev.chi.batch;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.Options;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.Run;
import dev.chi.internal.durable.RunIdentity;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.QueryJob;
import dev.chi.internal.job.RowTable;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.ChangedInput;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Glimpse;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Keeper;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.query.Query;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the graphs of some sources: read, solved in parallel, and delivered in input order.
 *
 * <pre>{@code
 * Batch batch = new Batch(List.of(Source.of(Path.of("graphs.g6"))), Options.defaults());
 * Summary summary = batch.forEach(graph -> System.out.println(graph.index() + " " + graph.chi()));
 * }</pre>
 *
 * <p>Set a batch up and run it once, on one thread. Any thread may call {@link #cancel} and {@link #progress}. Bad
 * input never throws: it becomes an {@link Outcome} with an error, and the batch goes on.
 */
public final class Batch {
    private final List<Source> sources;
    private final @Nullable Generator generator;
    private final Plan plan;
    private ChiJob job;
    private @Nullable String where;
    private List<String> keys = List.of();
    private @Nullable String of;
    private int examples;
    private String shard = "1/1";
    private boolean retries;
    private @Nullable Consumer<Checkpoint> checkpoints;
    private @Nullable Path partsDirectory;
    private ReadOptions readOptions = ReadOptions.defaults();
    private volatile @Nullable Runnable canceller;
    private volatile Supplier<Glimpse> glimpse = () -> Glimpse.NONE;
    private volatile boolean cancelled;

    /** Nothing is opened until the batch runs. */
    public Batch(List<Source> sources, Options options) {
        this(List.copyOf(sources), null, options);
    }

    private Batch(List<Source> sources, @Nullable Generator generator, Options options) {
        this.sources = sources;
        this.generator = generator;
        this.plan = new Plan(options);
        this.job = ChiJob.solving(options);
    }

    /**
     * A batch over the parts of a generator, one running for each thread, with their outcomes in part order. A part that
     * fails ends in an outcome with an error, and no checkpoint follows it.
     */
    public static Batch of(Generator generator, Options options) {
        return new Batch(List.of(), generator, options);
    }

    /** Sets how the sources are read. */
    public Batch reading(ReadOptions options) {
        readOptions = options;
        return this;
    }

    /** Stops work on each graph once its bounds show whether it is in {@code range}. Outcomes then lack colorings. */
    public Batch deciding(ChiRange range) {
        job = new ChiJob(plan.options, range, null, job.onlyCounts());
        return this;
    }

    /** As {@link #deciding(ChiRange)}, but a graph {@linkplain Outcome#matches matches} only if it is also critical. */
    public Batch deciding(ChiRange range, Deletion critical) {
        job = new ChiJob(plan.options, range, critical, job.onlyCounts());
        return this;
    }

    /**
     * Only counts the answers in the summary, which is much quicker for tiny graphs. Errors and bounded outcomes are
     * still delivered, but without colorings and in any order.
     */
    public Batch counting() {
        job = new ChiJob(plan.options, job.range(), job.critical(), true);
        return this;
    }

    /**
     * Takes only the graphs that meet a condition, such as {@code "chi > omega"}, and any earlier one. Those that a limit leaves undecided are
     * delivered too, and are not {@linkplain Outcome#answered answered}.
     *
     * @throws IllegalArgumentException that points at a fault in the condition
     */
    public Batch where(String condition) {
        Query.parse(condition, keys, of, plan.options.edges());
        return asking(where == null ? condition : "(" + where + ") and (" + condition + ")", keys, of);
    }

    /** Also finds these keys, such as {@code "omega"}, for {@link Outcome#values} or as the columns of a count. */
    public Batch measuring(String... names) {
        return asking(where, Stream.concat(keys.stream(), Stream.of(names)).toList(), of);
    }

    /** Colors a derived graph: {@code "complement"}, {@code "square"}, {@code "total"} or {@code "strong"}. */
    public Batch deriving(String name) {
        return asking(where, keys, name);
    }

    private Batch asking(@Nullable String condition, List<String> names, @Nullable String derived) {
        Query.parse(condition, names, derived, plan.options.edges());
        where = condition;
        keys = names;
        of = derived;
        return this;
    }

    /** Has each row of a count name its first graphs. */
    public Batch examples(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("there cannot be " + count + " examples");
        }
        examples = count;
        return this;
    }

    private Query query() {
        return Query.parse(where, keys.isEmpty() && job.onlyCounts() ? List.of("chi") : keys, of, plan.options.edges());
    }

    /** Sets what is timed; {@link Timing#NONE} by default. */
    public Batch timing(Timing timing) {
        plan.clocks = Clocks.valueOf(timing.name());
        return this;
    }

    /**
     * Takes only every {@code shards}-th record, counted through all sources, from record {@code shard} (from 1). Of a
     * generator, it takes whole parts in that way.
     */
    public Batch shard(int shard, int shards) {
        plan.selectShard(shard, shards);
        this.shard = shard + "/" + shards;
        return this;
    }

    /**
     * Starts after {@code start}, and reports later checkpoints from the thread that runs the batch, each as soon as
     * the records before it are delivered. The run throws {@link InputChangedException}, having delivered nothing, if
     * the records before {@code start} are not those that it was taken from.
     */
    public Batch checkpoints(Checkpoint start, Consumer<Checkpoint> listener) {
        plan.start = Views.of(start);
        checkpoints = listener;
        return this;
    }

    /**
     * Keeps in a directory what is finished ahead of its turn, and the bounds of hard graphs, so that a run which goes on from a
     * checkpoint need not find them again. It takes {@link #checkpoints} and a {@link SpoolingSink}, and the directory
     * must hold nothing from a run with other settings. Without this, output waits in temporary files.
     */
    public Batch keepingPartsIn(Path directory) {
        partsDirectory = directory;
        return this;
    }

    /** Passes each outcome to {@code action}, in input order, on the calling thread. The outcomes may be kept. */
    public Summary forEach(Consumer<Outcome> action) {
        try {
            return run(keeping(action));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Counts the graphs by the {@linkplain #measuring keys}, or else by {@code chi}, and passes on the rows in ascending order.
     *
     * @param others first gets the errors and the graphs that a limit left undecided, which are in no row
     */
    public Summary tabulate(Consumer<TableRow> rows, Consumer<Outcome> others) {
        if (checkpoints != null || job.range() != null) {
            throw new IllegalStateException("a table resumes by saveTo, and selects by where");
        }
        counting();
        try {
            return run(keeping(others), row -> rows.accept(new TableRow(row.values(), row.graphs(), row.examples())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Sink<List<Outcome>> keeping(Consumer<Outcome> action) {
        return new Sink<>() {
            @Override
            public List<Outcome> newPart() {
                return new ArrayList<>();
            }

            @Override
            public void add(List<Outcome> part, Outcome outcome) {
                part.add(outcome.copy());
            }

            @Override
            public void write(List<Outcome> part) {
                part.forEach(action);
            }
        };
    }

    /**
     * Feeds the outcomes to a sink, which can format them in parallel.
     *
     * @throws IOException from the sink, after the work is stopped
     */
    public <P> Summary run(Sink<P> sink) throws IOException {
        if (job.onlyCounts() && query().asksMore()) {
            throw new IllegalStateException(
                    "a count with keys, a condition or a derived graph needs tabulate or saveTo");
        } else if (job.range() != null && job.critical() == null && query().asksMore()) {
            throw new IllegalStateException(
                    "with keys, a condition or a derived graph, select by where, not by deciding");
        }
        return run(sink, null);
    }

    private <P> Summary run(Sink<P> sink, RowTable.@Nullable Reader rows) throws IOException {
        checkUnused();
        plan.keeper = checkpoints == null ? null : new Reporter(checkpoints, partsDirectory);
        Job<Finding> whole = job.colors() && !keys.isEmpty()
                ? new QueryJob(job, query(), 0)
                : QueryJob.of(job, query(), rows == null ? 0 : examples);
        try (Workers workers = new Workers(plan.options.threads())) {
            Pipeline<P> run = new Pipeline<>(plan, whole, inputs(readOptions), new SinkAdapter<>(sink), workers);
            watch(run::cancel, run::glimpse);
            try (Fold fold = run.fold()) {
                Account account = run.execute();
                if (rows != null) {
                    RowTable.of(fold, account.tally()).forEach(rows);
                }
                return Views.of(account);
            }
        } catch (ChangedInput e) {
            throw new InputChangedException(String.valueOf(e.getMessage()));
        }
    }

    private record Reporter(
            Consumer<Checkpoint> listener, @Nullable Path directory) implements Keeper {
        @Override
        public void reached(Mark mark, @Nullable Fold fold) {
            listener.accept(new Checkpoint(mark.position(), mark.digest(), Views.of(mark.tally())));
        }
    }

    /**
     * Writes what {@code chi solve --coloring}, {@code count} or {@code filter} would with {@code --output FILE --resume}: as CSV
     * if the name ends in {@code .csv}, and else as JSON Lines. So it goes on with the run that the file holds, if any.
     *
     * @throws IllegalStateException if the file holds anything else, or another run is writing it
     */
    public Summary saveTo(Path file) throws IOException {
        checkUnused();
        if (plan.options.certificates() || (job.onlyCounts() && job.range() != null)) {
            throw new IllegalStateException(
                    "a file can hold neither certificates, nor a batch that both counts and decides");
        }
        OutputPaths.check(sources, file);
        SavedBatch saved = new SavedBatch(job, query(), job.onlyCounts() ? examples : 0, file);
        String command = saved.command(generator, shard);
        RunIdentity identity =
                generator == null ? RunIdentity.of(command, sources) : RunIdentity.of(command, generator.parts());
        plan.clocks = plan.clocks == Clocks.NONE && job.colors() ? Clocks.OUTCOMES : plan.clocks;
        Run<Finding> run = saved.run(plan, inputs(readOptions.withKeepText(job.range() != null)), readOptions);
        watch(run::cancel, run::glimpse);
        Run.Start start = retries ? Run.Start.RETRY : Run.Start.RESUME;
        return Views.of(run.toFile(new Run.Saving(file, null, identity, sources, start, true)));
    }

    /** Has {@link #saveTo} also reopen the graphs that limits left open in its file, from their saved bounds. */
    public Batch retrying() {
        retries = true;
        return this;
    }

    /**
     * Joins the files that the shards of one batch were {@linkplain #saveTo saved to}, into a new file, as {@code chi merge} does.
     *
     * @throws IllegalStateException if a shard is missing, repeated, unfinished or foreign
     */
    public static Counts merge(List<Path> shards, Path file) throws IOException {
        return SavedBatch.merge(shards, file);
    }

    private void checkUnused() {
        if (canceller != null) {
            throw new IllegalStateException("a batch runs only once");
        }
    }

    private Inputs inputs(ReadOptions reading) {
        return generator == null
                ? Inputs.of(sources, reading)
                : Inputs.generated(generator.parts(), generator::command, reading);
    }

    private void watch(Runnable cancel, Supplier<Glimpse> progress) {
        glimpse = progress;
        canceller = cancel;
        if (cancelled) {
            cancel.run();
        }
    }

    /**
     * Ends the run soon. Graphs being solved end with the bounds they have, and outcomes are delivered up to the first
     * graph that was not begun. Interrupting the thread that runs the batch does the same.
     */
    public void cancel() {
        cancelled = true;
        Runnable started = canceller;
        if (started != null) {
            started.run();
        }
    }

    /** How far the run is. */
    public Progress progress() {
        return Views.of(glimpse.get());
    }
}
