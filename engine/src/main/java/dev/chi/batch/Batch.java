package dev.chi.batch;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.Options;
import dev.chi.Solver;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.pipeline.Feeds;
import dev.chi.internal.pipeline.PartFeeds;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.SourceFeeds;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
    private @Nullable Path partsDirectory;
    private ReadOptions readOptions = ReadOptions.defaults();
    private volatile @Nullable Pipeline<?> run;
    private volatile boolean cancelled;

    /** Nothing is opened until the batch runs. */
    public Batch(List<Source> sources, Options options) {
        this(List.copyOf(sources), null, options);
    }

    private Batch(List<Source> sources, @Nullable Generator generator, Options options) {
        this.sources = sources;
        this.generator = generator;
        this.plan = new Plan(options, Outcome::new);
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
        plan.range = range;
        plan.critical = null;
        plan.colorings = false;
        return this;
    }

    /** As {@link #deciding(ChiRange)}, but a graph {@linkplain Outcome#matches matches} only if it is also critical. */
    public Batch deciding(ChiRange range, Deletion critical) {
        deciding(range);
        plan.critical = critical;
        return this;
    }

    /**
     * Only counts the answers in the summary, which is much quicker for tiny graphs. Errors and bounded outcomes are
     * still delivered, but without colorings and in any order.
     */
    public Batch counting() {
        plan.countOnly = true;
        plan.colorings = false;
        return this;
    }

    /** Sets what is measured; {@link Timing#NONE} by default. */
    public Batch timing(Timing timing) {
        plan.timing = timing;
        return this;
    }

    /**
     * Takes only every {@code shards}-th record, counted through all sources, from record {@code shard} (from 1). Of a
     * generator, it takes whole parts in that way.
     */
    public Batch shard(int shard, int shards) {
        plan.selectShard(shard, shards);
        return this;
    }

    /**
     * Starts after {@code start}, and reports later checkpoints from the thread that runs the batch, each as soon as
     * the records before it are delivered. The run throws {@link InputChangedException}, having delivered nothing, if
     * the records before {@code start} are not those that it was taken from.
     */
    public Batch checkpoints(Checkpoint start, Consumer<Checkpoint> listener) {
        plan.start = start;
        plan.checkpoints = listener;
        return this;
    }

    /**
     * Keeps in a directory the generator's parts that are finished ahead of their turn, so that a run which goes on from a
     * checkpoint need not generate them again. It takes {@link #checkpoints} and a {@link SpoolingSink}, and the directory
     * must hold nothing from a run with other settings. Without this, such parts wait in temporary files.
     */
    public Batch keepingPartsIn(Path directory) {
        partsDirectory = directory;
        return this;
    }

    /** Passes each outcome to {@code action}, in input order, on the calling thread. The outcomes may be kept. */
    public Summary forEach(Consumer<Outcome> action) {
        try {
            return run(new Sink<List<Outcome>>() {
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
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Feeds the outcomes to a sink, which can format them in parallel.
     *
     * @throws IOException from the sink, after the work is stopped
     */
    public <P> Summary run(Sink<P> sink) throws IOException {
        if (run != null) {
            throw new IllegalStateException("a batch runs only once");
        }
        try (Solver solver = new Solver(plan.options);
                Workers workers = new Workers(plan.options.threads())) {
            Pipeline<P> started = new Pipeline<>(plan, inputs(sink), workers, solver, new SinkAdapter<>(sink));
            run = started;
            if (cancelled) {
                started.cancel();
            }
            return started.execute();
        }
    }

    private Feeds inputs(Sink<?> sink) {
        boolean keeps = sink instanceof SpoolingSink && plan.checkpoints != null;
        return generator == null
                ? new SourceFeeds(sources, readOptions)
                : new PartFeeds(generator, readOptions, plan, keeps ? partsDirectory : null);
    }

    /**
     * Ends the run soon. Graphs being solved end with the bounds they have, and outcomes are delivered up to the first
     * graph that was not begun. Interrupting the thread that runs the batch does the same.
     */
    public void cancel() {
        cancelled = true;
        Pipeline<?> started = run;
        if (started != null) {
            started.cancel();
        }
    }

    /** How far the run is. */
    public Progress progress() {
        Pipeline<?> started = run;
        return started == null ? new Progress(0, Optional.empty()) : started.progress();
    }

    /** How far the input is. */
    public InputProgress inputProgress() {
        Pipeline<?> started = run;
        return started == null ? new InputProgress(0, 0, Optional.empty(), false) : started.inputProgress();
    }
}
