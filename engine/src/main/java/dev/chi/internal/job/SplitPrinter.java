package dev.chi.internal.job;

import dev.chi.BoundListener;
import dev.chi.Engine;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.Stats;
import dev.chi.graph.Graph;
import dev.chi.internal.job.SplitFold.Attempt;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Page;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Supervisor;
import dev.chi.internal.search.Workers;
import dev.chi.internal.split.PartJoin;
import dev.chi.internal.split.PartResult;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Prints nothing for the parts of a {@link SplitJob}, and at the end the one record that they add up to. */
public final class SplitPrinter implements Printer<SplitJob.Part> {
    private final SplitJob job;
    private final Printer<Finding> printer;
    private final Workers workers;
    private final Tally tally = new Tally();

    /** The workers walk again the parts whose proofs are for a higher α than the last. */
    public SplitPrinter(SplitJob job, Printer<Finding> printer, Workers workers) {
        this.job = job;
        this.printer = printer;
        this.workers = workers;
    }

    @Override
    public String header() {
        return printer.header();
    }

    @Override
    public void print(SplitJob.Part part, Page page) {}

    @Override
    public @Nullable String remark(SplitJob.Part part) {
        return part.remark;
    }

    @Override
    public boolean showsPlaces() {
        return true;
    }

    @Override
    public boolean joinsAttachments() {
        return true;
    }

    @Override
    public void footer(Footer footer) throws IOException {
        SplitFold results = (SplitFold) Objects.requireNonNull(footer.fold());
        write(join(results, footer.attachments()), footer.out(), footer.certificates());
    }

    /** How the graph ended, once it is written. */
    public Tally tally() {
        return tally;
    }

    /** The graph's record, with its time and its counts summed over all attempts at its parts. */
    public Finding join(SplitFold results, List<Path> proofFiles) throws IOException {
        PartProofs proofs = new PartProofs(proofFiles);
        PartJoin join = new PartJoin(job.cut());
        long nanos = 0;
        long nodes = 0;
        long tasks = 0;
        int depth = 0;
        for (Attempt attempt : results.attempts) {
            PartResult part = attempt.result();
            join.add(proofs.addTo(part));
            nanos += attempt.nanos();
            nodes += part.nodes();
            tasks += part.tasks();
            depth = Math.max(depth, part.maxDepth());
        }
        Graph graph = job.record.graph();
        Result result;
        try (Solver solver = new Solver(job.options.withEngine(Engine.CORNEIL_GRAHAM))) {
            result = solver.solve(graph, new Joined(join, workers));
        }
        Finding finding = new Finding(true);
        finding.locate(job.record, 0, 0, 0, 1);
        finding.setNanos(nanos);
        finding.setResult(graph, result, result.chi().isPresent());
        Stats stats = new Stats(nodes, depth, tasks, Counters.frameStorage(depth, graph.order()));
        finding.setEvidence(result.coloring(), result.clique().orElse(null), result.lowerBy(), result.upperBy(), stats);
        return finding;
    }

    /** Writes all that follows the header. */
    public void write(Finding finding, OutputStream out, @Nullable OutputStream certificates) throws IOException {
        try (Attachment certificate = finding.attachment()) {
            if (certificate != null && certificates != null) {
                certificate.writeTo(certificates);
            }
        }
        Page page = new Page();
        printer.print(finding, page);
        out.write(page.bytes(), 0, page.length());
        tally.add(finding.tally());
        printer.footer(new Footer(Account.of(tally), null, out, List.of(), null));
    }

    /**
     * Has a solver check, certify and explain the bounds of a join as it would its own. It has nothing to search for if they
     * meet, and gets no time if they do not.
     */
    private static final class Joined implements BoundListener, Supervisor {
        private final PartJoin join;
        private final Workers workers;
        private volatile boolean open;

        Joined(PartJoin join, Workers workers) {
            this.join = join;
            this.workers = workers;
        }

        @Override
        public Workers workers() {
            return workers;
        }

        @Override
        public Budget budget(BooleanSupplier aborted) {
            return new Budget(Budget.UNLIMITED, new AtomicLong(Budget.UNLIMITED), () -> open || aborted.getAsBoolean());
        }

        @Override
        public void watch(Graph graph, SharedBounds bounds) {
            join.report(bounds);
            open = !bounds.settled();
        }

        @Override
        public void improved(int lower, int upper) {}
    }
}
