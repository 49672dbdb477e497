package dev.chi.cli.report;

import dev.chi.Options;
import dev.chi.cli.report.Chart.Pen;
import dev.chi.cli.report.ReportCharts.Times;
import dev.chi.cli.text.Quantities;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.RowTable;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** The report of solve and count. It sees each finding on its way to the command's printer. */
public final class BatchReport implements Printer<Finding> {
    private final ReportFile file;
    private final Options options;
    private final Printer<Finding> printer;
    private final String configuration;
    private final ReportGraphs graphs = new ReportGraphs(false);
    private @Nullable ReportRows rows;

    public BatchReport(ReportFile file, Options options, Printer<Finding> printer) {
        this.file = file;
        this.options = options;
        this.printer = printer;
        this.configuration = Spelling.of(options.engine()) + " on " + Quantities.counted(options.threads(), "thread");
    }

    @Override
    public String header() {
        return printer.header();
    }

    @Override
    public void print(Finding finding, Page page) {
        if (!finding.excluded()) {
            graphs.observe(configuration, finding);
        }
        printer.print(finding, page);
    }

    @Override
    public @Nullable String remark(Finding finding) {
        return printer.remark(finding);
    }

    @Override
    public boolean showsPlaces() {
        return printer.showsPlaces();
    }

    @Override
    public void footer(Footer footer) throws IOException {
        printer.footer(footer);
        rows = footer.fold() instanceof RowTable table ? new ReportRows(table) : null;
    }

    /** The account must have a histogram of every graph. */
    public void write(Account account) throws IOException {
        String quantity = options.edges() ? "chromatic index" : "chromatic number";
        Tally tally = account.tally();
        long graphCount = tally.answered() + tally.of(Ending.BOUNDED);
        ReportPage page = file.page(
                (options.edges() ? "Edge coloring of " : "Coloring of ") + Quantities.counted(graphCount, "graph"));
        if (account.cancelled()) {
            page.alert("The run was interrupted, so this is only part of the input.");
        }
        if (account.records() < tally.total()) {
            page.alert("The run was resumed. The counts are of all records; the times and the lists are of the last "
                    + Quantities.grouped(account.records()) + ".");
        }
        if (tally.of(Ending.FAULT) > 0) {
            page.alert("Chi itself failed on " + Quantities.counted(tally.of(Ending.FAULT), "graph")
                    + ". Please report it.");
        }
        Histogram nanos = Objects.requireNonNull(account.latency());
        long excluded = rows == null ? tally.of(Ending.DECIDED) : tally.answered() - rows.graphs();
        page.figure("proven", Quantities.grouped(tally.answered() - excluded));
        if (excluded > 0) {
            page.figure("outside the condition", Quantities.grouped(excluded));
        }
        page.figure("unproven", Quantities.grouped(tally.of(Ending.BOUNDED)));
        page.figure("errors", Quantities.grouped(tally.failed()));
        page.figure("wall time", Quantities.time(account.elapsed().toNanos()));
        if (nanos.getTotalCount() > 1) {
            page.figure("graphs a second", Quantities.rate(account.graphsPerSecond()));
            page.figure("median time", Quantities.time(nanos.getValueAtPercentile(50)));
        }
        if (rows != null) {
            rows.addTo(page);
        }
        ReportCharts.addDistribution(page, tally.chis(), quantity);
        ReportCharts.addTimes(
                page,
                List.of(new Times(
                        configuration, Pen.FIRST, nanos, graphs.unprovenNanos(configuration), nanos.getTotalCount())));
        graphs.addTables(page, options.edges() ? "χ′" : "χ");
        file.write(page, configuration, options);
    }
}
