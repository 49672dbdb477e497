package dev.chi.cli.print;

import dev.chi.batch.Counts;
import dev.chi.batch.Latency;
import dev.chi.batch.Summary;
import dev.chi.cli.text.Quantities;
import org.HdrHistogram.Histogram;

/** The lines that end a table: how the records ended, latency percentiles and throughput. */
public final class SummaryText {
    private SummaryText() {}

    public static String of(Summary summary) {
        Counts counts = summary.counts();
        long earlier = counts.total() - summary.records();
        return endings(counts)
                + (earlier > 0 ? " (" + Quantities.grouped(earlier) + " from before the run was resumed)" : "")
                + (summary.cancelled() ? " (interrupted), so the counts are partial" : "")
                + "\n"
                + (summary.latency().isPresent() ? percentiles(summary.latency().get()) : "")
                + Quantities.time(summary.elapsed().toNanos()) + ", "
                + Quantities.rate(summary.graphsPerSecond()) + " graphs/s\n";
    }

    /** How the records ended, without a line end. */
    public static String endings(Counts counts) {
        long errors = counts.errors() + counts.faults();
        return Quantities.counted(counts.total(), "graph") + ": " + Quantities.grouped(counts.optimal()) + " optimal"
                + (counts.bounded() > 0 ? ", " + Quantities.grouped(counts.bounded()) + " bounded" : "")
                + (errors > 0 ? ", " + Quantities.counted(errors, "error") : "");
    }

    private static String percentiles(Latency latency) {
        Histogram nanos = latency.nanos();
        if (nanos.getTotalCount() == 0) {
            return "";
        }
        return (latency.sampled() ? "latency (sampled):" : "latency:")
                + " p50 " + Quantities.time(nanos.getValueAtPercentile(50))
                + ", p90 " + Quantities.time(nanos.getValueAtPercentile(90))
                + ", p99 " + Quantities.time(nanos.getValueAtPercentile(99))
                + ", p99.9 " + Quantities.time(nanos.getValueAtPercentile(99.9))
                + ", max " + Quantities.time(nanos.getMaxValue())
                + "\n";
    }
}
