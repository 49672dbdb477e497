package dev.chi.cli.report;

import dev.chi.cli.report.Chart.Axis;
import dev.chi.cli.report.Chart.Pen;
import dev.chi.cli.report.Chart.Point;
import dev.chi.cli.report.Chart.Scale;
import dev.chi.cli.report.Chart.Series;
import dev.chi.cli.report.Chart.Shape;
import dev.chi.cli.text.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;

/** The charts that the reports of solve, count and compare share. Their points are sampled from histograms. */
public final class ReportCharts {
    private static final double POINTS_PER_DECADE = 20;
    private static final int WIDEST_FILLED_RANGE = 60;

    /**
     * The times of one configuration, in nanoseconds.
     *
     * @param unproven the part of {@code all} that ended without a proof
     * @param graphs fewer than the timings if each graph was solved several times
     */
    public record Times(String name, Pen pen, Histogram all, Histogram unproven, long graphs) {}

    private ReportCharts() {}

    /** The {@code quantity} is the chromatic number, the chromatic index or a key. */
    public static void addDistribution(ReportPage page, SortedMap<? extends Number, Long> counts, String quantity) {
        SortedMap<Long, Long> byValue = new TreeMap<>();
        counts.forEach((value, graphs) -> byValue.put(value.longValue(), graphs));
        long total = byValue.values().stream().mapToLong(graphs -> graphs).sum();
        if (byValue.isEmpty()) {
            return;
        }
        List<Long> values = byValue.lastKey() - byValue.firstKey() <= WIDEST_FILLED_RANGE
                ? LongStream.rangeClosed(byValue.firstKey(), byValue.lastKey())
                        .boxed()
                        .toList()
                : List.copyOf(byValue.keySet());
        List<Point> bars = values.stream()
                .map(value -> new Point((double) value, (double) byValue.getOrDefault(value, 0L)))
                .toList();
        ReportTable numbers = new ReportTable().columns(ReportTable.Kind.NUMBER, quantity, "graphs", "share");
        byValue.forEach((value, graphs) -> numbers.add(List.of(
                value.toString(),
                Quantities.grouped(graphs),
                String.format(Locale.ROOT, "%.3g%%", 100.0 * graphs / total))));
        page.chart(
                "Graphs by " + quantity,
                "Only proven values are counted: " + Quantities.counted(total, "graph") + ".",
                new Chart(
                        new Axis(quantity, Scale.CATEGORY),
                        new Axis("graphs", Scale.COUNT),
                        List.of(new Series("graphs", Pen.FIRST, Shape.LINE, bars))),
                numbers);
    }

    /** The percentile plot, and the graphs solved against time. One timing makes neither. */
    public static void addTimes(ReportPage page, List<Times> configurations) {
        List<Times> timed = configurations.stream()
                .filter(times -> times.all().getTotalCount() > 0)
                .toList();
        if (timed.stream().mapToLong(times -> times.all().getTotalCount()).sum() < 2) {
            return;
        }
        page.chart(
                "Time per graph, by percentile",
                "Each step to the right takes in ten times rarer graphs. Lower is better.",
                percentileChart(timed),
                null);
        long least = timed.stream()
                .mapToLong(times -> times.all().getMinValue())
                .min()
                .orElseThrow();
        long most = timed.stream()
                .mapToLong(times -> times.all().getMaxValue())
                .max()
                .orElseThrow();
        page.chart(
                "Solved against time",
                "How many graphs were proven within a given time each. Higher is better.",
                new Chart(
                        new Axis("time for one graph", Scale.SECONDS),
                        new Axis("graphs proven", Scale.COUNT),
                        timed.stream().map(times -> solved(times, least, most)).toList()),
                null);
    }

    /** A percentile plot of any named times in nanoseconds, with some of its numbers. */
    public static void addPercentiles(ReportPage page, String heading, String note, Map<String, Histogram> curves) {
        List<Times> all = new ArrayList<>();
        ReportTable numbers = new ReportTable()
                .columns(ReportTable.Kind.NAME, "curve")
                .columns(ReportTable.Kind.NUMBER, "timings", "median", "99%", "slowest");
        curves.forEach((name, nanos) -> {
            all.add(new Times(name, new Pen(all.size(), 0), nanos, nanos, 0));
            numbers.add(List.of(
                    name,
                    Quantities.grouped(nanos.getTotalCount()),
                    Quantities.time(nanos.getValueAtPercentile(50)),
                    Quantities.time(nanos.getValueAtPercentile(99)),
                    Quantities.time(nanos.getMaxValue())));
        });
        page.chart(heading, note, percentileChart(all), numbers);
    }

    private static Chart percentileChart(List<Times> curves) {
        return new Chart(
                new Axis("percentile", Scale.PERCENTILE),
                new Axis("time", Scale.SECONDS),
                curves.stream().map(ReportCharts::percentiles).toList());
    }

    /** Ends at the slowest timing, which is one in as many as there are. */
    static Series percentiles(Times times) {
        Histogram nanos = times.all();
        List<Point> points = new ArrayList<>();
        for (int step = 0; tenToThe(step) < (double) nanos.getTotalCount(); step++) {
            double oneIn = tenToThe(step);
            points.add(new Point(oneIn, seconds(nanos.getValueAtPercentile(100 - 100 / oneIn))));
        }
        points.add(new Point((double) nanos.getTotalCount(), seconds(nanos.getMaxValue())));
        return new Series(times.name(), times.pen(), Shape.LINE, points);
    }

    /** From just below {@code least} nanoseconds to {@code most} or just above. */
    static Series solved(Times times, long least, long most) {
        double share = (double) times.graphs() / times.all().getTotalCount();
        List<Point> points = new ArrayList<>();
        long proven = 0;
        long within = 0;
        for (int step = (int) (POINTS_PER_DECADE * Math.log10(Math.max(2.0, (double) least))) - 1;
                within < most || points.isEmpty();
                step++) {
            within = Math.round(tenToThe(step));
            // The unproven graphs of an interrupted pass are not in the other histogram, and must not bend the curve
            // down.
            proven = Math.max(proven, countWithin(times.all(), within) - countWithin(times.unproven(), within));
            points.add(new Point(seconds(within), share * (double) proven));
        }
        return new Series(times.name(), times.pen(), Shape.STEPS, points);
    }

    private static long countWithin(Histogram histogram, long nanos) {
        return histogram.getCountBetweenValues(0, Math.min(nanos, histogram.getMaxValue()));
    }

    private static double tenToThe(int step) {
        return Math.pow(10, step / POINTS_PER_DECADE);
    }

    /** Never 0, which a logarithmic axis lacks. */
    private static double seconds(long nanos) {
        return (double) Math.max(1, nanos) / 1e9;
    }
}
