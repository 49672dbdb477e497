package dev.chi.cli.thesis;

import dev.chi.Options;
import dev.chi.cli.report.Chart;
import dev.chi.cli.report.Chart.Axis;
import dev.chi.cli.report.Chart.Pen;
import dev.chi.cli.report.Chart.Point;
import dev.chi.cli.report.Chart.Scale;
import dev.chi.cli.report.Chart.Series;
import dev.chi.cli.report.Chart.Shape;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.report.ReportPage;
import dev.chi.cli.report.ReportTable;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.thesis.ThesisRow.Cost;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The report of thesis: the plots of log time against n, each with the curves of 1972 and of today. */
final class ThesisReport {
    /** Figures IV.6 and IV.10 are drawings of graphs, and the thesis does not plot table IV.5. */
    static final Map<String, Integer> FIGURES = Map.of(
            "IV.1 0.3",
            1,
            "IV.1 0.4",
            2,
            "IV.1 0.6",
            3,
            "IV.1 0.8",
            4,
            "IV.1 0.9",
            5,
            "IV.2 ",
            7,
            "IV.3 ",
            8,
            "IV.4 ",
            9);

    private static final List<Curve> CURVES = List.of(
            new Curve("Corneil-Graham", new Pen(0, 0), ThesisRerun::corneilGraham),
            new Curve("Christofides", new Pen(1, 0), ThesisRerun::christofides),
            new Curve(
                    "Corneil-Graham, 1972", new Pen(0, 1), rerun -> rerun.row().corneilGraham()),
            new Curve("Christofides, 1972", new Pen(1, 1), rerun -> rerun.row().christofides()));

    private record Curve(String name, Pen pen, Function<ThesisRerun, @Nullable Cost> cost) {}

    private ThesisReport() {}

    static void write(ReportFile file, List<ThesisRerun> reruns, Options options) throws IOException {
        ReportPage page = file.page("Graham's experiments of 1972, run again");
        long disagreements = reruns.stream().filter(rerun -> !rerun.agreed()).count();
        if (disagreements > 0) {
            page.alert("The engines disagreed on " + Quantities.counted(disagreements, "row") + ". Please report it.");
        }
        for (Curve curve : CURVES) {
            page.figure(
                    curve.name(),
                    reruns.stream()
                                    .filter(rerun -> curve.cost().apply(rerun) != null)
                                    .count() + " of " + reruns.size() + " solved");
        }
        reruns.stream()
                .filter(rerun -> FIGURES.containsKey(rerun.row().series()))
                .collect(Collectors.groupingBy(rerun -> rerun.row().series(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(series -> addFigure(page, series));
        page.table(
                "Table IV.5: " + ThesisText.TITLES.get("IV.5"),
                "A dash marks a graph that the engine did not solve.",
                numbers(
                        reruns.stream()
                                .filter(rerun -> rerun.row().table().equals("IV.5"))
                                .toList(),
                        "n, s"));
        file.write(page, "corneil-graham and christofides on 1 thread", options);
    }

    private static void addFigure(ReportPage page, List<ThesisRerun> series) {
        ThesisRow first = series.get(0).row();
        page.chart(
                "Figure IV." + FIGURES.get(first.series()) + ": " + ThesisText.TITLES.get(first.table()),
                (first.parameter().isEmpty() ? "" : "Density " + first.parameter() + ". ")
                        + "A curve that ends early reached a limit.",
                new Chart(
                        new Axis("vertices", Scale.INTEGER),
                        new Axis("time", Scale.SECONDS),
                        CURVES.stream().map(curve -> plot(curve, series)).toList()),
                numbers(series, "n"));
    }

    private static Series plot(Curve curve, List<ThesisRerun> series) {
        List<Point> points = new ArrayList<>();
        for (ThesisRerun rerun : series) {
            Cost cost = curve.cost().apply(rerun);
            // A time that the clock of 1972 read as zero has no logarithm.
            if (cost != null && cost.seconds() > 0) {
                points.add(new Point(rerun.row().n(), cost.seconds()));
            }
        }
        return new Series(curve.name(), curve.pen(), Shape.MARKS, points);
    }

    private static ReportTable numbers(List<ThesisRerun> series, String firstHeading) {
        ReportTable table = new ReportTable().columns(ReportTable.Kind.NUMBER, firstHeading);
        CURVES.forEach(curve -> table.columns(ReportTable.Kind.NUMBER, curve.name()));
        for (ThesisRerun rerun : series) {
            ThesisRow row = rerun.row();
            List<String> cells =
                    new ArrayList<>(List.of(row.n() + (row.table().equals("IV.5") ? ", " + row.parameter() : "")));
            for (Curve curve : CURVES) {
                Cost cost = curve.cost().apply(rerun);
                cells.add(cost == null ? "–" : Quantities.time(Math.round(cost.seconds() * 1e9)));
            }
            table.add(cells);
        }
        return table;
    }
}
