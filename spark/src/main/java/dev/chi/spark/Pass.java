package dev.chi.spark;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.OpenGraph;
import dev.chi.internal.pipeline.Outlet;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.search.Workers;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One task of either pass: one run of the engine's pipeline, whose replies become rows. */
final class Pass<R extends Reply> implements Outlet<R, Pass.Part> {
    static final ReadOptions NAUTY_FORMATS = ReadOptions.defaults().withFormat(InputFormat.GRAPH6);
    private static final Logger LOG = LoggerFactory.getLogger(Pass.class);

    private final TaskContext task;
    private final Work<R> work;
    private final boolean last;
    private final Plan plan;
    private final Consumer<List<Row>> rows;
    private final Harvest harvest = new Harvest();
    private @Nullable Share own;
    private @Nullable Pipeline<Part> pipeline;

    record Part(List<Row> rows, List<Harvest.Note> notes) {}

    /** @param rows called on the thread that runs the pass */
    Pass(TaskContext task, Work.Recipe<R> recipe, LimitOptions limits, boolean last, Consumer<List<Row>> rows) {
        this.task = task;
        this.work = recipe.within(limits.optionsFor(task, last));
        this.last = last;
        this.rows = rows;
        plan = new Plan(work.options());
        plan.clocks = work.layout().showsPlaces() ? Clocks.OUTCOMES : Clocks.NONE;
    }

    /** Runs to the end of the splits, or throws. The engine gets the bytes in file order, in which it is fastest. */
    Harvest read(Share share, Configuration hadoop) throws IOException {
        own = share;
        plan.firstInput = share.firstInput();
        Split first = share.splits().get(0);
        ReadOptions reading = NAUTY_FORMATS.withWarnings(
                warning -> LOG.warn("{} (lines of {} count from byte {})", warning, first.source(), first.start()));
        List<SplitStream> streams = share.splits().stream()
                .map(split -> new SplitStream(split, hadoop))
                .toList();
        try {
            run(Inputs.of(streams.stream().map(SplitStream::asSource).toList(), reading));
            streams.forEach(SplitStream::throwIfFailed);
            return harvest;
        } finally {
            streams.forEach(SplitStream::close);
        }
    }

    /** Answers the graphs in survivors' rows anew. */
    Harvest retry(List<Row> survivors) throws IOException {
        Iterable<OpenGraph> graphs = () -> survivors.stream()
                .map(row -> work.layout().survivor(row).reopened())
                .iterator();
        return run(Inputs.of(graphs, false));
    }

    Harvest run(Inputs inputs) throws IOException {
        try (Workers workers = new Workers(plan.options.threads())) {
            Pipeline<Part> run = new Pipeline<>(plan, work.job(), inputs, this, workers);
            pipeline = run;
            try (Fold fold = run.fold()) {
                Account account = run.execute();
                if (account.cancelled()) {
                    throw new TaskKilledException();
                }
                harvest.tally.add(account.tally());
                if (fold != null) {
                    ByteArrayOutputStream pieces = new ByteArrayOutputStream();
                    fold.drainTo(new DataOutputStream(pieces));
                    harvest.folded.add(pieces.toByteArray());
                }
            }
        }
        if (!last) {
            harvest.forget(Ending.BOUNDED);
        }
        return harvest;
    }

    @Override
    public Part newPart() {
        return new Part(new ArrayList<>(), new ArrayList<>());
    }

    @Override
    public void add(Part part, R reply) {
        boolean survives = !last && reply.ending() == Ending.BOUNDED;
        int input = reply.input();
        Origin origin = own != null && input == own.firstInput() ? own.origin() : Origin.START;
        Row row = work.layout().row(reply, input, origin, survives);
        if (row != null) {
            part.rows().add(row);
        }
        String remark = survives ? null : work.layout().remark(reply);
        if (remark != null) {
            part.notes().add(new Harvest.Note(input, remark));
        }
    }

    @Override
    public void write(Part part) {
        rows.accept(part.rows());
        harvest.note(part.notes());
    }

    /** Spark kills a task by setting a flag. */
    @Override
    public void flush() {
        if (pipeline != null && task.isInterrupted()) {
            pipeline.cancel();
        }
    }
}
