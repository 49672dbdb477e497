package dev.chi.cli.print;

import dev.chi.cli.text.Quantities;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Tally;
import org.HdrHistogram.Histogram;

/** The lines that end a table: how the records ended, latency percentiles and throughput. */
public final class SummaryText {
    private SummaryText() {}

    /** A merge, which solved nothing itself, has only the first line. */
    public static String of(Account account) {
        return of(account, account.tally().of(Ending.DECIDED));
    }

    /** Sets apart the {@code excluded} graphs, which failed a condition. A solve has those as merely decided. */
    public static String of(Account account, long excluded) {
        Tally tally = account.tally();
        long earlier = tally.total() - account.records();
        long nanos = account.elapsed().toNanos();
        Histogram latency = account.latency();
        return endings(tally, excluded)
                + (earlier > 0 ? " (" + Quantities.grouped(earlier) + " from before the run was resumed)" : "")
                + (account.cancelled() ? " (interrupted), so the counts are partial" : "")
                + "\n"
                + (latency == null ? "" : percentiles(latency, account.sampled()))
                + (nanos == 0
                        ? ""
                        : Quantities.time(nanos) + ", " + Quantities.rate(account.graphsPerSecond()) + " graphs/s\n");
    }

    private static String endings(Tally tally, long excluded) {
        long bounded = tally.of(Ending.BOUNDED);
        return Quantities.counted(tally.total(), "graph") + ": " + Quantities.grouped(tally.answered() - excluded)
                + " optimal"
                + (excluded > 0 ? ", " + Quantities.grouped(excluded) + " outside the condition" : "")
                + (bounded > 0 ? ", " + Quantities.grouped(bounded) + " bounded" : "")
                + (tally.failed() > 0 ? ", " + Quantities.counted(tally.failed(), "error") : "");
    }

    private static String percentiles(Histogram nanos, boolean sampled) {
        if (nanos.getTotalCount() == 0) {
            return "";
        }
        return (sampled ? "latency (sampled):" : "latency:")
                + " p50 " + Quantities.time(nanos.getValueAtPercentile(50))
                + ", p90 " + Quantities.time(nanos.getValueAtPercentile(90))
                + ", p99 " + Quantities.time(nanos.getValueAtPercentile(99))
                + ", p99.9 " + Quantities.time(nanos.getValueAtPercentile(99.9))
                + ", max " + Quantities.time(nanos.getMaxValue())
                + "\n";
    }
}
