package dev.chi.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chi.cli.Chi;
import dev.chi.cli.Programs;
import dev.chi.cli.report.Chart.Pen;
import dev.chi.cli.report.Chart.Point;
import dev.chi.cli.report.ReportCharts.Times;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    /** Two odd cycles, a square and a complete graph. */
    private static final String FOUR_GRAPHS = "Dhc\nBw\nCr\nC~\n";

    private static final Graph HARD = Families.random(200, 10_000, 1);

    @TempDir
    Path directory;

    private Path report;

    @BeforeEach
    void nameTheReport() {
        report = directory.resolve("report.html");
    }

    @Test
    void countPrintsTheSameAndReportsTheDistribution() throws IOException {
        Path input = write("four.g6", FOUR_GRAPHS);
        assertThat(Chi.run("count", input, "--format", "csv", "--report", report))
                .isEqualTo(Chi.run("count", input, "--format", "csv"));
        assertThat(chart("Graphs by chromatic number")).contains("[[2,1],[3,2],[4,1]]");
        assertThat(chart("Solved against time")).endsWith(",4]]}]}");
        assertThat(column("Slowest proven graphs", "graph6")).containsExactlyInAnyOrder("Dhc", "Bw", "Cr", "C~");
        assertThat(page().selectFirst("header code").text())
                .startsWith("chi count ")
                .contains("--format csv");
        assertThat(section("The run").text()).contains("Version chi", "logical core", "Java");
    }

    @Test
    void withEdgesItIsTheChromaticIndex() throws IOException {
        Chi.run("count", write("four.g6", FOUR_GRAPHS), "--edges", "--report", report);
        assertThat(chart("Graphs by chromatic index")).contains("[[2,1],[3,3]]");
    }

    @Test
    void theSlowestAreThoseOfTheRecords() throws IOException {
        List<String> graphs = IntStream.range(0, 500)
                .mapToObj(seed -> Graph6.encode(Families.random(20, 90, seed)))
                .toList();
        Chi run =
                Chi.run("solve", Files.write(directory.resolve("g.g6"), graphs), "--format", "csv", "--report", report);
        int seconds = Arrays.asList(run.lines().get(0).split(",", -1)).indexOf("seconds");
        List<Double> times = run.lines().stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[seconds]))
                .toList();
        List<Integer> listed = column("Slowest proven graphs", "index").stream()
                .map(index -> Integer.parseInt(index) - 1)
                .toList();
        assertThat(listed.stream().map(times::get))
                .isEqualTo(times.stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(10)
                        .toList());
        assertThat(column("Slowest proven graphs", "graph6"))
                .isEqualTo(listed.stream().map(graphs::get).toList());
    }

    @Test
    void anUnprovenGraphIsListedAndNeverCountedAsSolved() throws IOException {
        Path input = write("mixed.g6", FOUR_GRAPHS + Graph6.encode(HARD) + "\nDh\n");
        assertThat(Chi.run("solve", input, "--time-limit", "200ms", "--report", report)
                        .code())
                .isEqualTo(1);
        assertThat(column("Unproven graphs", "graph6")).containsExactly(Graph6.encode(HARD));
        assertThat(column("Unproven graphs", "χ")).singleElement().asString().matches("\\d+ to \\d+");
        assertThat(chart("Solved against time")).endsWith(",4]]}]}");
        assertThat(column("Errors", "message")).singleElement().asString().contains("mixed.g6:6");
    }

    @Test
    void theSizeDoesNotFollowTheBatch() throws IOException {
        Chi.run("count", write("few.g6", (FOUR_GRAPHS + "Dh\n").repeat(30)), "--report", report);
        long few = Files.size(report);
        Chi.run("count", write("many.g6", (FOUR_GRAPHS.repeat(50) + "Dh\n").repeat(1_000)), "--report", report);
        assertThat(page().selectFirst("h1").text()).contains("200,000 graphs");
        assertThat(Files.size(report)).isCloseTo(few, within(20_000L));
    }

    @Test
    void aLargeGraphIsListedAsSparse6OrNotAtAll() {
        assertThat(Sparse6.decode(ReportGraphs.encoded(Families.cycle(3_000)))).isEqualTo(Families.cycle(3_000));
        assertThat(ReportGraphs.encoded(Families.cycle(30_000))).contains("too large");
    }

    @Test
    void theCurvesFollowTheHistogram() {
        Histogram all = new Histogram(3);
        all.recordValueWithCount(900, 1_900);
        all.recordValueWithCount(5_000_000, 100);
        Histogram unproven = new Histogram(3);
        unproven.recordValueWithCount(5_000_000, 40);
        Times twiceOver = new Times("", Pen.FIRST, all, unproven, 1_000);
        List<Point> percentiles = ReportCharts.percentiles(twiceOver).points();
        assertThat(percentiles)
                .allSatisfy(point ->
                        assertThat(point.y()).isCloseTo(point.x() < 20 ? 9e-7 : 5e-3, within(point.y() / 500)));
        assertThat(percentiles.get(percentiles.size() - 1).x()).isEqualTo(2_000);
        List<Point> solved =
                ReportCharts.solved(twiceOver, 900, all.getMaxValue()).points();
        assertThat(solved)
                .allSatisfy(
                        point -> assertThat(point.y()).isEqualTo(point.x() < 9e-7 ? 0 : point.x() < 5e-3 ? 950 : 980));
        assertThat(solved.stream().map(Point::y).distinct()).containsExactly(0.0, 950.0, 980.0);
    }

    @Test
    void anEmptyInputGetsAPageWithoutCharts() throws IOException {
        Chi.run("count", write("empty.g6", ""), "--report", report);
        assertThat(page().selectFirst("h1").text()).contains("0 graphs");
        assertThat(page().select(".chart")).isEmpty();
    }

    @Test
    void onlyAnEarlierReportIsReplaced() throws IOException {
        Path input = write("four.g6", FOUR_GRAPHS);
        for (int round = 0; round < 2; round++) {
            assertThat(Chi.run("count", directory, "--report", report).code()).isZero();
        }
        Path notes = write("notes.html", "mine");
        for (String command : List.of("solve", "count", "compare")) {
            assertThat(Chi.run(command, input, "--report", notes).err()).contains("is not a report");
            assertThat(Chi.run(command, input, "--report", input, "--force").code())
                    .isEqualTo(2);
            assertThat(Chi.run(command, input, "--report", directory.resolve("no/r.html"))
                            .out())
                    .isEmpty();
        }
        assertThat(Chi.run("thesis", "--report", notes).code()).isEqualTo(2);
        assertThat(notes).hasContent("mine");
        assertThat(input).hasContent(FOUR_GRAPHS);
    }

    @Test
    void aResumedRunSaysWhatItsTimesCover() throws IOException {
        Path input = write("four.g6", FOUR_GRAPHS);
        Path results = directory.resolve("results.csv");
        Chi.run("solve", input, "--format", "csv", "--output", results);
        assertThat(Chi.run("solve", input, "--format", "csv", "--output", results, "--resume", "--report", report)
                        .code())
                .isZero();
        assertThat(page().select(".alert").text()).contains("resumed");
        assertThat(chart("Graphs by chromatic number")).contains("[[2,1],[3,2],[4,1]]");
    }

    @Test
    void thesisPlotsItsFiguresBesideThoseOf1972() throws IOException {
        Chi.run("thesis", "--table", "IV.4", "--time-limit", "100ms", "--report", report);
        assertThat(chart("Figure IV.9: odd cycles")).contains("Corneil-Graham, 1972", "Christofides", "[63,");
    }

    @Test
    void aDeterministicComparisonHasARowWithItsCost() throws IOException {
        Path input = write("four.g6", FOUR_GRAPHS);
        Chi run = Chi.run(
                "compare",
                input,
                "--engine=auto",
                "--threads=1,2",
                "--deterministic",
                "--repeat=1",
                "--warm-up=0",
                "--format=csv",
                "--report",
                report);
        List<String[]> rows =
                run.lines().stream().map(line -> line.split(",", -1)).toList();
        assertThat(rows).map(row -> row[2]).containsExactly("mode", "sequential", "across", "inside", "deterministic");
        assertThat(rows.get(3)).endsWith("");
        assertThat(Double.parseDouble(rows.get(4)[rows.get(4).length - 1]))
                .isCloseTo(Double.parseDouble(rows.get(4)[5]) / Double.parseDouble(rows.get(3)[5]), within(1e-3));
        assertThat(column("Configurations", "time over inside"))
                .hasSize(4)
                .last()
                .isNotEqualTo("-");
    }

    @Test
    void aComparisonSpeaksOfIntervalsOnlyIfItHasSome() throws IOException {
        Path input = write("four.g6", FOUR_GRAPHS);
        for (int repeats = 1; repeats <= 2; repeats++) {
            Chi run =
                    Chi.run("compare", input, "--threads=1,2", "--repeat", repeats, "--warm-up=0", "--report", report);
            assertThat(List.of(run.out(), Files.readString(report)))
                    .map(text -> text.contains("95% interval"))
                    .containsOnly(repeats == 2);
        }
    }

    @Test
    void chromiumDrawsAComparisonAndKeepsNamesAsText() throws Exception {
        String name = "<img src=x onerror=alert(1)><!-- \"e\" &amp;.g6";
        Path input = write(name, FOUR_GRAPHS);
        Chi.run("compare", input, "--threads", "1,2", "--repeat", "2", "--warm-up", "10ms", "--report", report);
        assertThat(chart("Graphs by chromatic number")).contains("[[2,1],[3,2],[4,1]]");
        assertThat(chart("Solved against time")).endsWith(",4]]}]}");
        assertThat(chart("Speed-up by thread count")).containsPattern("\\[\\[1,1],\\[2(,[0-9.E+-]+){3}]]");
        assertThat(column("Slowest proven graphs", "source")).hasSize(4).containsOnly(input.toString());

        Programs.Printed shown = Programs.chromium(report, 1200);
        assertThat(shown.err()).doesNotContain("CONSOLE");
        Document dom = Jsoup.parse(shown.out());
        assertThat(dom.select("img, [src], [href]")).isEmpty();
        assertThat(dom.selectFirst("header code").text()).contains(input.toString());
        assertThat(dom.select(".chart"))
                .hasSize(4)
                .allSatisfy(chart -> assertThat(chart.select("svg path")).isNotEmpty());
        assertThat(dom.select(".chart svg text").eachText())
                .contains("threads", "90%", "chromatic number", "graphs proven");
        assertThat(dom.select(".legend button").eachText()).contains("christofides/2/inside", "corneil-graham, across");
        assertThat(dom.select(".chart svg").outerHtml()).doesNotContain("NaN");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    private Document page() throws IOException {
        return Jsoup.parse(report);
    }

    private Element section(String heading) throws IOException {
        return page().select("h2").stream()
                .filter(found -> found.text().equals(heading))
                .findFirst()
                .orElseThrow()
                .parent();
    }

    private String chart(String heading) throws IOException {
        return section(heading).selectFirst(".chart").attr("data-chart");
    }

    private List<String> column(String heading, String name) throws IOException {
        Element section = section(heading);
        int column = section.select("th").eachText().indexOf(name);
        return section.select("td:eq(" + column + ")").eachText();
    }
}
