package dev.chi.cli;

import static dev.chi.cli.Samples.BAD;
import static dev.chi.cli.Samples.GROETZSCH;
import static dev.chi.cli.Samples.HOPELESS;
import static dev.chi.cli.Samples.K4;
import static dev.chi.cli.Samples.PENTAGON;
import static dev.chi.cli.Samples.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandsTest {
    @TempDir
    Path directory;

    @Test
    void filterNeverJoinsEdgeListsIntoOneGraph(@TempDir Path sheets) throws IOException {
        Path first = Samples.write(sheets, "a.csv", "Art,Law\nLaw,Music\n");
        Samples.write(sheets, "b.csv", "Art,Music\nMusic,Physics\n");
        assertThat(Chi.run("filter", "--chi", 2, first).err().lines())
                .singleElement()
                .asString()
                .endsWith("read as an edge list: 2 rows");
        Chi both = Chi.run("filter", "--chi", 2, sheets);
        assertThat(both.out()).isEqualTo("Art,Law\nLaw,Music\n");
        assertThat(both.err()).contains("would not be read back", "chi convert --to adjacency-list");
        assertThat(both.code()).isEqualTo(2);
        assertThat(Chi.run("filter", "--chi", 2, sheets, "--shard", "1/2").code())
                .isEqualTo(2);

        Path lists = Samples.write(
                directory,
                "lists",
                Chi.run("convert", sheets, "--to", "adjacency-list").out());
        Path passed = Samples.write(
                directory, "passed", Chi.run("filter", "--chi", 2, lists).out());
        assertThat(Chi.run("count", passed, "--format", "csv").lines()).containsExactly("chi,graphs", "2,2");
    }

    @Test
    void solvePrintsARecordForEachGraphAndGoesOnAfterABadOne() throws IOException {
        Path file = file(PENTAGON, BAD, K4);
        Chi csv = Chi.run("solve", file, "--format", "csv");
        assertThat(Samples.timeless(csv.out()))
                .hasSize(4)
                .startsWith(
                        "source,index,n,m,status,chi,lower,upper,engine,seconds,message",
                        file + ",1,5,5,optimal,3,3,3,auto,T,")
                .endsWith(file + ",3,4,6,optimal,4,4,4,auto,T,");
        assertThat(csv.err()).startsWith("chi: " + file + ":2: ");
        assertThat(csv.code()).isEqualTo(1);

        List<String> json =
                Samples.timeless(Chi.run("solve", file, "--format=jsonl").out());
        assertThat(json.get(0))
                .isEqualTo("{\"source\":\"" + file + "\",\"index\":1,\"n\":5,\"m\":5,\"status\":\"optimal\",\"chi\":3,"
                        + "\"lower\":3,\"upper\":3,\"engine\":\"auto\",\"seconds\":T}");
        assertThat(json.get(1)).contains("\"status\":\"error\",\"chi\":null", "\"message\":\"" + file + ":2: ");
    }

    @Test
    void everyCsvRowHasEveryColumnWhateverTheFileIsCalled() throws IOException {
        Path file = Samples.write(directory, "a,\"b\".g6", K4, BAD, GROETZSCH);
        String out = Chi.run("solve", file, "--format", "csv", "--stats", "--coloring")
                .out();
        var rows = CSVParser.parse(out, CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
        assertThat(rows)
                .hasSize(3)
                .allMatch(row -> row.isConsistent() && row.get("source").equals(file.toString()));
        assertThat(rows.get(0).get("clique").split(" ", -1)).containsExactlyInAnyOrder("1", "2", "3", "4");
        assertThat(rows.get(1).get("message")).contains(":2: ");
        assertThat(rows.get(2).get("clique")).isEmpty();
        assertThat(Long.parseLong(rows.get(2).get("nodes"))).isPositive();
    }

    @Test
    void aLimitGivesBoundsAndExitCodeThreeUnlessInputWasUnreadable() throws IOException {
        Chi bounded = Chi.run("solve", file(HOPELESS), "--time-limit", "20ms", "--format", "jsonl");
        assertThat(bounded.out()).contains("\"status\":\"bounded\",\"chi\":null,\"lower\":");
        assertThat(bounded.code()).isEqualTo(3);
        Chi count = Chi.run("count", file(K4, HOPELESS, BAD, SQUARE, K4), "--time-limit", ".02", "--format", "csv");
        assertThat(count.lines()).containsExactly("chi,graphs", "2,1", "4,2", "bounded,1", "error,1");
        assertThat(count.code()).isEqualTo(1);
    }

    @Test
    void aMissingFileDoesNotStopTheOthers() throws IOException {
        Chi count = Chi.run("count", directory.resolve("absent"), file(K4), "--format", "jsonl");
        assertThat(count.lines())
                .containsExactly(
                        "{\"status\":\"optimal\",\"chi\":4,\"graphs\":1}",
                        "{\"status\":\"error\",\"chi\":null,\"graphs\":1}");
        assertThat(count.err()).contains("absent", "no such file");
    }

    @ParameterizedTest
    @CsvSource({"solve", "count"})
    void tablesEndWithLatencyAndTheLogHoldsEveryGraph(String command) throws IOException {
        Path log = directory.resolve("run.hlog");
        Chi run = Chi.run(command, file(PENTAGON.repeat(3000)), "--hlog", log);
        assertThat(run.out())
                .contains("3,000 graphs: 3,000 optimal", "p50", "p90", "p99.9", "max")
                .endsWith("graphs/s\n");
        assertThat(histograms(log)).extracting(Histogram::getTotalCount).containsExactly(3000L);
    }

    @ParameterizedTest
    @CsvSource({"3, false, 1", "3:, false, 123", ":3, false, 01", "3:4, true, 0", "4, true, 01", "9:, false, ''"})
    void filterPassesGraphsUnchanged(String range, boolean invert, String kept) throws IOException {
        String[] graphs = {SQUARE, PENTAGON, ":CcKI\n", GROETZSCH};
        Chi run = invert
                ? Chi.run("filter", "--chi", range, "--invert", file(graphs))
                : Chi.run("filter", "--chi", range, file(graphs));
        assertThat(run.out())
                .isEqualTo(String.join(
                        "", kept.chars().mapToObj(i -> graphs[i - '0']).toList()));
        assertThat(run.code()).isZero();
    }

    @Test
    void filterNeedsOnlyADecisionAndNamesWhatItCannotDecide() throws IOException {
        assertThat(Chi.run("filter", "--chi", "4:", file(HOPELESS))).isEqualTo(new Chi(0, HOPELESS, ""));
        Chi open = Chi.run("filter", "--chi", "40:", "--invert", "--time-limit", "20ms", file(HOPELESS));
        assertThat(open.out()).isEmpty();
        assertThat(open.err()).contains("#1", "left out");
        assertThat(open.code()).isEqualTo(3);
    }

    @Test
    void compareHasARowAndAHistogramForEachConfiguration() throws IOException {
        Path log = directory.resolve("compare.hlog");
        Path file = file(SQUARE, PENTAGON, GROETZSCH);
        Chi csv = Chi.run(
                "compare", file, "--threads", "1,3", "--warm-up=0", "--repeat=2", "--format", "csv", "--hlog", log);
        assertThat(csv.code()).isZero();
        assertThat(csv.lines()).hasSize(7);
        assertThat(csv.lines().get(0))
                .startsWith("engine,threads,mode,graphs,proven,seconds,")
                .endsWith(",disagreements,speedup_low,speedup_high,repeats,serial_fraction,cautions");
        assertThat(csv.lines().get(6)).startsWith("christofides,3,inside,3,3,");
        assertThat(histograms(log))
                .extracting(Histogram::getTag)
                .hasSize(6)
                .startsWith("corneil-graham/1/sequential", "corneil-graham/3/across", "corneil-graham/3/inside");
        assertThat(Chi.run("compare", file, "--engine", "auto", "--threads", "2", "--warm-up", "0", "--format", "jsonl")
                        .lines())
                .hasSize(2)
                .allMatch(
                        row -> row.contains("\"engine\":\"auto\",\"threads\":2,") && row.contains("\"speedup\":null"));
    }

    @Test
    void compareExitsThreeAtALimit() throws IOException {
        Chi run = Chi.run(
                "compare",
                file(HOPELESS),
                "--engine=corneil-graham",
                "--threads=1",
                "--time-limit=20ms",
                "--warm-up=0");
        assertThat(run.out()).contains("speed-up", "A limit stopped", "No disagreement on 1 graph.");
        assertThat(run.code()).isEqualTo(3);
    }

    private Path file(String... lines) throws IOException {
        return Samples.write(directory, "graphs.g6", lines);
    }

    private static List<Histogram> histograms(Path log) throws IOException {
        List<Histogram> all = new ArrayList<>();
        try (HistogramLogReader reader = new HistogramLogReader(log.toFile())) {
            while (reader.hasNext()) {
                all.add((Histogram) reader.nextIntervalHistogram());
            }
        }
        return all;
    }
}
