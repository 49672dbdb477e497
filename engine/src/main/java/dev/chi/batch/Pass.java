package dev.chi.batch;

import dev.chi.Stats;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Outlet;
import dev.chi.internal.pipeline.Pipeline;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Takes one segment of a comparison through one configuration, on the same pipeline as any batch. */
final class Pass implements Outlet<Finding, Pass.Part> {
    private final Configuration configuration;
    private final Ledger ledger;
    private final List<Block> blocks;
    private final Comparison.Listener listener;
    private final BooleanSupplier stop;
    private final Part total = new Part();
    private @Nullable Pipeline<Part> running;

    Pass(Configuration configuration, Ledger ledger, List<Block> blocks, BooleanSupplier stop) {
        this.blocks = blocks;
        this.configuration = configuration;
        this.ledger = ledger;
        this.listener = ledger.listener;
        this.stop = stop;
    }

    /** Returns null if the pass was stopped. */
    @Nullable
    Measurement run(Plan plan, Workers workers) {
        try {
            running = new Pipeline<>(plan, ChiJob.solving(plan.options), Inputs.of(blocks, true), this, workers);
            Summary summary = Views.of(running.execute());
            return summary.cancelled() ? null : measurement(summary);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the run was cancelled, as it may be just after a complete pass too. */
    boolean cancelled() {
        return running != null && running.cancelled();
    }

    /** How many records it finished, also if it was stopped. */
    long finished() {
        return total.finished;
    }

    private Measurement measurement(Summary summary) {
        Counts counts = summary.counts();
        return new Measurement(
                configuration,
                counts.optimal() + counts.bounded(),
                counts.optimal(),
                summary.elapsed(),
                summary.latency().orElseThrow().nanos(),
                total.nodes,
                total.tasks,
                total.storageWords);
    }

    @Override
    public Part newPart() {
        return new Part();
    }

    @Override
    public void add(Part part, Finding finding) {
        listener.outcome(configuration, new Outcome(finding));
        if (!ledger.enter(configuration, finding)) {
            part.suspects.add(finding.copy());
        }
        part.finished += finding.interrupted() ? 0 : 1;
        if (!finding.failed()) {
            Stats stats = finding.stats();
            part.add(stats.nodes(), stats.tasks(), stats.storageWords());
        }
    }

    @Override
    public void write(Part part) {
        total.add(part.nodes, part.tasks, part.storageWords);
        total.finished += part.finished;
        for (Finding suspect : part.suspects) {
            ledger.report(configuration, suspect);
        }
    }

    @Override
    public void flush() {
        if (running != null) {
            listener.progress(configuration, Views.of(running.glimpse()));
            if (stop.getAsBoolean()) {
                running.cancel();
            }
        }
    }

    /** The cost of consecutive graphs, and those of their outcomes that the ledger turned down. */
    static final class Part {
        private final List<Finding> suspects = new ArrayList<>();
        private long finished;
        private long nodes;
        private long tasks;
        private long storageWords;

        private void add(long moreNodes, long moreTasks, long words) {
            nodes += moreNodes;
            tasks += moreTasks;
            storageWords = Math.max(storageWords, words);
        }
    }
}
