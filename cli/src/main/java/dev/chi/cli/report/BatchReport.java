package dev.chi.cli.report;

import dev.chi.Options;
import dev.chi.batch.Counts;
import dev.chi.batch.Outcome;
import dev.chi.batch.Summary;
import dev.chi.internal.record.Page;
import dev.chi.internal.pipeline.Printer;
import dev.chi.cli.report.Chart.Pen;
import dev.chi.cli.report.ReportCharts.Times;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Spelling;
import java.io.IOException;
import java.util.List;
import org.HdrHistogram.Histogram;

/** The report of solve and count. It sees each outcome on its way to the command's printer. */
public final class BatchReport implements Printer {
    private final ReportFile file;
    private final Options options;
    private final Printer printer;
    private final String configuration;
    private final ReportGraphs graphs = new ReportGraphs(false);

    public BatchReport(ReportFile file, Options options, Printer printer) {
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
    public void print(Outcome outcome, Page page) {
        graphs.observe(configuration, outcome);
        printer.print(outcome, page);
    }

    @Override
    public String footer(Summary summary) {
        return printer.footer(summary);
    }

    /** The summary must have a histogram of every graph. */
    public void write(Summary summary) throws IOException {
        String quantity = options.edges() ? "chromatic index" : "chromatic number";
        Counts counts = summary.counts();
        long graphCount = counts.optimal() + counts.bounded();
        ReportPage page = file.page(
                (options.edges() ? "Edge coloring of " : "Coloring of ") + Quantities.counted(graphCount, "graph"));
        if (summary.cancelled()) {
            page.alert("The run was interrupted, so this is only part of the input.");
        }
        if (summary.records() < counts.total()) {
            page.alert("The run was resumed. The counts are of all records; the times and the lists are of the last "
                    + Quantities.grouped(summary.records()) + ".");
        }
        if (counts.faults() > 0) {
            page.alert("Chi itself failed on " + Quantities.counted(counts.faults(), "graph") + ". Please report it.");
        }
        Histogram nanos = summary.latency().orElseThrow().nanos();
        page.figure("proven", Quantities.grouped(counts.optimal()));
        page.figure("unproven", Quantities.grouped(counts.bounded()));
        page.figure("errors", Quantities.grouped(counts.errors() + counts.faults()));
        page.figure("wall time", Quantities.time(summary.elapsed().toNanos()));
        if (nanos.getTotalCount() > 1) {
            page.figure("graphs a second", Quantities.rate(summary.graphsPerSecond()));
            page.figure("median time", Quantities.time(nanos.getValueAtPercentile(50)));
        }
        ReportCharts.addDistribution(page, counts, quantity);
        ReportCharts.addTimes(
                page,
                List.of(new Times(
                        configuration, Pen.FIRST, nanos, graphs.unprovenNanos(configuration), nanos.getTotalCount())));
        graphs.addTables(page, options.edges() ? "χ′" : "χ");
        file.write(page, configuration, options);
    }
}
