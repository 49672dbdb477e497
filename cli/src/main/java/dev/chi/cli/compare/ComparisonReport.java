package dev.chi.cli.compare;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Configuration;
import dev.chi.batch.Configuration.Mode;
import dev.chi.batch.Measurement;
import dev.chi.batch.Outcome;
import dev.chi.batch.Precision;
import dev.chi.cli.console.Streams;
import dev.chi.cli.report.Chart;
import dev.chi.cli.report.Chart.Axis;
import dev.chi.cli.report.Chart.Pen;
import dev.chi.cli.report.Chart.Point;
import dev.chi.cli.report.Chart.Scale;
import dev.chi.cli.report.Chart.Series;
import dev.chi.cli.report.Chart.Shape;
import dev.chi.cli.report.ReportCharts;
import dev.chi.cli.report.ReportCharts.Times;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.report.ReportGraphs;
import dev.chi.cli.report.ReportPage;
import dev.chi.cli.report.ReportTable;
import dev.chi.cli.report.ReportTable.Kind;
import dev.chi.cli.text.Quantities;
import dev.chi.graph.Graph;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The report of compare. It takes notes of the comparison, beside giving its messages. */
final class ComparisonReport extends ComparisonMessages {
    private static final int LISTED_DISAGREEMENTS = 10;

    private final ReportFile file;

    private final ReportTable disputed =
            new ReportTable().columns(Kind.TEXT, "claims").columns(Kind.CODE, "graph6");
    private volatile ReportGraphs graphs = new ReportGraphs(true);
    private long disagreements;

    ComparisonReport(ReportFile file, Streams streams) {
        super(streams);
        this.file = file;
    }

    @Override
    public void disagreement(String message, Graph graph) {
        if (disagreements++ < LISTED_DISAGREEMENTS) {
            disputed.add(List.of(message, ReportGraphs.encoded(graph)));
        }
        super.disagreement(message, graph);
    }

    @Override
    public void outcome(Configuration configuration, Outcome outcome) {
        graphs.observe(configuration, outcome);
    }

    /** The warm-up is observed and forgotten, or else the first configuration would be timed with this code cold. */
    @Override
    public void warmedUp() {
        graphs = new ReportGraphs(true);
    }

    void write(Assessment assessment, Options options) throws IOException {
        ComparisonSummary summary = assessment.summary();
        List<Measurement> rows = summary.measurements();
        List<Engine> engines = rows.stream()
                .map(row -> row.configuration().engine())
                .distinct()
                .toList();
        ReportPage page = file.page(Quantities.counted(rows.size(), "configuration") + " on "
                + Quantities.counted(summary.counts().total() - summary.counts().errors(), "graph"));
        addHeadlines(page, summary);
        assessment.notes().forEach(page::alert);
        addSpeedUp(page, assessment, engines);
        ReportCharts.addTimes(page, rows.stream().map(row -> times(row, rows)).toList());
        ReportCharts.addDistribution(page, summary.counts().byChi(), "chromatic number");
        page.table("Disagreements", "Please report these graphs.", disputed);
        page.table(
                "Configurations",
                "Each is an engine, a number of threads and a mode. Reading is not timed.",
                new ComparisonPrinter(assessment, false).reportTable());
        graphs.addTables(page, "χ");
        file.write(page, engines.stream().map(Spelling::of).collect(Collectors.joining(", ")), options);
    }

    private static void addHeadlines(ReportPage page, ComparisonSummary summary) {
        if (summary.disagreements() > 0) {
            page.alert("The configurations disagreed on " + Quantities.counted(summary.disagreements(), "graph") + ".");
        }
        if (summary.cancelled()) {
            page.alert("The comparison was interrupted. Only its completed passes are measured.");
        }
        page.figure("proven", Quantities.grouped(summary.counts().optimal()));
        page.figure("unproven by all", Quantities.grouped(summary.counts().bounded()));
        page.figure("disagreements", Quantities.grouped(summary.disagreements()));
        page.figure("errors", Quantities.grouped(summary.errors()));
    }

    /** The configurations of one engine share a dash pattern, and those of one thread count and mode a color. */
    private Times times(Measurement row, List<Measurement> rows) {
        Engine engine = row.configuration().engine();
        List<Configuration> all = rows.stream().map(Measurement::configuration).toList();
        Pen pen = new Pen(
                all.stream().filter(other -> other.engine() == engine).toList().indexOf(row.configuration()),
                all.stream().map(Configuration::engine).distinct().toList().indexOf(engine));
        String name = row.configuration().toString();
        return new Times(name, pen, row.latency(), graphs.unprovenNanos(name), row.graphs());
    }

    private static void addSpeedUp(ReportPage page, Assessment assessment, List<Engine> engines) {
        List<Series> curves = new ArrayList<>();
        double mostThreads = 1;
        for (Engine engine : engines) {
            for (Mode mode : List.of(Mode.ACROSS, Mode.INSIDE, Mode.DETERMINISTIC)) {
                List<Point> points = speedUps(assessment, engine, mode);
                if (points.size() > 1) {
                    Pen pen = new Pen(List.of(Mode.values()).indexOf(mode), engines.indexOf(engine));
                    curves.add(new Series(curveName(engine, mode), pen, Shape.MARKS, points));
                    mostThreads =
                            Math.max(mostThreads, points.get(points.size() - 1).x());
                }
            }
        }
        if (curves.isEmpty()) {
            return;
        }
        curves.add(new Series(
                "linear", Pen.GUIDE, Shape.LINE, List.of(new Point(1, 1), new Point(mostThreads, mostThreads))));
        page.chart(
                "Speed-up by thread count",
                "Across: each thread takes whole graphs. Inside: all threads search one graph."
                        + (assessment.hasIntervals() ? " Bars are 95% intervals." : ""),
                new Chart(
                        new Axis("threads", Scale.INTEGER), new Axis("speed-up over one thread", Scale.RATIO), curves),
                serialFractions(assessment));
    }

    private static ReportTable serialFractions(Assessment assessment) {
        ReportTable table =
                new ReportTable().columns(Kind.NAME, "curve").columns(Kind.NUMBER, "serial fraction, by Amdahl's law");
        assessment.summary().measurements().stream()
                .filter(row -> assessment.serialFraction(row).isPresent())
                .map(row -> List.of(
                        curveName(
                                row.configuration().engine(),
                                row.configuration().mode()),
                        assessment.serialFractionText(row)))
                .distinct()
                .forEach(table::add);
        return table;
    }

    private static String curveName(Engine engine, Mode mode) {
        return Spelling.of(engine) + ", " + Spelling.of(mode);
    }

    private static List<Point> speedUps(Assessment assessment, Engine engine, Mode mode) {
        ComparisonSummary summary = assessment.summary();
        List<Point> points = new ArrayList<>();
        for (Measurement row : summary.measurements()) {
            Configuration configuration = row.configuration();
            if (configuration.engine() == engine && (configuration.mode() == mode || configuration.threads() == 1)) {
                Precision precision = assessment.precision(row);
                summary.speedUp(row)
                        .ifPresent(speedUp -> points.add(new Point(
                                configuration.threads(),
                                speedUp,
                                precision.speedUpLow().orElse(speedUp),
                                precision.speedUpHigh().orElse(speedUp))));
            }
        }
        points.sort(Comparator.comparingDouble(Point::x));
        return points;
    }
}
